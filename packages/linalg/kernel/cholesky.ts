// B = UᵀU, and the change of variables y = U·x that makes A·x = λ·B·x a standard problem.
import { transposeInto } from "./rows";
import { addRowProduct } from "./tiles";
import { at, copy, get, scale } from "./vector";

/**
 * Overwrites B's upper triangle with U. Each pivot is judged against its own diagonal entry,
 * which is the same as factorising B scaled to a unit diagonal. False if B is not definite.
 */
export function factoriseDefinite(b: usize, n: i32): bool {
  const ld = at(0, n);
  for (let k = 0; k < n; k++) {
    const row = at(b, k * n + k);
    const floor = n * f64.EPSILON * abs(load<f64>(row));
    addRowProduct(row, -1, at(b, k), ld, at(b, k), ld, n - k, k);
    if (!(load<f64>(row) > floor)) return false;
    scale(row, 1 / sqrt(load<f64>(row)), row, n - k);
  }
  return true;
}

/** X = U⁻ᵀX. */
function substituteForward(x: usize, u: usize, n: i32): void {
  for (let k = 0; k < n; k++) {
    const row = at(x, k * n);
    addRowProduct(row, -1, at(u, k), at(0, n), x, at(0, n), n, k);
    scale(row, 1 / get(u, k * n + k), row, n);
  }
}

/** X = U⁻¹X. */
function substituteBackward(x: usize, u: usize, n: i32): void {
  for (let k = n - 1; k >= 0; k--) {
    const row = at(x, k * n);
    addRowProduct(row, -1, at(u, k * n + k + 1), 8, at(row, n), at(0, n), n, n - k - 1);
    scale(row, 1 / get(u, k * n + k), row, n);
  }
}

/** A = U⁻ᵀA·U⁻¹; `work` holds n². */
export function reduceToStandard(a: usize, u: usize, n: i32, work: usize): void {
  substituteForward(a, u, n);
  transposeInto(work, a, n, n);
  substituteForward(work, u, n);
  copy(a, work, n * n);
}

/** Turns each row y into x = U⁻¹y; `work` holds n². */
export function restoreVectors(vectors: usize, u: usize, n: i32, work: usize): void {
  transposeInto(work, vectors, n, n);
  substituteBackward(work, u, n);
  transposeInto(vectors, work, n, n);
}
