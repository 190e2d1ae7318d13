// A search may start from roots that are only taken for zero, such as those of supports that are aligned to nine digits.
// D has them a little above zero, where they could pass for the next root, and so lose it.
import { NoAnswerError } from "../no-answer.js";
import { countNear } from "./count.js";
import type { Batch, Count, CountedProblem, MatrixFunction } from "./problem.js";
import { Search } from "./search.js";

// These affect only speed.
/** The factor between two counts that look for the gap, until it is bracketed. */
const STEP = 4;
/** A count may move by this share of the way to its bracket's end, and keeps that share of its room clear. */
const IN_BRACKET = { room: 1 / 2, clearance: 1 / 50 };
const MOST_COUNTS = 60;

/** A count that has just `zeros` roots below it, by bisection in log λ from a point near it. */
function gapAbove(problem: CountedProblem<MatrixFunction>, zeros: number, near: number): Count {
  let [low, high, at] = [0, Infinity, near];
  for (let tries = 0; tries < MOST_COUNTS; tries++) {
    const room = IN_BRACKET.room * Math.min(at - low, high - at);
    const found = countNear(problem, at, room, IN_BRACKET.clearance * room);
    if (!found) break;
    if (found.count === zeros) return found;
    if (found.count < zeros) low = found.at;
    else high = found.at;
    at = low === 0 ? high / STEP : high === Infinity ? low * STEP : Math.sqrt(low * high);
  }
  throw new NoAnswerError("No count parts the zero modes from the next: the model is too near a mechanism.");
}

/**
 * The roots above the lowest `zeros`, which are known to lie far below `bound`. If the next may not lie above that, the
 * first batch has no roots, but only a count between the two kinds.
 */
export function* rootsAboveZeros<Matrix extends MatrixFunction>(
  problem: CountedProblem<Matrix>,
  zeros: number,
  bound: number,
  wanted: number,
): Generator<Batch<Matrix>, void> {
  const batches = new Search(problem, { at: 0, count: zeros }, wanted).batches();
  const { done, value: first } = batches.next();
  if (done) return;
  const { matrix, roots, top } = first;
  if (top.count === zeros + roots.length && (roots.at(0)?.value ?? Infinity) > bound) {
    yield first;
    return yield* batches;
  }
  const gap = gapAbove(problem, zeros, (roots.at(0)?.value ?? top.at) / 2);
  yield { matrix, roots: [], top: gap };
  yield* new Search(problem, gap, wanted).batches();
}
