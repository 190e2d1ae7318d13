import type { Operator } from "@eigenframe/modal/internal";
import type { SparseLdl } from "@eigenframe/sparse";
import { SLACK, type Assembler, type LimitedStrain } from "./assembler.js";

/**
 * The strains that vectors carry beside their displacements, as in the principle of Hellinger and Reissner:
 *
 *     [R  Bᵀ] [x]   [p]
 *     [B  −I] [s] = [q]
 *
 * Rounding x alone would leave a strain of stiffness k with the energy k·ε²x², which in a very short member can exceed
 * that of the whole mode. The factorisation has the force g of each limited strain, and s = √α·g/(1 − α).
 */
export class CarriedStrains {
  /** A factorisation with this limit, or a lower one, has a force for each. */
  highestLimit = Infinity;
  /** Whether it must also have the local limits. */
  needsFactors = false;
  private strains: number[] = [];
  private unit = 1;

  constructor(
    private readonly operator: Operator,
    private readonly assembler: Assembler,
  ) {}

  get count(): number {
    return this.strains.length;
  }

  /** Carries the strains that are stiffer than a threshold, times any `factors` of their own. */
  choose(threshold: number, factors?: Float64Array): void {
    const { stiffness, stiffest } = this.assembler;
    const strains: number[] = [];
    for (let s = 0; (factors || stiffest > threshold) && s < stiffness.length; s++)
      if (stiffness[s] > threshold * (factors?.[s] ?? 1)) strains.push(s);
    this.needsFactors = factors !== undefined;
    this.highestLimit = strains.length > 0 ? threshold / SLACK : Infinity;
    if (strains.length === this.count && strains.every((s, k) => s === this.strains[k])) return;
    this.strains = strains;
    // In this unit the strains are far smaller than the displacements, and so do not weigh in a vector's length.
    this.unit = Math.sqrt(stiffest);
    this.operator.carryStrains(strains, this.unit);
  }

  /** Those of a vector, by their numbers. */
  strainsIn(x: Float64Array): Map<number, number> {
    const { size } = this.operator.subdivision;
    return new Map(this.strains.map((strain, k) => [strain, this.unit * x[size + k]]));
  }

  /** Overwrites the row-major block (p, unit·q) with (x, s/unit). */
  solve(factor: Pick<SparseLdl, "solve">, block: Float64Array, width: number): void {
    const { assembler, strains, unit } = this;
    const { size, partStart, partUnknowns } = this.operator.subdivision;
    const work = new Float64Array(assembler.matrices.size * width);
    work.set(block.subarray(0, size * width));
    this.limited.forEach(({ part, row, force }, k) => {
      const share = assembler.shares[strains[k]];
      for (let c = 0; c < width; c++) {
        const q = block[(size + k) * width + c] / unit;
        if (q === 0) continue;
        work[force * width + c] = Math.sqrt(share) * q;
        for (let j = 0; j < row.length; j++)
          work[partUnknowns[partStart[part] + j] * width + c] += share * row[j] * q;
      }
    });
    factor.solve(work, width);
    this.read(work, block, width);
  }

  /** Writes the block (x, s/unit) of a solution in the unknowns of the factorisation. */
  read(work: Float64Array, block: Float64Array, width: number): Float64Array {
    const { assembler, strains, unit } = this;
    const { size } = this.operator.subdivision;
    block.set(work.subarray(0, size * width));
    this.limited.forEach(({ force }, k) => {
      const share = assembler.shares[strains[k]];
      const scale = Math.sqrt(share) / (1 - share) / unit;
      for (let c = 0; c < width; c++) block[(size + k) * width + c] = scale * work[force * width + c];
    });
    return block;
  }

  private get limited(): LimitedStrain[] {
    return this.strains.map((strain) => {
      const found = this.assembler.limited.get(strain);
      if (!found) throw new Error("A carried strain is not among the forces of the factorisation.");
      return found;
    });
  }
}
