// A complex number is one vector, (re, im).
import { addProduct, sumLanes } from "../vector";

/** The address of z[i]. */
export function at(z: usize, i: i32): usize {
  return z + ((i as usize) << 4);
}

export function get(z: usize, i: i32): v128 {
  return v128.load(at(z, i));
}

export function increase(z: usize, amount: v128): void {
  v128.store(z, f64x2.add(v128.load(z), amount));
}

export function exchange(y: usize, z: usize): void {
  const held = v128.load(y);
  v128.store(y, v128.load(z));
  v128.store(z, held);
}

/** max(|re|, |im|), which is within √2 of |z| and cannot overflow. */
export function size(z: v128): f64 {
  return max(abs(f64x2.extract_lane(z, 0)), abs(f64x2.extract_lane(z, 1)));
}

export function timesI(z: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(z, z, 1, 0), f64x2(-1, 1));
}

export function times(a: v128, b: v128): v128 {
  return addProduct(f64x2.mul(v128.shuffle<f64>(a, a, 0, 0), b), v128.shuffle<f64>(a, a, 1, 1), timesI(b));
}

/** 1/z = w̄/(|w|²·s) with z = s·w, so that no square leaves the range. */
export function reciprocal(z: v128): v128 {
  const s = size(z);
  const w = f64x2.div(z, f64x2.splat(s));
  return f64x2.div(f64x2.mul(w, f64x2(1, -1)), f64x2.splat(s * sumLanes(f64x2.mul(w, w))));
}

/** y = α·x. */
export function scale(y: usize, alpha: v128, x: usize, n: i32): void {
  for (; n > 0; n--, x += 16, y += 16) v128.store(y, times(alpha, v128.load(x)));
}

/** y += α·x. */
export function addScaled(y: usize, alpha: v128, x: usize, n: i32): void {
  for (; n > 0; n--, x += 16, y += 16) increase(y, times(alpha, v128.load(x)));
}
