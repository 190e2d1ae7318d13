import { pieceStiffness, type Operator } from "@eigenframe/modal/internal";
import type { ElementMatrices } from "@eigenframe/sparse";

/**
 * Builds the parts' matrices for the sparse solver.
 *
 * A piece far stiffer than the motion of interest would drown its neighbours in rounding. So only a share α of
 * its BᵀB, up to a cap, goes in as stiffness. The rest goes in as flexibility, with its forces as extra unknowns:
 * [R + αBᵀB, √α·Bᵀ; √α·B, −α/(1 − α)·I] condenses to R + BᵀB, and has one more negative eigenvalue for each.
 */
export class Assembler {
  matrices: ElementMatrices;
  /** The logarithm of the factor that the forces put on the determinant. */
  logFlexibility = 0;
  /** For each unknown, the size of the terms on its diagonal before any cancel; and their elastic part. */
  readonly diagonal: Float64Array;
  readonly elasticDiagonal: Float64Array;
  /** By piece: the trace of its elastic stiffness in the unknowns. */
  readonly stiffness: Float64Array;
  private readonly shares: Float64Array;
  private readonly diagonals: Float64Array;
  /** By piece: where its part's matrix starts, and its width. */
  private readonly targets: Int32Array;
  readonly stiffest: number;
  private capped = false;

  constructor(private readonly operator: Operator) {
    const { pieceComponent, size } = operator.layout;
    this.stiffness = pieceStiffness(operator);
    this.stiffest = this.stiffness.reduce((most, value) => Math.max(most, value), 0);
    this.shares = new Float64Array(pieceComponent.length).fill(1);
    this.targets = new Int32Array(2 * pieceComponent.length);
    this.diagonals = new Float64Array(2 * size);
    this.diagonal = this.diagonals.subarray(0, size);
    this.elasticDiagonal = this.diagonals.subarray(size);
    this.matrices = this.allocate();
  }

  /** The number of forces among the unknowns. */
  get forces(): number {
    return this.matrices.size - this.operator.layout.size;
  }

  /** D(λ), with no piece's stiffness much above `cap`. */
  dynamicStiffness(lambda: number, cap: number): ElementMatrices {
    this.begin(cap);
    this.operator.evaluate(lambda);
    return this.assemble();
  }

  /** Starts a new matrix, which may be assembled in several sums. */
  begin(cap: number): void {
    if (this.capped || this.stiffest > 4 * cap) this.setShares(cap);
    this.diagonals.fill(0);
  }

  /** The remainders that the operator's sum has, plus the elastic terms times a factor for each component. */
  assemble(factors?: Float64Array): ElementMatrices {
    const { layout, sum } = this.operator;
    const { start, valueStart, values } = this.matrices;
    const factorOf = (piece: number) => (factors ? factors[layout.pieceComponent[piece]] : 1);
    sum.assemble(
      values,
      this.diagonals,
      this.targets,
      factors ? this.shares.map((share, piece) => share * factorOf(piece)) : this.shares,
    );
    this.logFlexibility = 0;
    for (let part = 0; this.capped && part < start.length - 1; part++) {
      let force = layout.partStart[part + 1] - layout.partStart[part];
      for (let piece = layout.partPiece[part]; piece < layout.partPiece[part + 1]; piece++) {
        if (this.shares[piece] < 1)
          force = this.addForces(
            piece,
            valueStart[part],
            start[part + 1] - start[part],
            force,
            factorOf(piece),
          );
      }
    }
    return this.matrices;
  }

  /** Chooses each piece's share of stiffness, and makes room for the forces. */
  private setShares(cap: number): void {
    let changed = false;
    for (let piece = 0; piece < this.shares.length; piece++) {
      const share = this.stiffness[piece] > 4 * cap ? cap / this.stiffness[piece] : 1;
      changed ||= share < 1 !== this.shares[piece] < 1;
      this.shares[piece] = share;
    }
    this.capped = this.stiffest > 4 * cap;
    if (changed) this.matrices = this.allocate();
  }

  private addForces(piece: number, at: number, width: number, force: number, factor: number): number {
    const { pieceRow, rowStart, entryPlace, entryValue, components, pieceComponent } = this.operator.layout;
    const { strains, rows } = components[pieceComponent[piece]];
    const { values } = this.matrices;
    const share = this.shares[piece];
    for (let s = 0; s < strains.length; s += rows.length, force++) {
      for (let i = 0, row = pieceRow[piece]; i < rows.length; i++, row++) {
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
          const value = factor * Math.sqrt(share) * strains[s + i] * entryValue[k];
          values[at + force * width + entryPlace[k]] += value;
          values[at + entryPlace[k] * width + force] += value;
        }
      }
      values[at + force * width + force] = (-factor * share) / (1 - share);
      this.logFlexibility += Math.log(share / (1 - share));
    }
    return force;
  }

  private allocate(): ElementMatrices {
    const { partPiece, partStart, partUnknowns, components, pieceComponent } = this.operator.layout;
    const parts = partPiece.length - 1;
    const valueStart = new Int32Array(parts + 1);
    const start = this.capped ? new Int32Array(parts + 1) : partStart;
    const unknowns: number[] = [];
    let { size } = this.operator.layout;
    for (let part = 0; part < parts; part++) {
      if (this.capped) {
        for (let k = partStart[part]; k < partStart[part + 1]; k++) unknowns.push(partUnknowns[k]);
        for (let piece = partPiece[part]; piece < partPiece[part + 1]; piece++) {
          const { strains, rows } = components[pieceComponent[piece]];
          for (let s = 0; this.shares[piece] < 1 && s < strains.length; s += rows.length)
            unknowns.push(size++);
        }
        start[part + 1] = unknowns.length;
      }
      const width = start[part + 1] - start[part];
      valueStart[part + 1] = valueStart[part] + width * width;
      for (let piece = partPiece[part]; piece < partPiece[part + 1]; piece++) {
        this.targets[2 * piece] = valueStart[part];
        this.targets[2 * piece + 1] = width;
      }
    }
    return {
      size,
      start,
      unknowns: this.capped ? new Int32Array(unknowns) : partUnknowns,
      valueStart,
      values: new Float64Array(valueStart[parts]),
    };
  }
}
