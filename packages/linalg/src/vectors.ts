// Operations on vectors, and on blocks of vectors of one length. Other packages know this module as `Vectors`.
import { multiply, rowProducts } from "./dense.js";
import { seededRandom } from "./random.js";
import { nullSpace } from "./null-space.js";
import { emptyScratch } from "./scratch.js";

/** aᵀb, over the length of a. */
export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** A function that fills one vector after another with entries in [−1, 1), the same in every run. */
export function randomSource(seed: number): (vector: Float64Array) => Float64Array {
  const next = seededRandom(seed);
  return (vector) => {
    for (let i = 0; i < vector.length; i++) vector[i] = next();
    return vector;
  };
}

/** Some vectors from such a source. */
export function random(count: number, size: number, seed = size + 1): Float64Array[] {
  const fill = randomSource(seed);
  return Array.from({ length: count }, () => fill(new Float64Array(size)));
}

/** y += factor·x */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

/** y += factor·x, where the vectors hold real and imaginary parts in turn. */
export function addComplexMultiple(
  y: Float64Array,
  factor: readonly [re: number, im: number],
  x: Float64Array,
): void {
  const re = factor[0];
  const im = factor[1];
  for (let k = 0; k < x.length; k += 2) {
    y[k] += re * x[k] - im * x[k + 1];
    y[k + 1] += re * x[k + 1] + im * x[k];
  }
}

/** A sum of squares within this factor of 1 has neither overflowed nor lost a term that matters to underflow. */
const SAFE_SQUARE = 1e280;

function lengthOf(x: Float64Array): number {
  const square = dot(x, x);
  if (square < SAFE_SQUARE && square > 1 / SAFE_SQUARE) return Math.sqrt(square);
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  if (largest === 0) return 0;
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

/** Scales a vector to unit length, and returns the length that it had. */
export function normalise(x: Float64Array): number {
  const length = lengthOf(x);
  if (length !== 0) for (let i = 0; i < x.length; i++) x[i] /= length;
  return length;
}

/** From this many vectors on, the kernel's matrix product repays the copying. It affects only speed. */
const MANY = 6;

function asRows(vectors: readonly Float64Array[]): Float64Array {
  const rows = new Float64Array(vectors.length * vectors[0].length);
  vectors.forEach((vector, i) => rows.set(vector, i * vector.length));
  return rows;
}

/** The combinations of some vectors that the rows of a matrix of weights give. */
export function combine(
  matrix: Float64Array | readonly Float64Array[],
  vectors: readonly Float64Array[],
): Float64Array[] {
  if (matrix.length === 0) return [];
  const weights = matrix instanceof Float64Array ? matrix : asRows(matrix);
  const [count, size] = [weights.length / vectors.length, vectors[0].length];
  const rows = count >= MANY ? multiply(weights, asRows(vectors), count, vectors.length, size) : undefined;
  return Array.from({ length: count }, (_, i) => {
    if (rows) return rows.subarray(i * size, (i + 1) * size);
    const sum = new Float64Array(size);
    vectors.forEach((vector, j) => addScaled(sum, weights[i * vectors.length + j], vector));
    return sum;
  });
}

/** XᵀY */
export function products(x: readonly Float64Array[], y: readonly Float64Array[]): Float64Array {
  if (Math.min(x.length, y.length) < MANY)
    return new Float64Array(x.length * y.length).map((_, k) =>
      dot(x[Math.floor(k / y.length)], y[k % y.length]),
    );
  return rowProducts(asRows(x), asRows(y), x.length, x[0].length, y.length);
}

/** The symmetric part of XᵀY. */
export function crossProducts(x: readonly Float64Array[], y: readonly Float64Array[]): Float64Array {
  const m = x.length;
  const out = products(x, y);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < i; j++) out[i * m + j] = out[j * m + i] = (out[i * m + j] + out[j * m + i]) / 2;
  }
  return out;
}

/** Takes from some vectors their components along orthonormal ones, in place. `duals` are M times those. */
export function project(
  vectors: readonly Float64Array[],
  basis: readonly Float64Array[],
  duals = basis,
): void {
  if (basis.length === 0 || vectors.length === 0) return;
  combine(products(vectors, duals), basis).forEach((along, i) => addScaled(vectors[i], -1, along));
}

/**
 * Makes independent vectors orthonormal, in place, in the product xᵀMy if `massTimes` gives M·y. It is block
 * Gram–Schmidt, twice over to reach rounding.
 */
export function orthonormalise(vectors: Float64Array[], massTimes?: (x: Float64Array) => Float64Array) {
  const duals = [...vectors];
  const once = (from: number, to: number): void => {
    const middle = (from + to) >> 1;
    if (middle > from) {
      once(from, middle);
      project(vectors.slice(middle, to), vectors.slice(from, middle), duals.slice(from, middle));
      return once(middle, to);
    }
    const x = vectors[from];
    normalise(x);
    if (!massTimes) return;
    const inertia = massTimes(x);
    const scale = 1 / Math.sqrt(dot(x, inertia));
    for (let i = 0; i < x.length; i++) [x[i], inertia[i]] = [scale * x[i], scale * inertia[i]];
    duals[from] = inertia;
  };
  for (let pass = 0; pass < 2 && vectors.length > 0; pass++) once(0, vectors.length);
  return vectors;
}

/**
 * Modified Gram–Schmidt on the rows of a matrix, in place, judged by their first `measured` entries. The rows from
 * `first` on become orthonormal, and those before them orthogonal to these.
 */
export function orthogonaliseRows(rows: Float64Array, width: number, measured: number, first: number): void {
  const scratch = emptyScratch();
  const { kernel } = scratch;
  const start = scratch.store(rows, rows.length);
  const [pivots, end] = [start + first * width, start + rows.length];
  for (let pivot = pivots; pivot < end; pivot += width) {
    kernel.scale(pivot, 1 / Math.sqrt(kernel.dot(pivot, pivot, measured)), pivot, width);
    for (let row = start; row < end; row += width) {
      if (row < pivots || row > pivot) kernel.addScaled(row, -kernel.dot(row, pivot, measured), pivot, width);
    }
  }
  scratch.load(start, rows.length, rows);
}

/**
 * Householder's reflection of some vectors, in place, after which one of them is Σ wᵢxᵢ/|w|. It returns which: that of
 * the largest weight. Orthonormal vectors stay so, and those of no weight stay as they are.
 */
export function reflect(vectors: readonly Float64Array[], weights: Float64Array): number {
  const unit = weights.slice();
  normalise(unit);
  const pivot = unit.reduce((best, weight, i) => (Math.abs(weight) > Math.abs(unit[best]) ? i : best), 0);
  const involved = [...unit.keys()].filter((i) => Math.abs(unit[i]) > Number.EPSILON ** 2);
  const sum = new Float64Array(vectors[pivot].length);
  for (const i of involved) addScaled(sum, unit[i], vectors[i]);
  const normal = sum.slice();
  addScaled(normal, Math.sign(unit[pivot]), vectors[pivot]);
  for (const i of involved) addScaled(vectors[i], -unit[i] / (1 + Math.abs(unit[pivot])), normal);
  vectors[pivot].set(sum);
  return pivot;
}

/** The scaling that brings a diagonal to one. Unknowns beyond it, or with none, are left as they are. */
export function unitScale(diagonal: Float64Array, size: number): Float64Array {
  const scale = new Float64Array(size).fill(1);
  for (let i = 0; i < diagonal.length; i++) if (diagonal[i] > 0) scale[i] = 1 / Math.sqrt(diagonal[i]);
  return scale;
}

/** A map sends a motion of unit length to zero if its image is shorter than this. */
const NULL_TOLERANCE = 1e-9;

/** The combinations of orthonormal vectors that a linear map, with entries of about 1, sends to zero. */
export function kernelWithin(
  vectors: readonly Float64Array[],
  map: (x: Float64Array) => Float64Array,
): Float64Array[] {
  if (vectors.length === 0) return [];
  const images = vectors.map(map);
  const moved: number[] = [];
  for (let i = 0; i < images[0].length; i++)
    if (images.some((image) => Math.abs(image[i]) > 1e-6 * NULL_TOLERANCE)) moved.push(i);
  if (moved.length === 0) return [...vectors];
  const rows = new Float64Array(moved.length * images.length);
  images.forEach((image, j) => moved.forEach((i, row) => (rows[row * images.length + j] = image[i])));
  return combine(nullSpace(rows, moved.length, vectors.length, NULL_TOLERANCE), vectors);
}

/** One entry for each vector, such that no combination of the vectors is zero in all of them. */
export function pivots(vectors: readonly Float64Array[]): number[] {
  const remaining = vectors.map((vector) => vector.slice());
  return remaining.map((vector, i) => {
    let pivot = 0;
    for (let k = 1; k < vector.length; k++) if (Math.abs(vector[k]) > Math.abs(vector[pivot])) pivot = k;
    for (const later of remaining.slice(i + 1))
      if (later[pivot] !== 0) addScaled(later, -later[pivot] / vector[pivot], vector);
    return pivot;
  });
}
