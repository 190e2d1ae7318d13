// Many roots from one factorisation. Across a slice of the spectrum D(λ) is approximated by a linear pencil, which
// Lanczos solves. Its vectors then give the roots of D itself, and counts confirm that none is missing.
import { TRIAL_OFFSETS } from "../trial-offsets.js";
import { CROWDING, lowestSliceMatrix, USUAL_EXTENT } from "./brackets.js";
import { countNear, countWithErrorBound, isClear } from "./count.js";
import { CLOSE, finishSlice } from "./finish-slice.js";
import { Lanczos, TOLERANCE, type Approximation } from "./lanczos.js";
import type { Batch, Count, CountedProblem, MatrixFunction } from "./problem.js";

// These affect only speed: a slice that disagrees with its counts, or whose error is too large, is solved another way.
/** Roots at zero lie below this share of the first shift, and must not round into the slice. */
const ZERO = 1e-6;
/** A root at λ far below the shift σ needs a residual smaller by weight·√(σ/λ), where λ/σ counts as at least `least`. */
const FAR_BELOW = { weight: 0.03, least: 1e-10 };
/** A pencil with fewer unknowns has no room for the blocks of a Krylov basis. */
const LEAST_SIZE = 40;
/** The shift of a closed slice may move by this share of its width, to keep that share of the roots' spacing from them. */
const SHIFT = { room: 0.1, clearance: 0.01 };
/** An open slice may end this far above its shift, as a share of its width below: with more roots wanted, and without. */
const EXTENT = { further: USUAL_EXTENT, last: 0.3 };
/** A lowest slice that aims to finish ends where the count should reach its aim, times a margin, and within this bound. */
const LOWEST_EXTENT = { margin: 1.15, most: 2 };
/** It aims to finish the search if the roots wanted are fewer than this times those below the shift, and so many more. */
const FINISH = { ratio: 2.3, extra: 30 };
/** It expects at least this times the roots below its shift. */
const LEAST_EXPECTED = 1.2;
/** The lowest slice wastes no work on roots below itself, and so goes on for up to this many. */
const MOST_IN_LOWEST = 120;
/** Once those below the shift have converged, the basis may grow by so many vectors for each root still aimed at, and so many more. */
const PATIENCE = { perRoot: 3, extra: 24 };
/** A slice ends in a gap of at least this share of the roots' spacing, and that many times the next root's error. */
const GAP = { ofSpacing: 0.2, ofError: 10 };
/** A count in a gap may move by this share of the room on either side, and keeps that share clear. */
const IN_GAP = { room: 1 / 2, clearance: 1 / 16 };

/** With this much relative room on either side, a count needs no bound on its rounding. It affects correctness. */
const WIDE_GAP = 1e-4;

/** The offset from a shift below which roots belong to earlier slices. */
const floorOf = (low: Count, shift: number) => (low.at || (low.count > 0 ? ZERO : -ZERO) * shift) - shift;

/** The largest residual, each weighted by what it does to the relative error of its root. */
function worstResidual(found: readonly Approximation[], shift: number): number {
  const weightOf = (offset: number) =>
    FAR_BELOW.weight * Math.sqrt(shift / Math.max(shift + offset, FAR_BELOW.least * shift));
  return Math.max(0, ...found.map(({ residual, offset }) => residual * Math.max(1, weightOf(offset))));
}

/** All the roots between two counts, or nothing if one factorisation does not give them. */
export function closedSlice<Matrix extends MatrixFunction>(
  problem: CountedProblem<Matrix>,
  low: Count,
  high: Count,
): Batch<Matrix> | undefined {
  const matrix = problem.within(low.at, high.at, true);
  if (!matrix) return undefined;
  const [count, width] = [high.count - low.count, high.at - low.at];

  // 1. Factorise D(σ) near the middle, clear of the roots, and approximate D(λ) by K − (λ − σ)·M.
  const clearance = (SHIFT.clearance * width) / count;
  const shift = TRIAL_OFFSETS.map((offset) => low.at + width * (0.5 + SHIFT.room * offset)).find((at) =>
    isClear(countWithErrorBound(matrix, at, clearance), clearance),
  );
  const pencil = shift === undefined ? undefined : matrix.linearise(low.at, high.at, true);
  if (shift === undefined || !pencil || pencil.size < LEAST_SIZE) return undefined;

  // 2. Iterate until as many roots have converged in the slice as were counted.
  const lanczos = new Lanczos(pencil, {
    floor: floorOf(low, shift),
    expected: count,
    most: count,
    reorthogonalisation: "full",
  });
  for (let found = lanczos.start(); found;) {
    const inside = found.filter(({ offset }) => offset < high.at - shift);
    const residual = inside.length === count ? worstResidual(inside, shift) : 1;
    if (residual < TOLERANCE) {
      // 3. Finish them on D itself.
      const roots = finishSlice(matrix, lanczos.withVectors(inside), shift, low, high.at);
      return roots && { matrix, roots, top: high };
    }
    found = lanczos.resume(residual);
  }
  return undefined;
}

/** What is asked of an open slice. Its roots are numbered from its low end. */
interface Goal {
  readonly shift: number;
  /** The largest offset from the shift at which the linear pencil holds. */
  readonly extent: number;
  /** How many roots lie below the shift, how many are still wanted, and how many this slice hopes for. */
  readonly known: number;
  readonly needed: number;
  readonly aim: number;
}

/** Where an open slice can end: after `take` roots, and in the gap between two offsets if that is above the shift. */
interface Ending {
  readonly take: number;
  readonly gap: readonly [number, number];
}

/** The last wide gap that follows converged roots. The next root need only be known well enough to tell the gap. */
function lastEnding(found: readonly Approximation[], { shift, extent, known, needed }: Goal): Ending {
  let ending: Ending = { take: known, gap: [0, 0] };
  for (let i = known; i + 1 < found.length && ending.take < needed; i++) {
    const edge = found[i].offset;
    if (!(found[i].residual < TOLERANCE && edge < extent)) break;
    const { offset, residual } = found[i + 1];
    const least = i + 1 < needed ? (GAP.ofSpacing * edge) / (i + 1 - known) : CLOSE * shift;
    if (offset - edge > Math.max(least, GAP.ofError * residual * offset))
      ending = { take: i + 1, gap: [edge, Math.min(offset, extent)] };
  }
  return ending;
}

/** Iterates until every root below the shift has converged, and then for a while on those above it. */
function converge(lanczos: Lanczos, goal: Goal) {
  const { shift, extent, known, aim } = goal;
  let largestBasis = Infinity;
  for (let found = lanczos.start(); found;) {
    const complete = found.findIndex(({ offset }) => offset > 0) === known;
    let residual = complete ? worstResidual(found.slice(0, known), shift) : 1;
    if (residual < TOLERANCE) {
      const { take, gap } = lastEnding(found, goal);
      largestBasis = Math.min(largestBasis, lanczos.size + PATIENCE.perRoot * (aim - take) + PATIENCE.extra);
      residual = worstResidual(
        found.slice(take, aim + 1).filter(({ offset }) => offset < extent),
        shift,
      );
      if (take >= aim || lanczos.size >= largestBasis || lanczos.isFull || residual < TOLERANCE)
        return { found: found.slice(0, take), gap };
    }
    found = lanczos.resume(residual);
  }
  return undefined;
}

/** The count in the middle of a gap that is 2·room wide. */
function countInGap(problem: CountedProblem<MatrixFunction>, at: number, room: number): Count | undefined {
  const matrix = room > WIDE_GAP * at ? problem.within(at, at, false) : undefined;
  return matrix
    ? { at, count: matrix.factorise(at) }
    : countNear(problem, at, IN_GAP.room * room, IN_GAP.clearance * room);
}

/**
 * The roots from one count to somewhat above a second, whose factorisation is reused as the shift, and up to the index
 * `wanted` if that is near. The slice ends in whatever gap suits. Nothing if the count there does not confirm it.
 */
export function openSlice<Matrix extends MatrixFunction>(
  problem: CountedProblem<Matrix>,
  low: Count,
  shift: Count,
  wanted: number,
): Batch<Matrix> | undefined {
  const [known, needed] = [shift.count - low.count, wanted - low.count];
  const canFinish = needed < FINISH.ratio * known && needed < known + FINISH.extra;
  const aim = Math.max(known, canFinish ? needed : low.at === 0 ? Math.min(needed, MOST_IN_LOWEST) : 0);
  const share =
    needed <= known
      ? EXTENT.last
      : canFinish && low.at === 0
        ? Math.min(LOWEST_EXTENT.margin * (needed / known) ** (2 / CROWDING) - 1, LOWEST_EXTENT.most)
        : EXTENT.further;
  const extent = Math.min(Math.max(share, EXTENT.last) * (shift.at - low.at), (problem.limit - shift.at) / 2);

  // 1. Factorise D(σ), unless the count has just done so, and approximate D(λ) by K − (λ − σ)·M.
  const matrix =
    low.at === 0
      ? lowestSliceMatrix(problem, shift.at, extent)
      : problem.within(low.at, shift.at + extent, true);
  if (!matrix || (!matrix.isFactorisedAt(shift.at) && matrix.factorise(shift.at) !== shift.count))
    return undefined;
  const pencil = matrix.linearise(low.at, shift.at + extent, false);
  if (!pencil || pencil.size < LEAST_SIZE) return undefined;

  // 2. Iterate, and choose the gap to end in.
  const expected = Math.max(canFinish ? aim : 0, LEAST_EXPECTED * known);
  const lanczos = new Lanczos(pencil, {
    floor: floorOf(low, shift.at),
    expected,
    most: Math.max(aim, expected),
    reorthogonalisation: "partial",
  });
  const converged = converge(lanczos, { shift: shift.at, extent, known, needed, aim });
  if (!converged) return undefined;
  const { found, gap } = converged;
  const room = (gap[1] - gap[0]) / 2;
  const edge = found.length > known ? shift.at + gap[0] + room : shift.at;

  // 3. Finish the roots on D itself.
  const roots = finishSlice(matrix, lanczos.withVectors(found), shift.at, low, edge);
  if (!roots) return undefined;

  // 4. Confirm them by a count in the gap.
  const top = found.length === known ? shift : countInGap(problem, edge, room);
  return top?.count === low.count + roots.length ? { matrix, roots, top } : undefined;
}
