import { NoAnswerError } from "../no-answer.js";
import { isNarrow, linearRadius } from "./cluster.js";
import { countNear } from "./count.js";
import type { Count, CountedProblem, MatrixFunction } from "./problem.js";

// These affect only speed: they choose where to count, and any reliable count will do.
/** How many roots a slice of the spectrum aims at. */
export const SLICE_ROOTS = 56;
/** The shares of a slice's roots that should lie below its shift. A few `extra` roots are allowed beyond the most. */
const BELOW_SHIFT = { least: 0.45, aim: 0.7, most: 1.15, extra: 3 };
/** How many counts may be spent on placing a shift. */
const MOST_SHIFT_TRIES = 8;
/** Such a count divides its bracket at a share in these bounds. The lower one rises with each try. */
const SHIFT_SHARE = { least: 0.01, perTry: 0.04, most: 0.85 };
/** A small problem has no shift, and its next count aims at this share of a slice. */
const BEYOND_SLICE = 1.1;
/** A slice usually reaches this far above its shift, as a share of its width below. */
export const USUAL_EXTENT = 1.3;
/** The first count of a large problem lies at no more than this times a typical root. */
const FARTHEST_FIRST = 8;
/** In large frames the count grows about as this power of √λ. */
export const CROWDING = 1.4;
/** In a slender structure it grows more slowly, down to this power, as in a beam. */
const LEAST_CROWDING = 0.5;
/** In extrapolating that growth, a count of zero is taken as this. */
const LEAST_COUNT = 0.5;
/** A step up that passes no root is followed by one this many times as long, up to that many times λ. */
const [STEP_GROWTH, LONGEST_STEP] = [4, 100];
/** The relative step with which the search passes a crowding point. */
const STEP_AT_CROWDING = 1e-6;
/** A count above all others may move by this share of its step. */
const STEP_ROOM = 1 / 8;
/** A count keeps this share of its room, divided among the roots expected there, from every root. */
const CLEARANCE = { above: 0.01, inside: 0.02 };
/** Counts beside a root start at this share of the linear radius, move out by a factor, and keep a share of that clear. */
const BESIDE = { first: 0.9, growth: 8, clearance: 1 / 50 };

// These affect correctness: they say where the search ends, or can resolve no more.
/** Roots nearer than this to the point where they accumulate, relatively, are not looked for. */
const NEAREST_TO_LIMIT = 1e-7;
/** Within this share of that point, the search also ends where rounding allows no count. */
const HIDDEN_NEAR_LIMIT = 1e-6;
/** No count is taken with less relative room than this. */
const LEAST_ROOM = 1e-14;
/** Counts are taken between these values of λ, clear of underflow and overflow. */
const [LOWEST, HIGHEST] = [1e-300, 1e300];

const clamp = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);

/** The matrix of the lowest slice, which has no pole up to at least `extent` above its shift. */
export function lowestSliceMatrix<Matrix extends MatrixFunction>(
  problem: CountedProblem<Matrix>,
  shift: number,
  extent: number,
): Matrix | undefined {
  const usual = Math.min(USUAL_EXTENT * shift, (problem.limit - shift) / 2);
  return problem.within(0, shift + Math.max(extent, usual), true);
}

/** The counts of a search. Every root below `low` is found, and the counts above it bracket those to come. */
export class Brackets {
  /** Descending. */
  private readonly above: Count[];
  /** The least relative step to the next count above all others. */
  private leastStep = 0;

  constructor(
    private readonly problem: CountedProblem<MatrixFunction>,
    public low: Count,
    private readonly wanted: number,
    end?: Count,
  ) {
    this.above = end ? [end] : [];
  }

  get isEmpty(): boolean {
    return this.above.length === 0;
  }

  /** The top of the lowest bracket. */
  get high(): Count {
    return this.above[this.above.length - 1];
  }

  /** The highest count that has been taken up to a point. */
  countUpTo(at: number): number {
    return (this.above.find((count) => count.at <= at) ?? this.low).count;
  }

  /** Notes that every root below a count is found. */
  advanceTo(top: Count): void {
    this.low = top;
    while (!this.isEmpty && this.high.at <= top.at) this.above.pop();
  }

  /** Takes a count above the highest, `top`, by extrapolating the growth of the count. Nothing at the end of the spectrum. */
  extend(top = this.low): Count | undefined {
    const { problem } = this;
    const slice = this.sliceSize();
    const goal = Math.min(
      this.low.count + (problem.large ? BELOW_SHIFT.aim : BEYOND_SLICE) * slice + 1,
      problem.total,
    );
    const power = problem.large ? 2 / CROWDING : 2;
    const { crowdingPoint = Infinity, longestStep = LONGEST_STEP } = problem;
    const step = clamp((goal / Math.max(top.count, LEAST_COUNT)) ** power - 1, this.leastStep, longestStep);
    const first =
      problem.typical * Math.min(problem.large ? FARTHEST_FIRST : 1, goal / (problem.belowTypical ?? goal));
    const target = Math.min(
      top.at > 0 ? top.at * (1 + step) : first,
      (top.at + problem.limit) / 2,
      top.at + Math.max(Math.abs(crowdingPoint - top.at) / 2, STEP_AT_CROWDING * top.at),
    );
    if (target - top.at < NEAREST_TO_LIMIT * top.at && problem.limit < Infinity) return undefined;
    const room = STEP_ROOM * (target - top.at);
    // The first count of a large problem is likely to be the shift, so it is taken in the unknowns that its slice needs.
    const isShift = problem.large && top.at === 0;
    const source = isShift ? { within: (at: number) => lowestSliceMatrix(problem, at, 0) } : problem;
    const found =
      target < HIGHEST
        ? (countNear(source, target, room, (CLEARANCE.above * room) / slice) ??
          countNear(problem, target, room, 0))
        : undefined;
    const isAtLimit = target > (1 - HIDDEN_NEAR_LIMIT) * problem.limit;
    if (!found && (problem.mayRunOut || isAtLimit) && top.at > 0) return undefined;
    if (!found) throw new NoAnswerError("No reliable count could be taken: rounding hides the roots.");
    this.leastStep = found.count === top.count ? STEP_GROWTH * step : 0;
    this.above.unshift(found);
    return found;
  }

  /** Takes a count at a share of the way across the lowest bracket, in √λ. Nothing if rounding allows none there. */
  divide(low: Count, high: Count, share: number): Count | undefined {
    const target = (Math.sqrt(low.at) * (1 - share) + Math.sqrt(high.at) * share) ** 2;
    const room = Math.min(target - low.at, high.at - target) / 2;
    if (room < LEAST_ROOM * target || target < LOWEST) return undefined;
    const found = countNear(this.problem, target, room, (CLEARANCE.inside * room) / (high.count - low.count));
    if (found) this.above.push(found);
    return found;
  }

  /** Takes a count on each side of a root, as near as rounding allows. False if the bracket is no wider than that. */
  enclose(root: number, clearance: number): boolean {
    const before = this.above.length;
    const first = BESIDE.first * linearRadius(root, clearance);
    for (const edge of [this.high.at, this.low.at]) {
      let found: Count | undefined;
      for (let gap = first; !found && 2 * gap < Math.abs(edge - root); gap *= BESIDE.growth)
        found = countNear(this.problem, root + Math.sign(edge - root) * gap, gap / 2, BESIDE.clearance * gap);
      if (found) this.above.push(found);
    }
    return this.above.length > before;
  }

  /** Takes a count beyond each end of a range that seems to hold the lowest root. False if there is no room for any. */
  narrow(left: number, right: number): boolean {
    const before = this.above.length;
    const gap = Math.max(right - left, linearRadius(right, Infinity));
    for (const target of [right + gap, left - gap]) {
      const fits = target - gap > this.low.at && target + gap < this.high.at;
      const found = fits && countNear(this.problem, target, gap / 2, BESIDE.clearance * gap);
      if (found) this.above.push(found);
    }
    return this.above.length > before;
  }

  /** Takes and drops counts until the lowest lies well into the next slice, and returns that one. */
  placeShift(): Count {
    const { above, low, problem } = this;
    const slice = this.sliceSize();
    const least = Math.min(low.count + BELOW_SHIFT.least * slice, problem.total);
    const aim = low.count + BELOW_SHIFT.aim * slice;
    const most = low.count + BELOW_SHIFT.most * slice + BELOW_SHIFT.extra;
    let lower = low;
    for (let tries = 0; ; tries++) {
      while (!this.isEmpty && this.high.count < least) [lower] = above.splice(-1);
      const upper = above.at(-1);
      if (upper && upper.count <= most) return upper;
      if (tries >= MOST_SHIFT_TRIES || (upper && isNarrow(problem, lower, upper))) break;
      const power = lower.at === 0 ? this.crowdingAbove() : CROWDING;
      // Where roots thin out, a slice reaches few above its shift.
      const goal = power < CROWDING ? Math.min((aim * CROWDING) / power, low.count + slice + 1) : aim;
      const share = upper ? ((goal - lower.count) / (upper.count - lower.count)) ** (1 / power) : 0;
      const found = upper
        ? this.divide(
            lower,
            upper,
            clamp(share, SHIFT_SHARE.least + SHIFT_SHARE.perTry * tries, SHIFT_SHARE.most),
          )
        : this.extend(lower);
      if (!found) break;
    }
    // Too few roots below a shift cost less than too many.
    if (lower !== low) above.push(lower);
    return this.high;
  }

  /** The power of √λ by which the count grows between the two lowest counts above, if there are two. */
  private crowdingAbove(): number {
    if (this.above.length < 2) return CROWDING;
    const [far, near] = this.above.slice(-2);
    return clamp(
      (2 * Math.log(far.count / near.count)) / Math.log(far.at / near.at),
      LEAST_CROWDING,
      CROWDING,
    );
  }

  /** How many roots the next slice should hold, so that those still wanted fall into equal slices. */
  private sliceSize(): number {
    const remaining = Math.max(this.wanted - this.low.count, 1);
    return Math.ceil(remaining / Math.ceil(remaining / SLICE_ROOTS));
  }
}
