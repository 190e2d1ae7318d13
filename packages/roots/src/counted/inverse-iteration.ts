import { Vectors } from "@eigenframe/linalg/internal";
import type { Count, MatrixFunction, Root } from "./problem.js";
import { finishRoot } from "./rayleigh-ritz.js";
import { isRefined } from "./refine.js";

// These affect only speed, since refinement follows, and a bracket in which the iteration fails is bisected.
/** A shift this near, as a share of the way to a pole or another root, leaves only its square in the vector. */
const NEAR = 2e-5;
/** A root that is alone needs no new factorisation once the shift is within this share of the way to its bracket's end. */
const NEAR_ENOUGH = 1e-2;
/** After this many steps it is quicker to bisect. */
const MOST_STEPS = 12;
/** A random vector gets this many solves at its first shift. */
const FIRST_SOLVES = 3;
/** Roots at zero lie below the first bracket. A root below this share of its top is sought in a smaller one. */
const LOWEST_SHARE = 1e-3;

// A mixture of the vectors of two roots can have its Rayleigh quotient at the shift. These affect correctness.
/** A solve makes a root's own vector grow by 1/|λ − σ|, which must be this many times what any outside its room does. */
const LEAST_GROWTH = 4;
/** A root is refined only within this share of its room, its vector's error included. */
const DRIFT = 0.25;

/** A root and its vector, with the matrix factorised beside it. No other root lies within `room`, if it is alone. */
export interface Located {
  readonly value: number;
  readonly vector: Float64Array;
  readonly room: number;
}

/** Where an iteration that did not settle left the lowest root, by counts that have no bound on their rounding. */
interface Unsettled {
  readonly left: number;
  readonly right: number;
}

const startOf = (size: number) => Vectors.randomSource(size + 1)(new Float64Array(size));

/**
 * Finds one of the roots between two counts by inverse iteration with a moving shift (Yuan, Ye, Williams and
 * Kennedy 2003). Counts keep the shift in the bracket, which is halved whenever the iteration leaves it.
 */
export function locateRoot(matrix: MatrixFunction, low: Count, high: Count): Located | Unsettled {
  const floor = Math.max(low.at, LOWEST_SHARE * high.at);
  const isAlone = high.count - low.count === 1;
  let vector = startOf(matrix.size);
  const inertia = new Float64Array(matrix.size);
  const force = new Float64Array(matrix.size);
  let left = floor;
  let right = high.at;
  // Halfway in √λ, in which roots are more evenly spaced.
  let shift = ((Math.sqrt(left) + Math.sqrt(right)) / 2) ** 2;
  for (let step = 0, fresh = true; step < MOST_STEPS; step++) {
    // 1. x ← D(σ)⁻¹M(σ)·x.
    const count = matrix.factorise(shift);
    let growth = 0;
    for (let again = fresh ? FIRST_SOLVES : 1; again > 0; again--) {
      matrix.apply(force, inertia, vector, shift);
      matrix.solve(inertia);
      growth = Vectors.normalise(inertia);
      vector.set(inertia);
    }
    // 2. λ = σ + xᵀDx/xᵀMx.
    const { energy, mass } = matrix.measure(vector, shift);
    const value = shift + energy / mass;
    const room = Math.min(value - floor, high.at - value);
    const near = isAlone ? NEAR_ENOUGH * room : NEAR * Math.min(room, matrix.clearance);
    const isMixed = isAlone && growth * room < LEAST_GROWTH;
    if (mass > 0 && Math.abs(value - shift) <= near && !isMixed) return { value, vector, room };
    // 3. The count at σ narrows the bracket. The next shift is λ if that lies inside, and otherwise the middle.
    if (count > low.count) right = shift;
    else left = shift;
    fresh = !(mass > 0 && value > left && value < right);
    shift = fresh ? (left + right) / 2 : value;
    if (fresh) vector = startOf(matrix.size);
  }
  return { left, right };
}

/**
 * A located root to full precision, with its error. This is `refine` for one vector, with a λ that follows the root.
 * The factorisation stays where it is, since only the residuals need be exact.
 */
export function polishRoot(matrix: MatrixFunction, { value, vector, room }: Located): Root | undefined {
  const residual = new Float64Array(vector.length);
  const inertia = new Float64Array(vector.length);
  let response: Float64Array | undefined;
  let best = { vector, value, error: Infinity };
  for (let step = 1, previous = Infinity, lambda = value; ; step++) {
    matrix.apply(residual, inertia, vector, lambda);
    const mass = Vectors.dot(vector, inertia);
    if (!(mass > 0)) return undefined;
    const offset = Vectors.dot(vector, residual) / mass;
    Vectors.addScaled(residual, -offset, inertia);
    // Olsen's correction, t = D⁻¹(r − αMx) with xᵀMt = 0.
    if (!response) matrix.solve((response = inertia.slice()));
    const correction = residual.slice();
    matrix.solve(correction);
    Vectors.addScaled(
      correction,
      -Vectors.dot(inertia, correction) / Vectors.dot(inertia, response),
      response,
    );
    const error = Math.abs(Vectors.dot(residual, correction)) / mass;
    const isNear = Math.abs(offset) <= NEAR * Math.min(room, matrix.clearance);
    if (isNear && !(best.error <= error)) best = { vector: vector.slice(), value: lambda + offset, error };
    Vectors.addScaled(vector, -1, correction);
    const change = Math.sqrt(Vectors.dot(correction, correction) / Vectors.dot(vector, vector));
    if (!Number.isFinite(change)) return undefined;
    if (isNear && isRefined(step, change, previous)) {
      const root = finishRoot(matrix, vector, lambda + offset, error);
      // A motion that the factorisation has wrong grows with each step, and then an earlier vector is better.
      const isWorse = error > best.error || Math.abs(root.value - lambda - offset) > root.error * root.value;
      const kept = isWorse ? finishRoot(matrix, best.vector, best.value, best.error) : root;
      return Math.abs(kept.value - value) + (isWorse ? best.error : error) < DRIFT * room ? kept : undefined;
    }
    previous = change;
    if (!isNear) lambda += offset;
    if (Math.abs(lambda - value) > DRIFT * room || (!isNear && step >= MOST_STEPS)) return undefined;
  }
}
