// The limits of threshold pivoting, for real and complex fronts alike.

export const THRESHOLD = 0.01;
const GROWTH_LIMIT: f64 = 10;
export const ZERO_PIVOT = 1e-30;
/** Anything smaller has no safe reciprocal. */
export const UNDERFLOW = 1e-300;
export const NOT_FINITE = -1;

/** Either the multipliers g/d are bounded, or the update g²/d is, as in any scaled definite matrix. */
export function isStable(pivot: f64, other: f64): bool {
  const size = abs(pivot);
  return size >= UNDERFLOW && (size >= THRESHOLD * other || (other / size) * other <= GROWTH_LIMIT);
}
