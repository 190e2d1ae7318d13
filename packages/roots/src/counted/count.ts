// A count taken close to a root can be wrong, since rounding may move the root across it. So each count comes with
// estimates of the distance to the nearest root and of how far rounding moves that, and is used only if it is clear.
import { Vectors } from "@eigenframe/linalg/internal";
import { NoAnswerError } from "../no-answer.js";
import { TRIAL_OFFSETS } from "../trial-offsets.js";
import type { CountedProblem, Count, MatrixFunction } from "./problem.js";

// These affect correctness.
/** A factorisation may move a root by this much of itself; the Rayleigh functional then errs by its square. */
const TOLERATED_NOISE = 3e-8;
/** Where less would be costly, it may move one by this much. The roots then need refinement, which measures their error. */
const COSTLY_NOISE = 1e-5;
/** A count is trusted if the nearest root is this many times further off than rounding moves it. */
const SAFETY = 20;
/** The steps of the power method behind each estimate. A root near enough to matter dominates after these. */
const POWER_STEPS = 2;
/** A count at a given point resolves this share of the distance to the nearest root, but no less than that share of λ. */
const RESOLUTION = { ofDistance: 0.1, least: 1e-13 };
/**
 * A reduction may soften stiff parts until a root above λ appears near 0, and the rounding measured is then only that
 * apparent root. It shows as rounding above this share of λ, and that many times what was expected.
 */
const SOFTENED = { ofLambda: 1e-12, ofExpected: 1e4 };

// These affect how near to a root a count can be taken.
/** Rounding that is measured at this many times what was expected comes from too great a reduction of the latter. */
const OVERDONE = 100;
const MOST_UNDOINGS = 3;

/** A factorisation at a point, with estimates of how far the nearest root is and how far rounding moves it. */
export interface BoundedCount extends Count {
  readonly distance: number;
  readonly noise: number;
}

/**
 * Inverse iteration, x ← D⁻¹M·x: the vector of the nearest root, its mass, and its distance. The `residual`
 * xᵀ(D·x − f) of the last solve is the energy that the factorisation's rounding has in fact added to that vector.
 */
function nearestRoot(matrix: MatrixFunction, at: number) {
  const force = new Float64Array(matrix.size);
  let [vector] = Vectors.random(1, matrix.size);
  let inertia: Float64Array = new Float64Array(matrix.size);
  let [growth, before, work] = [0, 0, 0];
  for (let step = 0; step < POWER_STEPS; step++) {
    matrix.apply(force, inertia, vector, at);
    before = Vectors.dot(vector, inertia);
    force.set(inertia);
    matrix.solve(inertia);
    [vector, inertia] = [inertia, vector];
    growth = Vectors.normalise(vector);
    work = growth > 0 ? Vectors.dot(vector, force) / growth : 0;
  }
  matrix.apply(force, inertia, vector, at);
  const mass = Math.abs(Vectors.dot(vector, inertia));
  // A far root with little mass can fill the vector's length. Measured by mass, the nearest root still shows.
  const byMass = matrix.hasPositiveMass && before > 0 ? Math.sqrt(mass / before) : 0;
  const residual = Math.abs(Vectors.dot(vector, force) - work);
  return { vector, mass, residual, distance: 1 / (growth * Math.max(byMass, 1)) };
}

/**
 * The power method on D⁻¹E, where E is the size of the factorisation's rounding. The count is right
 * unless rounding can make D singular, which needs a `ratio` of 1. This sees every motion, with mass or without.
 */
function weakestMotion(matrix: MatrixFunction) {
  const [vector] = Vectors.random(1, matrix.size);
  let ratio = 0;
  for (let step = 0; step < POWER_STEPS; step++) {
    Vectors.normalise(vector);
    const before = matrix.roundingError(vector);
    matrix.roundingForces(vector);
    matrix.solve(vector);
    ratio = before > 0 ? Math.sqrt(matrix.roundingError(vector) / before) : 0;
  }
  return { vector, ratio };
}

/** Factorises, and measures how sure the count is. Roots `resolution` away are to be counted rightly. */
export function countWithErrorBound(matrix: MatrixFunction, at: number, resolution: number): BoundedCount {
  for (let undone = 0; ;) {
    const tolerated = matrix.isCostlyToReduce ? COSTLY_NOISE : TOLERATED_NOISE;
    const allowed = Math.min(tolerated * at, resolution / SAFETY);
    const count = matrix.factorise(at);
    const [nearest, weakest] = [nearestRoot(matrix, at), weakestMotion(matrix)];
    const distance = Math.min(nearest.distance, at);
    const isNear = nearest.distance < 2 * at && nearest.mass > 0;
    const [expected, measured] = isNear
      ? [matrix.roundingError(nearest.vector) / nearest.mass, nearest.residual / nearest.mass]
      : [0, 0];
    const isSoftened = measured > Math.max(SOFTENED.ofLambda * at, SOFTENED.ofExpected * expected);
    if (isSoftened && matrix.confineReduction?.()) continue;
    const noise = Math.max(expected, measured, weakest.ratio * distance);
    const found = { at, count, distance, noise };
    if (noise <= allowed) return found;
    if (noise === measured && expected > 0 && measured > OVERDONE * expected) {
      // One error has fallen as the other rose, so their sum is least where they are equal.
      if (++undone > MOST_UNDOINGS || !matrix.undoReduction(Math.sqrt(measured / expected))) return found;
      continue;
    }
    const { vector } = noise === weakest.ratio * distance ? weakest : nearest;
    if (undone > 0 || !matrix.reduceRounding(vector, (matrix.roundingError(vector) * allowed) / noise))
      return found;
  }
}

/** Whether a count can be trusted, and no root lies within `clearance` of it. */
export const isClear = ({ distance, noise }: BoundedCount, clearance: number) =>
  distance >= Math.max(clearance, SAFETY * noise);

/** A count within `room` of `target` that no root is within `clearance` of, if there is such a point. */
export function countNear(
  problem: Pick<CountedProblem<MatrixFunction>, "within">,
  target: number,
  room: number,
  clearance: number,
): Count | undefined {
  // Where no point is clear of the poles after a single cut, as beside a mode that is confined to one end, cut finer.
  for (const finely of [false, true]) {
    for (const offset of TRIAL_OFFSETS) {
      const at = target + offset * room;
      if (finely && problem.within(at, at, false)) continue;
      const matrix = problem.within(at, at, finely);
      const found = matrix && countWithErrorBound(matrix, at, clearance);
      if (found && isClear(found, clearance)) return found;
    }
  }
  return undefined;
}

/** The number of roots below a given point, however near one is. */
export function countBelow(problem: CountedProblem<MatrixFunction>, at: number): number {
  const matrix = problem.within(at, at, true);
  if (!matrix)
    throw new NoAnswerError("The count could not be taken: the point is too high in the spectrum.");
  const first = countWithErrorBound(matrix, at, at);
  return isClear(first, 0)
    ? first.count
    : countWithErrorBound(matrix, at, Math.max(RESOLUTION.ofDistance * first.distance, RESOLUTION.least * at))
        .count;
}
