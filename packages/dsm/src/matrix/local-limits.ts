import type { Operator } from "@eigenframe/modal/internal";
import { LEAST_FLEXIBILITY } from "./assembler.js";

/** No strain's limit falls by more than this factor in one step. It affects speed. */
const LEAST_FACTOR = 1e-6;
/** A limit that cannot fall below this share of itself stays. It affects speed. */
const WORTHWHILE = 0.5;

/** A motion whose rounding is to be reduced, and those of its strains that it carries. */
interface Motion {
  readonly x: Float64Array;
  readonly carried: ReadonlyMap<number, number>;
}

/**
 * Factors on the stiffness limit of single strains. A very light motion needs a very low limit, but only in the
 * strains whose ends it moves. Elsewhere so low a limit would lose the digits of the forces among the unknowns.
 */
export class LocalLimits {
  /** By part, by the rows of a component, which its sub-elements share, and then by the place of a strain in it. */
  private readonly factors = new Map<number, Map<readonly number[], number[]>>();

  /** By strain, or nothing while every factor is 1. */
  byStrain({ subdivision, firstStrain }: Operator): Float64Array | undefined {
    if (this.factors.size === 0) return undefined;
    const { firstSubElement, components, componentOf } = subdivision;
    const all = new Float64Array(firstStrain[componentOf.length]).fill(1);
    for (const [part, own] of this.factors) {
      for (let e = firstSubElement[part]; e < firstSubElement[part + 1]; e++) {
        const factors = own.get(components[componentOf[e]].rows);
        for (let s = firstStrain[e]; s < firstStrain[e + 1]; s++) all[s] = factors?.[s - firstStrain[e]] ?? 1;
      }
    }
    return all;
  }

  /**
   * Lowers the limits until the rounding of the elastic terms in a motion is about `allowed`. The strains have these
   * `shares` of their stiffness at the common `limit`. False if no strain adds enough to matter.
   */
  lower(
    operator: Operator,
    shares: Float64Array,
    limit: number,
    { x, carried }: Motion,
    allowed: number,
  ): boolean {
    const { subdivision, firstStrain, strainStiffness } = operator;
    const { firstSubElement, components, componentOf, firstRow, rowStart, entryValue, entryUnknown } =
      subdivision;
    const most = allowed / shares.length;
    let isLowered = false;
    for (let part = 0, e = 0; part < firstSubElement.length - 1; part++) {
      for (; e < firstSubElement[part + 1]; e++) {
        const { rows, strains } = components[componentOf[e]];
        for (let s = firstStrain[e], at = 0; s < firstStrain[e + 1]; s++) {
          let rounding = 0;
          for (let row = firstRow[e]; row < firstRow[e + 1]; row++, at++) {
            for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
              rounding += Number.EPSILON * (strains[at] * entryValue[k] * x[entryUnknown[k]]) ** 2;
          }
          if (!(shares[s] * rounding > most)) continue;
          // The share α leaves α times that rounding, but the least flexibility F takes F·s²/α from the energy.
          const balanced = Math.abs(carried.get(s) ?? 0) * Math.sqrt(LEAST_FLEXIBILITY / rounding);
          const least = Math.max(LEAST_FACTOR * shares[s], Math.min(balanced, LEAST_FLEXIBILITY));
          if (least > WORTHWHILE * shares[s]) continue;
          const share = Math.max(most / rounding, least);
          this.set(part, rows, s - firstStrain[e], (share * strainStiffness[s]) / limit);
          isLowered = true;
        }
      }
    }
    return isLowered;
  }

  private set(part: number, rows: readonly number[], place: number, factor: number): void {
    const own = this.factors.get(part) ?? new Map<readonly number[], number[]>();
    const factors = own.get(rows) ?? [];
    factors[place] = Math.min(factor, factors[place] ?? 1);
    this.factors.set(part, own.set(rows, factors));
  }
}
