import { definiteEigen } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import type { Root, MatrixFunction } from "./problem.js";

/** Ritz pairs of D(σ) − (λ − σ)·M(σ) on a subspace, with D(σ)·x and M(σ)·x for each. */
export interface RitzPairs {
  /** λ − σ, ascending. */
  readonly offsets: Float64Array;
  readonly vectors: Float64Array[];
  readonly forces: Float64Array[];
  readonly inertias: Float64Array[];
}

/** Solves (XᵀDX)q = (λ − σ)·(XᵀMX)q. Nothing if the vectors X have no positive definite mass. */
export function ritzPairs(
  matrix: Pick<MatrixFunction, "apply">,
  vectors: Float64Array[],
  shift: number,
): RitzPairs | undefined {
  const forces = vectors.map(() => new Float64Array(vectors[0].length));
  const inertias = vectors.map(() => new Float64Array(vectors[0].length));
  vectors.forEach((x, i) => matrix.apply(forces[i], inertias[i], x, shift));
  const eigen = definiteEigen(
    Vectors.crossProducts(vectors, forces),
    Vectors.crossProducts(vectors, inertias),
    vectors.length,
  );
  if (!eigen) return undefined;
  const turn = (block: Float64Array[]) => Vectors.combine(eigen.vectors, block);
  return { offsets: eigen.values, vectors: turn(vectors), forces: turn(forces), inertias: turn(inertias) };
}

/** What the elements' own rounding leaves in any root, relatively. It affects correctness: every error includes it. */
const ERROR_FLOOR = 2e-14;
/** It affects only speed, since what is left goes into the error. */
const MOST_NEWTON_STEPS = 3;

/** Newton's method on the Rayleigh functional xᵀD(λ)x = 0. `error` is absolute, and that of the vector alone. */
export function finishRoot(
  matrix: Pick<MatrixFunction, "measure" | "dataError" | "clearance">,
  vector: Float64Array,
  estimate: number,
  error: number,
): Root {
  for (let value = estimate, steps = 1; ; steps++) {
    const at = value;
    const { energy, mass, rounding, participation } = matrix.measure(vector, at);
    value += energy / mass;
    // The functional's curvature is at most about 1/clearance of its slope.
    const left = (energy / mass) ** 2 / matrix.clearance;
    if (left > ERROR_FLOOR * value && steps < MOST_NEWTON_STEPS) continue;
    // The vector is that of D made linear, whose root was the estimate. D's curvature has changed it too.
    const curved = (value - estimate) ** 2 / matrix.clearance;
    const ofData = matrix.dataError?.(vector, at) ?? 0;
    const scale = 1 / Math.sqrt(mass);
    for (let i = 0; i < vector.length; i++) vector[i] *= scale;
    return {
      value,
      vector,
      participation: participation.map((each) => each * scale),
      error: ERROR_FLOOR + (error + (rounding + ofData) / mass + left + curved) / value,
    };
  }
}
