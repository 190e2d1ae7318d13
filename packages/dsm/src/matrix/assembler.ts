import type { Operator } from "@eigenframe/modal/internal";
import type { ElementMatrices } from "@eigenframe/sparse";

/** A strain up to this many times the limit stays whole, so that no flexibility is near 1/(1 − α) = ∞. */
export const SLACK = 4;
/** Terms that sum to less than this share of their sizes have cancelled. */
const CANCELLED = 8 * Number.EPSILON;

/**
 * Where stiff members are redundant, their flexibility is all that a pivot holds, and rounding would decide its sign.
 * So a count takes it as this much at least. That moves a root as rounding does, and is measured with it. It affects
 * correctness.
 */
export const LEAST_FLEXIBILITY = 100 * Number.EPSILON;

/** A strain whose stiffness is limited. */
export interface LimitedStrain {
  readonly part: number;
  readonly component: number;
  /** Its row b of BG, on the part's unknowns. */
  readonly row: Float64Array;
  /** Its force: among all the unknowns, and among the part's. */
  readonly force: number;
  readonly place: number;
}

/**
 * Builds the parts' matrices for the sparse solver.
 *
 * A strain b far stiffer than the motion of interest would drown its neighbours in rounding. So only a share α of
 * its bᵀb, up to a limit, goes in as stiffness. The rest goes in as flexibility, with its force as an extra unknown:
 * [R + α·bᵀb, √α·bᵀ; √α·b, −α/(1 − α)] condenses to R + bᵀb, and has one more negative eigenvalue.
 */
export class Assembler {
  matrices: ElementMatrices;
  /** The logarithm of the factor that the forces put on the determinant. */
  logFlexibility = 0;
  /** For each unknown, the size of the terms on its diagonal before any cancel; and their elastic part. */
  readonly diagonal: Float64Array;
  readonly elasticDiagonal: Float64Array;
  /** By strain: the trace of its stiffness in the unknowns, and α. */
  readonly stiffness: Float64Array;
  readonly shares: Float64Array;
  readonly stiffest: number;
  /** By strain, for those whose share is below 1. */
  readonly limited = new Map<number, LimitedStrain>();
  private readonly diagonals: Float64Array;
  /** By sub-element: where its part's matrix starts, and its width. */
  private readonly targets: Int32Array;

  constructor(private readonly operator: Operator) {
    const { componentOf, size } = operator.subdivision;
    this.stiffness = operator.strainStiffness;
    this.stiffest = this.stiffness.reduce((most, value) => Math.max(most, value), 0);
    this.shares = new Float64Array(this.stiffness.length).fill(1);
    this.targets = new Int32Array(2 * componentOf.length);
    this.diagonals = new Float64Array(2 * size);
    this.diagonal = this.diagonals.subarray(0, size);
    this.elasticDiagonal = this.diagonals.subarray(size);
    this.matrices = this.allocate(false);
  }

  /** Whether the least flexibility of a count is more than some strain's own. */
  get softensStrains(): boolean {
    return this.shares.some((share) => share < LEAST_FLEXIBILITY);
  }

  /** D(λ), with no strain's stiffness much above `limit`. */
  dynamicStiffness(lambda: number, stiffnessLimit: number, factors?: Float64Array): ElementMatrices {
    this.begin(stiffnessLimit, factors);
    this.operator.evaluate(lambda);
    return this.assemble(undefined, lambda > 0 ? LEAST_FLEXIBILITY : 0);
  }

  /** Starts a new matrix, which may be assembled in several sums. `factors` multiply the limit, by strain. */
  begin(stiffnessLimit: number, factors?: Float64Array): void {
    if (factors || this.limited.size > 0 || this.stiffest > SLACK * stiffnessLimit)
      this.setShares(stiffnessLimit, factors);
    this.diagonals.fill(0);
  }

  /** The remainders that the operator's sum has, plus the elastic terms times a factor for each component. */
  assemble(factors?: Float64Array, leastFlexibility = 0): ElementMatrices {
    const { start, valueStart, values } = this.matrices;
    this.operator.sum.assemble(
      values,
      this.diagonals,
      this.targets,
      factors ? this.sharesTimes(factors) : this.shares,
    );
    this.logFlexibility = 0;
    for (const [strain, { part, component, row, place }] of this.limited) {
      const [share, factor] = [this.shares[strain], factors?.[component] ?? 1];
      const [at, width] = [valueStart[part], start[part + 1] - start[part]];
      const weight = factor * Math.sqrt(share);
      for (let j = 0; j < row.length; j++)
        values[at + place * width + j] = values[at + j * width + place] = weight * row[j];
      values[at + place * width + place] = -factor * Math.max(share / (1 - share), leastFlexibility);
      this.logFlexibility += Math.log(share / (1 - share));
    }
    return this.matrices;
  }

  private sharesTimes(factors: Float64Array): Float64Array {
    const { firstStrain, subdivision } = this.operator;
    const shares = this.shares.slice();
    subdivision.componentOf.forEach((component, subElement) => {
      for (let s = firstStrain[subElement]; s < firstStrain[subElement + 1]; s++)
        shares[s] *= factors[component];
    });
    return shares;
  }

  /** Chooses each strain's share of stiffness, and makes room for the forces. */
  private setShares(stiffnessLimit: number, factors?: Float64Array): void {
    const { shares, stiffness } = this;
    let changed = false;
    for (let s = 0; s < shares.length; s++) {
      const limit = stiffnessLimit * (factors?.[s] ?? 1);
      const share = stiffness[s] > SLACK * limit ? limit / stiffness[s] : 1;
      changed ||= share < 1 !== shares[s] < 1;
      shares[s] = share;
    }
    if (changed) this.matrices = this.allocate(shares.some((share) => share < 1));
  }

  /** A strain of a sub-element on its part's unknowns. Inside a rigid body its terms cancel, and leave exactly 0. */
  private strainRow(subElement: number, strain: number, width: number): Float64Array {
    const { subdivision, strains, strainStart, firstStrain } = this.operator;
    const { firstRow, rowStart, entryPlace, entryValue, componentOf } = subdivision;
    const size = firstRow[subElement + 1] - firstRow[subElement];
    const at = strainStart[componentOf[subElement]] + (strain - firstStrain[subElement]) * size;
    const [sums, sizes] = [new Float64Array(width), new Float64Array(width)];
    for (let i = 0, row = firstRow[subElement]; i < size; i++, row++) {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
        sums[entryPlace[k]] += strains[at + i] * entryValue[k];
        sizes[entryPlace[k]] += Math.abs(strains[at + i] * entryValue[k]);
      }
    }
    return sums.map((sum, j) => (Math.abs(sum) > CANCELLED * sizes[j] ? sum : 0));
  }

  private allocate(withForces: boolean): ElementMatrices {
    const { subdivision, firstStrain } = this.operator;
    const { firstSubElement, partStart, partUnknowns, componentOf } = subdivision;
    const parts = firstSubElement.length - 1;
    const valueStart = new Int32Array(parts + 1);
    const start = withForces ? new Int32Array(parts + 1) : partStart;
    const unknowns: number[] = [];
    let { size } = subdivision;
    this.limited.clear();
    for (let part = 0; part < parts; part++) {
      if (withForces) {
        for (let k = partStart[part]; k < partStart[part + 1]; k++) unknowns.push(partUnknowns[k]);
        for (let subElement = firstSubElement[part]; subElement < firstSubElement[part + 1]; subElement++) {
          for (let s = firstStrain[subElement]; s < firstStrain[subElement + 1]; s++) {
            if (this.shares[s] === 1) continue;
            const row = this.strainRow(subElement, s, partStart[part + 1] - partStart[part]);
            const place = unknowns.push(size) - 1 - start[part];
            this.limited.set(s, { part, component: componentOf[subElement], row, force: size++, place });
          }
        }
        start[part + 1] = unknowns.length;
      }
      const width = start[part + 1] - start[part];
      valueStart[part + 1] = valueStart[part] + width * width;
      for (let subElement = firstSubElement[part]; subElement < firstSubElement[part + 1]; subElement++) {
        this.targets[2 * subElement] = valueStart[part];
        this.targets[2 * subElement + 1] = width;
      }
    }
    return {
      size,
      start,
      unknowns: withForces ? new Int32Array(unknowns) : partUnknowns,
      valueStart,
      values: new Float64Array(valueStart[parts]),
    };
  }
}
