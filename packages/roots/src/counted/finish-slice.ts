import { runs } from "../runs.js";
import type { Approximation } from "./lanczos.js";
import type { Count, MatrixFunction, Root } from "./problem.js";
import { couplingToZero, errorFromAbove, purify } from "./purify.js";
import { finishRoot, ritzPairs } from "./rayleigh-ritz.js";

// These affect only speed, since every coupling that is left goes into the error.
/** Roots nearer than this, relatively, are told apart on D itself and not on its rational approximation. */
export const CLOSE = 1e-6;
/** Beside a pole, that distance is relative to this many times the pole's distance. */
const BESIDE_POLE = 100;
/** Where some root is too unsure, the vectors are purified of all whose relative error from coupling is above this. */
const IMPURE = 1e-12;

/** A slice whose roots have a larger relative error is solved another way. It affects correctness: the digits of roots. */
const TOLERATED_ERROR = 1e-10;
/**
 * Lanczos's own residuals fall on below their rounding. For a root under this share of the shift, that may hide a mixing
 * with the roots at zero, which is therefore measured. It affects the error bound.
 */
const NEAR_ZERO = 1e-3;
/** It may also hide a trace of the stiffest modes. That is measured if rounding moves a root by this share of itself. */
const ROUNDED = 1e-8;

interface Estimate {
  readonly value: number;
  readonly vector: Float64Array;
  /** Its coupling to the roots outside the slice. */
  readonly residual: number;
  /** How far the approximation and rounding have moved it, which also bounds its coupling to the other roots. */
  readonly perturbation: number;
  /** The error that other vectors leave in its root, where that has been measured. */
  readonly impurity?: number;
}

/** Rayleigh–Ritz on the exact problem, linearised at the lowest of some estimates. */
function decouple(matrix: MatrixFunction, estimates: Estimate[]): Estimate[] {
  if (estimates.length === 1) return estimates;
  const [{ value: start }] = estimates;
  const pairs = ritzPairs(
    matrix,
    estimates.map(({ vector }) => vector),
    start,
  );
  return (
    pairs?.vectors.map((vector, i) => ({ ...estimates[i], vector, value: start + pairs.offsets[i] })) ?? []
  );
}

const closeGroups = <Each extends Estimate>(matrix: MatrixFunction, estimates: Each[]) =>
  runs(estimates, (a, b) => b.value - a.value < CLOSE * Math.min(b.value, BESIDE_POLE * matrix.clearance));

/** Copies of some groups of a slice's roots, each cleared of the vectors outside its group. `shift` is given if it is the lowest. */
function purified(
  matrix: MatrixFunction,
  groups: Estimate[][],
  others: Estimate[],
  shift = -Infinity,
): Estimate[] {
  const copies: Estimate[][] = groups.map((group) =>
    group.map((each) => ({ ...each, vector: each.vector.slice() })),
  );
  const all = [...copies.flat(), ...others];
  return copies.flatMap((group) => {
    const outside = all.filter((other) => !group.includes(other));
    // The residual's bound assumes the worst of the rounding. Where that matters, its effect is measured.
    const isMeasured =
      group.every(({ value }) => value < shift) &&
      group.some(({ value, residual }) => residual ** 2 > IMPURE * value * (shift - value));
    // Rayleigh–Ritz will mix the group's vectors, and so each may get the errors of all.
    let impurity = 0;
    for (const each of group) {
      impurity += purify(matrix, each, outside);
      if (isMeasured) impurity += errorFromAbove(matrix, each, all, shift);
    }
    return group.map((each) => ({ ...each, impurity, residual: isMeasured ? 0 : each.residual }));
  });
}

/** The Rayleigh functional of each vector, with the error Σ eᵢeⱼ/|λᵢ − λⱼ| of second-order perturbation theory. */
function finish(matrix: MatrixFunction, estimates: Estimate[], low: Count, high: number) {
  const finished = closeGroups(matrix, estimates).flatMap((group) =>
    decouple(matrix, group).map((estimate, i) => {
      const root = finishRoot(matrix, estimate.vector, estimate.value, 0);
      return {
        ...estimate,
        root,
        group,
        perturbation: estimate.perturbation + Math.abs(root.value - group[i].value),
      };
    }),
  );
  const largest = Math.max(...finished.map(({ perturbation }) => perturbation));
  return finished.map(({ root, group, vector, perturbation, residual: left, impurity = 0 }) => {
    const { value } = root;
    const residual = Math.hypot(left, Math.sqrt(perturbation * largest));
    // Roots at zero lie below the first slice, and couple to its roots as any others do.
    let sum = impurity + residual ** 2 / Math.min(low.count > 0 ? value - low.at : Infinity, high - value);
    for (const other of finished)
      if (other.group !== group)
        sum += (perturbation * other.perturbation) / Math.abs(other.root.value - value);
    const sure = value > low.at && value < high && sum < TOLERATED_ERROR * value;
    return {
      value,
      vector,
      residual,
      perturbation: 0,
      sure,
      coupling: sum / value,
      root: { ...root, error: root.error + sum / value },
    };
  });
}

/**
 * Lanczos's inner product is the mass, and so its residuals cannot see a massless motion in a vector. The strain of that
 * motion lifts the root above its estimate. Where a root has risen, or rounding would hide a rise, its error is therefore measured.
 */
function withUnseenError(
  matrix: MatrixFunction,
  roots: Root[],
  estimates: readonly Estimate[],
  shift: number,
): Root[] | undefined {
  const errors = roots.map((root, i) => {
    const { value, perturbation } = estimates[i];
    const mayHaveRisen =
      root.value - value > perturbation + IMPURE * root.value || perturbation > ROUNDED * root.value;
    return mayHaveRisen ? errorFromAbove(matrix, root, roots, shift) / root.value : 0;
  });
  if (errors.some((error) => error > TOLERATED_ERROR)) return undefined;
  return roots.map((root, i) => ({ ...root, error: root.error + errors[i] }));
}

/**
 * The roots of the exact problem from those of its rational approximation, unless any is too unsure. The lowest are the most
 * disturbed if they lie far below the shift, and then the vectors are first cleared of each other: one by one, or else together.
 */
export function finishSlice(
  matrix: MatrixFunction,
  found: readonly (Approximation & { vector: Float64Array })[],
  shift: number,
  low: Count,
  high: number,
): Root[] | undefined {
  const estimates = found.map(({ offset, vector, residual }) => {
    const value = shift + offset;
    const isNearZero = low.at === 0 && low.count > 0 && value < NEAR_ZERO * shift;
    const measured = isNearZero ? couplingToZero(matrix, { value, vector }, shift) : 0;
    return {
      value,
      vector,
      residual: Math.max(residual * Math.abs(offset), measured),
      perturbation: matrix.roundingError(vector),
      isMixed: measured ** 2 > IMPURE * value ** 2,
    };
  });
  // The vectors at zero are not at hand to purify it of, so that takes a lower shift.
  if (estimates.some(({ isMixed }) => isMixed)) return undefined;
  const first = finish(matrix, estimates, low, high);
  const isSure = (all: typeof first) => all.length === found.length && all.every(({ sure }) => sure);
  let finished = first;
  if (!isSure(finished)) {
    const groups = closeGroups(
      matrix,
      first.toSorted((a, b) => a.value - b.value),
    );
    const impure = groups.filter((group) => group.some(({ coupling }) => coupling > IMPURE));
    const pure = groups.filter((group) => !impure.includes(group)).flat();
    const cleared = purified(matrix, impure, pure, low.count === 0 ? shift : undefined);
    finished = [...finish(matrix, cleared, low, high), ...pure];
  }
  if (!isSure(finished)) finished = finish(matrix, decouple(matrix, first), low, high);
  if (!isSure(finished)) return undefined;
  const roots = finished.map(({ root }) => root).sort((a, b) => a.value - b.value);
  return withUnseenError(matrix, roots, estimates, shift);
}
