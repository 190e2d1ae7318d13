import { checkShape } from "./check-shape.js";
import { emptyScratch, type Scratch } from "./scratch.js";

export interface Eigensystem {
  /** In ascending order. */
  readonly values: Float64Array;
  /** Eigenvector j is row j. */
  readonly vectors: Float64Array;
}

/** Destroys the matrix at `a`. Returns the address of the n² vector entries, which the n values follow. */
function decompose(scratch: Scratch, a: number, n: number): number {
  const vectors = scratch.reserve(n * n + 2 * n);
  const values = vectors + n * n;
  if (!scratch.kernel.eigen(values, vectors, a, n, values + n)) {
    throw new RangeError("Cannot find the eigenvalues of a matrix with entries that are not finite.");
  }
  return vectors;
}

function loadResult(scratch: Scratch, vectors: number, n: number): Eigensystem {
  return { values: scratch.load(vectors + n * n, n), vectors: scratch.load(vectors, n * n) };
}

/** Solves A·x = λ·x for a symmetric A, with xᵀx = 1. */
export function symmetricEigen(a: Float64Array, n: number): Eigensystem {
  checkShape(a, n, n);
  const scratch = emptyScratch();
  return loadResult(scratch, decompose(scratch, scratch.store(a, n * n), n), n);
}

/** Solves A·x = λ·B·x for symmetric A and B, with xᵀB·x = 1. Undefined unless B is positive definite. */
export function definiteEigen(a: Float64Array, b: Float64Array, n: number): Eigensystem | undefined {
  checkShape(a, n, n);
  checkShape(b, n, n);
  const scratch = emptyScratch();
  const factor = scratch.store(b, n * n);
  if (!scratch.kernel.cholesky(factor, n)) return undefined;
  const reduced = scratch.store(a, n * n);
  const work = scratch.reserve(n * n);
  scratch.kernel.toStandard(reduced, factor, n, work);
  const vectors = decompose(scratch, reduced, n);
  scratch.kernel.fromStandard(vectors, factor, n, work);
  return loadResult(scratch, vectors, n);
}
