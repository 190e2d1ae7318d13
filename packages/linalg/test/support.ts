import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect } from "vitest";

export function randomArray(length: number, random: () => number): Float64Array {
  return Float64Array.from({ length }, random);
}

export function randomSymmetric(n: number, random: () => number): Float64Array {
  const a = new Float64Array(n * n);
  for (let i = 0; i < n; i++) for (let j = i; j < n; j++) a[i * n + j] = a[j * n + i] = random();
  return a;
}

/** S·A·S for S = diag(scales). */
export function scaled(a: Float64Array, scales: Float64Array): Float64Array {
  const n = scales.length;
  return a.map((entry, p) => entry * scales[Math.floor(p / n)] * scales[p % n]);
}

export function toMatrix(a: Float64Array, rows: number, columns = rows): Matrix {
  return Matrix.from1DArray(rows, columns, a);
}

export function eigenvalues(a: Matrix): number[] {
  return new EigenvalueDecomposition(a, { assumeSymmetric: true }).realEigenvalues;
}

export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number): void {
  expect(actual.length).toBe(expected.length);
  let error = 0;
  for (let i = 0; i < actual.length; i++) error = Math.max(error, Math.abs(actual[i] - expected[i]));
  expect(error).toBeLessThanOrEqual(tolerance);
}
