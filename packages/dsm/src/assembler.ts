import { addStrainStiffness } from "@eigenframe/elements";
import { pieceTraces, type Operator } from "@eigenframe/modal";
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
  /** By component: BᵀB, laid out as the operator's R. */
  private readonly elastic: Float64Array;
  private readonly shares: Float64Array;
  private readonly local: Float64Array;

  constructor(private readonly operator: Operator) {
    const { components, pieceComponent, size } = operator.layout;
    const { valueStart } = operator;
    this.elastic = new Float64Array(operator.values.length);
    components.forEach(({ strains, rows }, c) =>
      addStrainStiffness(this.elastic.subarray(valueStart[c]), strains, rows.length),
    );
    this.stiffness = pieceTraces(operator).stiffness;
    this.shares = new Float64Array(pieceComponent.length).fill(1);
    this.local = new Float64Array(components.reduce((most, { rows }) => Math.max(most, rows.length), 0) ** 2);
    this.diagonal = new Float64Array(size);
    this.elasticDiagonal = new Float64Array(size);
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
    return this.assemble(this.operator.values);
  }

  /** Starts a new matrix, which may be assembled in several sums. */
  begin(cap: number): void {
    this.setShares(cap);
    this.diagonal.fill(0);
    this.elasticDiagonal.fill(0);
  }

  /** Any remainders, laid out as the operator's, plus the elastic terms times a factor for each component. */
  assemble(remainders: Float64Array, factors?: Float64Array): ElementMatrices {
    const { layout } = this.operator;
    const { start, valueStart, values } = this.matrices;
    values.fill(0);
    this.logFlexibility = 0;
    for (let part = 0; part < start.length - 1; part++) {
      const width = start[part + 1] - start[part];
      let force = layout.partStart[part + 1] - layout.partStart[part];
      for (let piece = layout.partPiece[part]; piece < layout.partPiece[part + 1]; piece++) {
        const factor = factors ? factors[layout.pieceComponent[piece]] : 1;
        layout.addPiece(values, valueStart[part], width, piece, this.pieceMatrix(piece, remainders, factor));
        if (this.shares[piece] < 1) force = this.addForces(piece, valueStart[part], width, force, factor);
      }
    }
    return this.matrices;
  }

  /** R + factor·αBᵀB. It also adds to the diagonals. */
  private pieceMatrix(piece: number, remainders: Float64Array, factor: number): Float64Array {
    const { pieceRow, pieceComponent, rowStart, entryUnknown, entryValue } = this.operator.layout;
    const { elastic, local, diagonal, elasticDiagonal } = this;
    const size = pieceRow[piece + 1] - pieceRow[piece];
    const at = this.operator.valueStart[pieceComponent[piece]];
    const share = factor * this.shares[piece];
    for (let i = 0; i < size * size; i++) local[i] = remainders[at + i] + share * elastic[at + i];
    for (let i = 0, row = pieceRow[piece], own = at; i < size; i++, row++, own += size) {
      const stiffness = share * elastic[own + i];
      // A diagonal entry passes through zero now and then; that to the far end is then large.
      const dynamic = Math.abs(remainders[own + i]) + Math.abs(remainders[own + ((i + (size >> 1)) % size)]);
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
        const weight = entryValue[k] * entryValue[k];
        elasticDiagonal[entryUnknown[k]] += weight * stiffness;
        diagonal[entryUnknown[k]] += weight * (stiffness + dynamic);
      }
    }
    return local;
  }

  /** Chooses each piece's share of stiffness, and makes room for the forces. */
  private setShares(cap: number): void {
    let changed = false;
    for (let piece = 0; piece < this.shares.length; piece++) {
      const share = this.stiffness[piece] > 4 * cap ? cap / this.stiffness[piece] : 1;
      changed ||= share < 1 !== this.shares[piece] < 1;
      this.shares[piece] = share;
    }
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
    const [start, valueStart] = [new Int32Array(parts + 1), new Int32Array(parts + 1)];
    const unknowns: number[] = [];
    let { size } = this.operator.layout;
    for (let part = 0; part < parts; part++) {
      for (let k = partStart[part]; k < partStart[part + 1]; k++) unknowns.push(partUnknowns[k]);
      for (let piece = partPiece[part]; piece < partPiece[part + 1]; piece++) {
        if (this.shares[piece] === 1) continue;
        const { strains, rows } = components[pieceComponent[piece]];
        for (let s = 0; s < strains.length; s += rows.length) unknowns.push(size++);
      }
      start[part + 1] = unknowns.length;
      valueStart[part + 1] = valueStart[part] + (start[part + 1] - start[part]) ** 2;
    }
    return {
      size,
      start,
      unknowns: new Int32Array(unknowns),
      valueStart,
      values: new Float64Array(valueStart[parts]),
    };
  }
}
