import type { Vector } from "@eigenframe/model";
import type { Measure } from "@eigenframe/roots";
import type { Layout } from "./layout.js";

/** D(λ) and M(λ) applied piece by piece, with strains taken first so that rigid motion cancels exactly. */
export class Operator {
  /** By component: R, M and the momenta at the last λ, from `valueStart`; and B, from `strainStart`. */
  readonly values: Float64Array;
  readonly valueStart: Int32Array;
  readonly strains: Float64Array;
  readonly strainStart: Int32Array;
  private lambda = NaN;
  private readonly ends: Float64Array;
  private readonly endForces: Float64Array;
  private readonly endInertias: Float64Array;

  constructor(readonly layout: Layout) {
    const { components, rows } = layout;
    this.valueStart = new Int32Array(components.length + 1);
    this.strainStart = new Int32Array(components.length + 1);
    components.forEach((component, c) => {
      this.valueStart[c + 1] = this.valueStart[c] + 2.5 * component.rows.length ** 2;
      this.strainStart[c + 1] = this.strainStart[c] + component.strains.length;
    });
    this.values = new Float64Array(this.valueStart[components.length]);
    this.strains = new Float64Array(this.strainStart[components.length]);
    components.forEach((component, c) => this.strains.set(component.strains, this.strainStart[c]));
    [this.ends, this.endForces, this.endInertias] = [0, 1, 2].map(() => new Float64Array(rows));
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
  }

  /** D(λ)·x and M(λ)·x; with `elastic` false, R(λ)·x in place of the first. */
  apply(force: Float64Array, inertia: Float64Array, x: Float64Array, lambda: number, elastic = true): void {
    this.layout.scatter(force, this.forcesOnEnds(x, lambda, elastic));
    this.layout.scatter(inertia, this.endInertias);
  }

  /** The forces on the ends of every piece. The next call overwrites them. */
  forcesOnEnds(x: Float64Array, lambda: number, elastic = true): Float64Array {
    const { values, valueStart, strains, strainStart, ends, endForces, endInertias } = this;
    const { pieceComponent, pieceRow } = this.layout;
    this.evaluate(lambda);
    this.layout.gather(ends, x);
    for (let p = 0; p < pieceComponent.length; p++) {
      const c = pieceComponent[p];
      const row = pieceRow[p];
      const size = pieceRow[p + 1] - row;
      for (let i = 0, at = valueStart[c]; i < size; i++) {
        let f = 0;
        let m = 0;
        for (let j = 0; j < size; j++, at++) {
          f += values[at] * ends[row + j];
          m += values[at + size * size] * ends[row + j];
        }
        endForces[row + i] = f;
        endInertias[row + i] = m;
      }
      for (let at = strainStart[c]; elastic && at < strainStart[c + 1]; at += size) {
        let strain = 0;
        for (let j = 0; j < size; j++) strain += strains[at + j] * ends[row + j];
        for (let j = 0; j < size; j++) endForces[row + j] += strains[at + j] * strain;
      }
    }
    return endForces;
  }

  measure(x: Float64Array, lambda: number): Measure {
    const { values, valueStart, strains, strainStart, ends } = this;
    const { pieceComponent, pieceRow } = this.layout;
    this.evaluate(lambda);
    this.layout.gather(ends, x);
    let [energy, mass, magnitude, cancelled] = [0, 0, 0, 0];
    for (let p = 0; p < pieceComponent.length; p++) {
      const c = pieceComponent[p];
      const row = pieceRow[p];
      const size = pieceRow[p + 1] - row;
      for (let i = 0, at = valueStart[c]; i < size; i++, at += size) {
        const end = ends[row + i];
        let f = 0.5 * values[at + i] * end;
        let m = 0.5 * values[at + size * size + i] * end;
        magnitude += Math.abs(2 * f * end);
        for (let j = 0; j < i; j++) {
          f += values[at + j] * ends[row + j];
          m += values[at + size * size + j] * ends[row + j];
        }
        energy += 2 * f * end;
        mass += 2 * m * end;
      }
      for (let at = strainStart[c]; at < strainStart[c + 1]; at += size) {
        let strain = 0;
        let terms = 0;
        for (let j = 0; j < size; j++) {
          const term = strains[at + j] * ends[row + j];
          strain += term;
          terms += Math.abs(term);
        }
        energy += strain * strain;
        magnitude += Math.abs(strain) * terms;
        cancelled += terms * terms;
      }
    }
    return { energy, mass, rounding: 4 * Number.EPSILON * (magnitude + Number.EPSILON * cancelled) };
  }

  /** ∫ρ·u over all the mass, in global components. */
  momentum(x: Float64Array, lambda: number): Vector {
    const { values, valueStart, ends } = this;
    const { pieceComponent, pieceRow, partPiece, components, frame } = this.layout;
    this.evaluate(lambda);
    this.layout.gather(ends, x);
    const total: [number, number, number] = [0, 0, 0];
    for (let part = 0, p = 0; part < frame.parts.length; part++) {
      const { axes } = frame.parts[part];
      for (; p < partPiece[part + 1]; p++) {
        const { rows } = components[pieceComponent[p]];
        const size = rows.length;
        for (let i = 0, at = valueStart[pieceComponent[p]] + 2 * size * size; 2 * i < size; i++, at += size) {
          if (rows[i] > 2) continue;
          let sum = 0;
          for (let j = 0; j < size; j++) sum += values[at + j] * ends[pieceRow[p] + j];
          const axis = axes[rows[i]];
          for (let k = 0; k < 3; k++) total[k] += sum * axis[k];
        }
      }
    }
    return total;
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
