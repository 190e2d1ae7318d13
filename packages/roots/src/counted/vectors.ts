import { definiteEigen } from "@eigenframe/linalg";
import { dot, seededRandom } from "@eigenframe/linalg/internal";
import type { Root, SmoothView } from "./problem.js";

export function randomVectors(count: number, size: number): Float64Array[] {
  const random = seededRandom(size + 1);
  return Array.from({ length: count }, () => {
    const vector = new Float64Array(size);
    for (let i = 0; i < size; i++) vector[i] = random();
    return vector;
  });
}

/** y += factor·x */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

/** Scales a vector to unit length, and returns the length that it had. */
export function normalise(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  if (largest === 0) return 0;
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] / largest) ** 2;
  const length = largest * Math.sqrt(sum);
  for (let i = 0; i < x.length; i++) x[i] /= length;
  return length;
}

/** The combinations of some vectors that the rows of `weights` give. */
export function combine(weights: Float64Array, vectors: readonly Float64Array[]): Float64Array[] {
  return Array.from({ length: weights.length / vectors.length }, (_, i) => {
    const sum = new Float64Array(vectors[0].length);
    vectors.forEach((vector, j) => addScaled(sum, weights[i * vectors.length + j], vector));
    return sum;
  });
}

/** The symmetric part of XᵀY. */
export function crossProducts(x: readonly Float64Array[], y: readonly Float64Array[]): Float64Array {
  const m = x.length;
  const out = new Float64Array(m * m);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j <= i; j++) out[i * m + j] = out[j * m + i] = (dot(x[i], y[j]) + dot(x[j], y[i])) / 2;
  }
  return out;
}

/** Ritz pairs of D(σ) − (λ − σ)·M(σ) on a subspace, with D(σ)·x and M(σ)·x for each. */
export interface RitzPairs {
  /** λ − σ, ascending. */
  readonly offsets: Float64Array;
  readonly vectors: Float64Array[];
  readonly forces: Float64Array[];
  readonly inertias: Float64Array[];
}

export function ritzPairs(
  view: Pick<SmoothView, "apply">,
  vectors: Float64Array[],
  shift: number,
): RitzPairs | undefined {
  const forces = vectors.map(() => new Float64Array(vectors[0].length));
  const inertias = vectors.map(() => new Float64Array(vectors[0].length));
  vectors.forEach((x, i) => view.apply(forces[i], inertias[i], x, shift));
  const eigen = definiteEigen(
    crossProducts(vectors, forces),
    crossProducts(vectors, inertias),
    vectors.length,
  );
  if (!eigen) return undefined;
  const turn = (block: Float64Array[]) => combine(eigen.vectors, block);
  return { offsets: eigen.values, vectors: turn(vectors), forces: turn(forces), inertias: turn(inertias) };
}

/** What the elements' own rounding leaves in any root. */
const ERROR_FLOOR = 2e-14;

/** A Newton step on the Rayleigh functional xᵀD(λ)x = 0. `error` is absolute, and that of the vector alone. */
export function finishRoot(
  view: Pick<SmoothView, "measure" | "clearance">,
  vector: Float64Array,
  estimate: number,
  error: number,
): Root {
  const { energy, mass, rounding, linear } = view.measure(vector, estimate);
  const step = energy / mass;
  const value = estimate + step;
  const scale = 1 / Math.sqrt(mass);
  for (let i = 0; i < vector.length; i++) vector[i] *= scale;
  return {
    value,
    vector,
    linear: linear.map((each) => each * scale),
    error: ERROR_FLOOR + (error + rounding / mass + step ** 2 / view.clearance) / value,
  };
}
