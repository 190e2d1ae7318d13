// C −= A·B. Σ Re(a)·b and Σ Im(a)·b are kept apart, so that the inner loops need no shuffle.
import { addProduct } from "../vector";
import { at, timesI } from "./number";

const BLOCK_COLUMNS = 32;

function subtractSums(c: usize, real: v128, imaginary: v128): void {
  v128.store(c, f64x2.sub(v128.load(c), f64x2.add(real, timesI(imaginary))));
}

/** One row: c[n] −= a[k]·B[k×n], in tiles of 2 and 1 columns. */
export function subtractRowProduct(
  c: usize,
  a: usize,
  aStep: usize,
  b: usize,
  ldb: usize,
  n: i32,
  k: i32,
): void {
  if (k == 0) return;
  const zero = f64x2.splat(0);
  for (; n > 1; n -= 2, b += 32, c += 32) {
    let leftRe = zero,
      leftIm = zero,
      rightRe = zero,
      rightIm = zero;
    for (let p = k, x = a, y = b; p > 0; p--, x += aStep, y += ldb) {
      const re = v128.load64_splat(x);
      const im = v128.load64_splat(x, 8);
      leftRe = addProduct(leftRe, re, v128.load(y));
      leftIm = addProduct(leftIm, im, v128.load(y));
      rightRe = addProduct(rightRe, re, v128.load(y, 16));
      rightIm = addProduct(rightIm, im, v128.load(y, 16));
    }
    subtractSums(c, leftRe, leftIm);
    subtractSums(c + 16, rightRe, rightIm);
  }
  if (n == 0) return;
  let re = zero,
    im = zero;
  for (; k > 0; k--, a += aStep, b += ldb) {
    re = addProduct(re, v128.load64_splat(a), v128.load(b));
    im = addProduct(im, v128.load64_splat(a, 8), v128.load(b));
  }
  subtractSums(c, re, im);
}

/** C[2×n] −= A[k×2]ᵀ·B[k×n], for an even n and one row stride `ld`. */
function tiles2x2(c: usize, a: usize, b: usize, ld: usize, n: i32, k: i32): void {
  for (; n > 0; n -= 2, b += 32, c += 32) {
    let re00 = f64x2.splat(0);
    let re01 = re00,
      re10 = re00,
      re11 = re00;
    let im00 = re00,
      im01 = re00,
      im10 = re00,
      im11 = re00;
    for (let p = k, x = a, y = b; p > 0; p--, x += ld, y += ld) {
      const left = v128.load(y);
      const right = v128.load(y, 16);
      let part = v128.load64_splat(x);
      re00 = addProduct(re00, part, left);
      re01 = addProduct(re01, part, right);
      part = v128.load64_splat(x, 8);
      im00 = addProduct(im00, part, left);
      im01 = addProduct(im01, part, right);
      part = v128.load64_splat(x, 16);
      re10 = addProduct(re10, part, left);
      re11 = addProduct(re11, part, right);
      part = v128.load64_splat(x, 24);
      im10 = addProduct(im10, part, left);
      im11 = addProduct(im11, part, right);
    }
    subtractSums(c, re00, im00);
    subtractSums(c + 16, re01, im01);
    subtractSums(c + ld, re10, im10);
    subtractSums(c + ld + 16, re11, im11);
  }
}

/**
 * The upper triangle of C[n×n] −= A[k×n]ᵀ·B[k×n], with one row stride `ld`.
 * One entry left of each diagonal entry may be overwritten too.
 */
export function subtractUpperProduct(c: usize, a: usize, b: usize, ld: usize, n: i32, k: i32): void {
  const odd = n & 1;
  if (odd) subtractRowProduct(c, a, ld, b, ld, n, k);
  for (let j = odd; j < n; j += BLOCK_COLUMNS) {
    const end = min(n, j + BLOCK_COLUMNS);
    for (let i = odd; i < end; i += 2) {
      const first = max(i, j);
      tiles2x2(at(c + ld * i, first), at(a, i), at(b, first), ld, end - first, k);
    }
  }
}
