import { BlockSum } from "@eigenframe/linalg/internal";
import type { Measure } from "@eigenframe/roots/internal";
import type { Layout } from "./layout.js";

/** For each row of momenta, the global direction of its translation; zeros for a rotation. */
function directionsOf({
  frame,
  partPiece,
  pieceComponent,
  pieceRow,
  components,
  rows,
}: Layout): Float64Array {
  const directions = new Float64Array(1.5 * rows);
  for (let part = 0, piece = 0; part < frame.parts.length; part++) {
    for (const { axes } = frame.parts[part]; piece < partPiece[part + 1]; piece++) {
      const own = components[pieceComponent[piece]].rows;
      for (let i = 0, at = 1.5 * pieceRow[piece]; 2 * i < own.length; i++, at += 3) {
        for (let k = 0; own[i] < 3 && k < 3; k++) directions[at + k] = axes[own[i]][k];
      }
    }
  }
  return directions;
}

/** D(λ) and M(λ) applied piece by piece, with strains taken first so that rigid motion cancels exactly. */
export class Operator {
  /** By component: R, M and the momenta at the last λ, from `valueStart`; and B, from `strainStart`. */
  readonly values: Float64Array;
  readonly valueStart: Int32Array;
  readonly strains: Float64Array;
  readonly strainStart: Int32Array;
  readonly sum: BlockSum;
  private lambda = NaN;

  constructor(readonly layout: Layout) {
    const { components } = layout;
    this.valueStart = new Int32Array(components.length + 1);
    this.strainStart = new Int32Array(components.length + 1);
    components.forEach((component, c) => {
      this.valueStart[c + 1] = this.valueStart[c] + 2.5 * component.rows.length ** 2;
      this.strainStart[c + 1] = this.strainStart[c] + component.strains.length;
    });
    this.values = new Float64Array(this.valueStart[components.length]);
    this.strains = new Float64Array(this.strainStart[components.length]);
    components.forEach((component, c) => this.strains.set(component.strains, this.strainStart[c]));
    this.sum = new BlockSum({
      size: layout.size,
      kind: layout.pieceComponent,
      firstRow: layout.pieceRow,
      rowStart: layout.rowStart,
      column: layout.entryUnknown,
      place: layout.entryPlace,
      entry: layout.entryValue,
      valueStart: this.valueStart,
      strainStart: this.strainStart,
      strains: this.strains,
      directions: directionsOf(layout),
    });
  }

  /** To be called when the components have changed. */
  forget(): void {
    this.lambda = NaN;
  }

  /** Evaluates each distinct component once. */
  evaluate(lambda: number): void {
    if (lambda === this.lambda) return;
    const { components } = this.layout;
    for (let c = 0; c < components.length; c++)
      components[c].evaluate(this.values, this.valueStart[c], lambda);
    this.lambda = lambda;
    this.sum.use(this.values);
  }

  /** D(λ)·x and M(λ)·x; with `elastic` false, R(λ)·x in place of the first. */
  apply(force: Float64Array, inertia: Float64Array, x: Float64Array, lambda: number, elastic = true): void {
    this.evaluate(lambda);
    this.sum.apply(force, inertia, x, elastic);
  }

  /** The forces on the ends of every piece. */
  forcesOnEnds(x: Float64Array, lambda: number): Float64Array {
    const [forces, unused] = [new Float64Array(this.layout.rows), new Float64Array(x.length)];
    this.evaluate(lambda);
    this.sum.apply(unused, unused, x, true, forces);
    return forces;
  }

  /** Its `linear` measures are ∫ρ·u over all the mass, in global components. */
  measure(x: Float64Array, lambda: number): Measure {
    this.evaluate(lambda);
    const totals = this.sum.measure(x);
    const rounding = 4 * Number.EPSILON * (totals[2] + Number.EPSILON * totals[3]);
    return { energy: totals[0], mass: totals[1], rounding, linear: [totals[4], totals[5], totals[6]] };
  }

  /** For each unknown, the sum of the magnitudes in its row of R(λ) and of M(λ), before any cancel. */
  rowMagnitudes(lambda: number): [remainder: Float64Array, mass: Float64Array] {
    const { layout, values, valueStart } = this;
    const { pieceComponent, pieceRow, rowStart, entryUnknown, entryValue } = layout;
    this.evaluate(lambda);
    const weights = new Float64Array(layout.rows);
    for (let row = 0; row < layout.rows; row++) {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) weights[row] += Math.abs(entryValue[k]);
    }
    const magnitudes = (matrix: number) => {
      const sums = new Float64Array(layout.size);
      pieceComponent.forEach((c, p) => {
        const size = pieceRow[p + 1] - pieceRow[p];
        for (let row = pieceRow[p], at = valueStart[c] + matrix * size * size; row < pieceRow[p + 1]; row++) {
          let sum = 0;
          for (let j = 0; j < size; j++) sum += Math.abs(values[at++]) * weights[pieceRow[p] + j];
          for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
            sums[entryUnknown[k]] += sum * Math.abs(entryValue[k]);
        }
      });
      return sums;
    };
    return [magnitudes(0), magnitudes(1)];
  }
}
