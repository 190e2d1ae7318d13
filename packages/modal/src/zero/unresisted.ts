// Which motions a matrix sends to zero, when its terms may cancel and their sizes differ by many orders.
import { ChannelComponent } from "../assembly/channel-component.js";
import type { Component } from "../assembly/component.js";
import type { Operator } from "../assembly/operator.js";
import { MOST_ROWS, PART_ROWS } from "../structure/rows.js";
import type { Structure } from "../structure/structure.js";
import { MET } from "./sparse-kernel.js";
import { kernelWithin } from "./subspace.js";

/** A force that is negligible in its own sub-element may be this many times as large in a combination of the motions. */
const MARGIN = 30;
/** A member is short below this share of the reference length. Its terms keep the `least` share, which covers their rounding. */
const SHORT = { length: 1e-4, least: 1e-4 };

/**
 * The share of its terms in the translations that counts towards a component's size. Those of load stiffness are N/L, and
 * act on differences alone. Counted whole, in a short member they would hide the force N·θ of its own tilt.
 */
function shareOfTranslations(component: Component, which: StaticMatrix["which"], reference: number): number {
  const isOfSlopes =
    component instanceof ChannelComponent && (which === "mass" ? component.isWeightless : component.floats);
  return isOfSlopes ? Math.min(Math.max(component.length / (SHORT.length * reference), SHORT.least), 1) : 1;
}

/** The share of a foundation's stiffness that covers the rounding which it leaves in R. */
const OF_FOUNDATION = 1e-4;

/** The size of that stiffness in a force, for a motion of unit size. */
function foundationSize(component: Component, structure: Structure): number {
  if (!(component instanceof ChannelComponent)) return 0;
  const { foundation, rows } = component;
  return foundation.reduce((sum, entry, k) => sum + (entry / structure.lever(rows[k % rows.length])) ** 2, 0);
}

/** R(0) or M(0), as a sum over sub-elements. */
export class StaticMatrix {
  /** By row of the subdivision: the sum of the magnitudes of its terms, for a motion of unit size. */
  private readonly sizes: Float64Array;
  private readonly values: Float64Array;
  /** By unknown: the sub-elements that it moves. */
  private readonly subElementsOf: number[][];

  constructor(
    private readonly operator: Operator,
    readonly which: "remainder" | "mass",
  ) {
    const { assembly, size, rows, components, componentOf, firstRow, rowStart, entryUnknown, entryValue } =
      operator.subdivision;
    const weights = new Float64Array(rows);
    for (let row = 0; row < rows; row++) {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) weights[row] += Math.abs(entryValue[k]);
    }
    operator.evaluate(0);
    this.values = operator.values.slice();
    this.sizes = new Float64Array(rows);
    this.subElementsOf = Array.from({ length: size }, () => []);
    componentOf.forEach((c, subElement) => {
      const [first, last] = [firstRow[subElement], firstRow[subElement + 1]];
      const share = shareOfTranslations(components[c], which, assembly.structure.referenceLength);
      components[c].rows.forEach((row, j) => {
        if (PART_ROWS.at(row)?.kind === "translation") weights[first + j] *= share;
      });
      for (let i = first, at = this.startOf(subElement); i < last; i++)
        for (let j = first; j < last; j++) this.sizes[i] += Math.abs(this.values[at++]) * weights[j];
      const floor = which === "mass" ? 0 : OF_FOUNDATION * foundationSize(components[c], assembly.structure);
      components[c].rows.forEach(
        (row, i) => (this.sizes[first + i] += floor * assembly.structure.lever(row)),
      );
      for (let k = rowStart[first]; k < rowStart[last]; k++) {
        const own = this.subElementsOf[entryUnknown[k]];
        if (own[own.length - 1] !== subElement) own.push(subElement);
      }
    });
  }

  private startOf(subElement: number): number {
    const { componentOf, firstRow } = this.operator.subdivision;
    const size = firstRow[subElement + 1] - firstRow[subElement];
    return this.operator.valueStart[componentOf[subElement]] + (this.which === "mass" ? size * size : 0);
  }

  /** Gives the force in each row of the sub-elements that x moves. */
  private forEachForce(x: Float64Array, take: (row: number, force: number) => void): void {
    const { componentOf, firstRow, rowStart, entryUnknown, entryValue } = this.operator.subdivision;
    const done = new Uint8Array(componentOf.length);
    const ends = new Float64Array(MOST_ROWS);
    for (let unknown = 0; unknown < x.length; unknown++) {
      if (x[unknown] === 0) continue;
      for (const subElement of this.subElementsOf[unknown]) {
        if (done[subElement]) continue;
        done[subElement] = 1;
        const first = firstRow[subElement];
        const size = firstRow[subElement + 1] - first;
        for (let j = 0; j < size; j++) {
          ends[j] = 0;
          for (let k = rowStart[first + j]; k < rowStart[first + j + 1]; k++)
            ends[j] += entryValue[k] * x[entryUnknown[k]];
        }
        for (let i = 0, at = this.startOf(subElement); i < size; i++) {
          let force = 0;
          for (let j = 0; j < size; j++) force += this.values[at++] * ends[j];
          take(first + i, force);
        }
      }
    }
  }

  times(x: Float64Array): Float64Array {
    const { rowStart, entryUnknown, entryValue } = this.operator.subdivision;
    const sum = new Float64Array(x.length);
    this.forEachForce(x, (row, force) => {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) sum[entryUnknown[k]] += entryValue[k] * force;
    });
    return sum;
  }

  /** For each unknown, the sum of the sizes of the rows that act on it. */
  magnitudes(sizes = this.sizes): Float64Array {
    const { size, rowStart, entryUnknown, entryValue } = this.operator.subdivision;
    const sums = new Float64Array(size);
    sizes.forEach((own, row) => {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
        sums[entryUnknown[k]] += own * Math.abs(entryValue[k]);
    });
    return sums;
  }

  /**
   * The combinations of orthonormal motions that it sends to zero. A sub-element that they hardly load counts only with the
   * force that it has, so that its size does not hide the force in a far smaller sub-element beside it.
   */
  kernelAmong(motions: Float64Array[]): Float64Array[] {
    if (this.sizes.every((size) => size === 0)) return motions;
    for (let before = Infinity; motions.length > 0 && motions.length < before;) {
      before = motions.length;
      const largest = this.sizes.map((size) => Number.EPSILON * size);
      for (const x of motions)
        this.forEachForce(x, (row, force) => (largest[row] = Math.max(largest[row], Math.abs(force))));
      const magnitudes = this.magnitudes(
        this.sizes.map((size, row) => Math.min(size, (MARGIN * largest[row]) / MET)),
      );
      motions = kernelWithin(motions, (x) => {
        const sum = this.times(x);
        for (let i = 0; i < sum.length; i++) sum[i] = magnitudes[i] > 0 ? sum[i] / magnitudes[i] : 0;
        return sum;
      });
    }
    return motions;
  }
}
