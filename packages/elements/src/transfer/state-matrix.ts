import type { Algebra } from "@eigenframe/linalg/internal";
import { densityMatrix, type Pencil } from "../pencil.js";

/** A point at which to evaluate strain + μ·rest − λ·inertia, with λ and μ as series of one algebra. */
export interface SeriesPoint {
  readonly algebra: Algebra;
  readonly lambda: Float64Array;
  readonly mu: Float64Array;
}

/** A pencil's densities at a position, between its freedoms y and then its fields' highest derivatives a. */
export interface Densities {
  readonly strain: Float64Array;
  readonly rest: Float64Array;
  readonly inertia: Float64Array;
}

export function densitiesAt(pencil: Pencil, position: number): Densities {
  const n = pencil.freedoms.length;
  const entries: number[] = [];
  pencil.fields.forEach(({ order, value, slope }, f) => {
    entries[value] = 3 * f;
    if (order === 2) entries[slope] = 3 * f + 1;
    entries[n + f] = 3 * f + order;
  });
  const of = (squares: Pencil["strain"]) => densityMatrix(squares, position, entries);
  return { strain: of(pencil.strain), rest: of(pencil.rest), inertia: of(pencil.inertia) };
}

/**
 * A in z′ = A·z, where z holds the displacements and then the forces. With the density ½[y; a]ᵀH[y; a], the force
 * that goes with a is p = ∂/∂a. Exchanging the two in H gives y′ and the forces' derivatives: Hamilton's equations.
 */
export function stateMatrix(
  pencil: Pencil,
  { strain, rest, inertia }: Densities,
  { algebra, lambda, mu }: SeriesPoint,
): Float64Array {
  const { width } = algebra;
  const n = pencil.freedoms.length;
  const size = n + pencil.fields.length;
  const h = new Float64Array(size * size * width);
  for (let e = 0; e < size * size; e++) {
    h[e * width] = strain[e];
    for (let k = 0; k < width; k++) h[e * width + k] += rest[e] * mu[k] - inertia[e] * lambda[k];
  }
  for (let pivot = n; pivot < size; pivot++) exchange(algebra, h, size, pivot);
  // Entry i of [y; p] is entry source[i] of the state, and entry i of the product is the derivative of target[i].
  const tops = pencil.fields.map(({ order, value, slope }) => (order === 2 ? slope : value));
  const source = [...pencil.freedoms.keys(), ...tops.map((top) => n + top)];
  const signs = new Array<number>(n).fill(1);
  for (const { order, slope, sign } of pencil.fields) if (order === 2) signs[slope] = sign;
  const a = new Float64Array(4 * n * n * width);
  source.forEach((own, i) => {
    const target = (own + n) % (2 * n);
    source.forEach((column, j) => {
      const sign = signs[target % n] * signs[column % n];
      for (let k = 0; k < width; k++)
        a[(2 * n * target + column) * width + k] = sign * h[(i * size + j) * width + k];
    });
  });
  for (const { order, value, slope, sign } of pencil.fields) {
    if (order === 1) continue;
    a[(2 * n * value + slope) * width] += sign;
    a[(2 * n * (n + slope) + n + value) * width] -= sign;
  }
  return a;
}

/** Turns out = H·in about, so that entry `pivot` of the output becomes the input and that of the input the output. */
function exchange(algebra: Algebra, h: Float64Array, size: number, pivot: number): void {
  const { width } = algebra;
  const at = (i: number, j: number) => (i * size + j) * width;
  const [inverse, row] = [new Float64Array(width), new Float64Array(size * width)];
  algebra.invert(inverse, 0, h, at(pivot, pivot));
  for (let j = 0; j < size; j++) algebra.multiplyAdd(row, j * width, -1, h, at(pivot, j), inverse, 0);
  row.set(inverse, pivot * width);
  for (let i = 0; i < size; i++) {
    if (i === pivot) continue;
    const factor = h.slice(at(i, pivot), at(i, pivot) + width);
    h.fill(0, at(i, pivot), at(i, pivot) + width);
    for (let j = 0; j < size; j++) algebra.multiplyAdd(h, at(i, j), 1, factor, 0, row, j * width);
  }
  h.set(row, at(pivot, 0));
}
