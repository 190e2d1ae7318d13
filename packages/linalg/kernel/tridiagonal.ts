// Householder reduction of a symmetric matrix: Z·A·Zᵀ = T.
import {
  accumulate,
  addProduct,
  addScaled,
  at,
  clear,
  dot,
  get,
  increase,
  scale,
  set,
  sumLanes,
} from "./vector";

/** Squares below this are lost to underflow; A's largest entry is 1. */
const NEGLIGIBLE_SQUARE = 1e-280;

/** Replaces x by v, with (I − v·vᵀ)·x = β·e₀, and returns β. v is zero if x needs no reflection. */
function makeReflector(x: usize, n: i32): f64 {
  const head = load<f64>(x);
  const tail = dot(x + 8, x + 8, n - 1);
  if (tail < NEGLIGIBLE_SQUARE) {
    clear(x, n);
    return head;
  }
  const beta = -copysign(sqrt(head * head + tail), head);
  store<f64>(x, head - beta);
  scale(x, 1 / sqrt(beta * (beta - head)), x, n);
  return beta;
}

/** Adds to p = A·v the terms of one row of the upper triangle. All three start at the diagonal. */
function addSymmetricRow(p: usize, row: usize, v: usize, n: i32): void {
  const head = load<f64>(v);
  const factor = f64x2.splat(head);
  let sum = f64x2.splat(0);
  let j = 1;
  for (; j + 1 < n; j += 2) {
    const pair = v128.load(at(row, j));
    sum = addProduct(sum, pair, v128.load(at(v, j)));
    accumulate(at(p, j), factor, pair);
  }
  increase(p, sumLanes(sum) + load<f64>(row) * head);
  if (j < n) {
    increase(p, get(row, j) * get(v, j));
    increase(at(p, j), get(row, j) * head);
  }
}

/** One row of A −= v·wᵀ + w·vᵀ. All three start at the diagonal. */
function subtractRankTwo(row: usize, v: usize, w: usize, n: i32): void {
  const vHead = f64x2.splat(-load<f64>(v));
  const wHead = f64x2.splat(-load<f64>(w));
  const last = load<f64>(v) * get(w, n - 1) + load<f64>(w) * get(v, n - 1);
  for (; n > 1; n -= 2, row += 16, v += 16, w += 16) {
    v128.store(row, addProduct(addProduct(v128.load(row), vHead, v128.load(w)), wHead, v128.load(v)));
  }
  if (n > 0) increase(row, -last);
}

/** A = H·A·H on the upper triangle of an m×m block, with H = I − v·vᵀ. */
function reflectBothSides(a: usize, ld: i32, v: usize, w: usize, m: i32): void {
  clear(w, m);
  for (let i = 0; i < m; i++) addSymmetricRow(at(w, i), at(a, i * ld + i), at(v, i), m - i);
  addScaled(w, -0.5 * dot(w, v, m), v, m); // w = A·v − (vᵀA·v/2)·v
  for (let i = 0; i < m; i++) subtractRankTwo(at(a, i * ld + i), at(v, i), at(w, i), m - i);
}

/** Z = Z·H on an m×m block. */
function reflectRows(z: usize, ld: i32, v: usize, m: i32): void {
  for (let i = 0; i < m; i++, z = at(z, ld)) addScaled(z, -dot(z, v, m), v, m);
}

/** Writes T's diagonal to d, its off-diagonal to e, and Z. Reads and destroys A's upper triangle. */
export function tridiagonalise(d: usize, e: usize, z: usize, a: usize, n: i32): void {
  for (let k = 0; k < n - 1; k++) {
    const v = at(a, k * n + k + 1);
    set(e, k, makeReflector(v, n - k - 1));
    if (load<f64>(v) != 0) reflectBothSides(at(v, n), n, v, d, n - k - 1);
  }
  clear(z, n * n);
  for (let k = 0; k < n; k++) {
    set(d, k, get(a, k * n + k));
    set(z, k * n + k, 1);
  }
  for (let k = n - 3; k >= 0; k--) {
    const v = at(a, k * n + k + 1);
    if (load<f64>(v) != 0) reflectRows(at(z, (k + 1) * n + k + 1), n, v, n - k - 1);
  }
}
