import { countBelow, countNear } from "./count.js";
import type { Batch, Count, CountedProblem, MatrixFunction } from "./problem.js";
import { Search } from "./search.js";
import { successiveLinearProblems, type Iteration } from "./successive.js";
import { rootsAboveZeros } from "./zero-roots.js";

/**
 * Counts and finds the roots of det D(λ) = 0, in order and with none missed, each with its vector and its error.
 *
 * D must be real and symmetric, and each factorisation must give the number of roots below its λ (Wittrick and Williams
 * 1971). Roots may be multiple or crowded, and D may have poles. `problem.ts` has all that a problem implements, and
 * `search.ts` has the steps.
 *
 *     const finder = new RootFinder(problem);
 *     finder.countBelow(100); // the number of roots below λ = 100
 *     for (const { roots, top } of finder.rootsAbove({ at: 0, count: 0 }, 10)) {
 *       console.log(roots.map(({ value }) => value));
 *       if (top.count >= 10) break;
 *     }
 */
export class RootFinder<Matrix extends MatrixFunction> {
  constructor(private readonly problem: CountedProblem<Matrix>) {}

  /** The number of roots below a given point, however near one is. */
  countBelow(at: number): number {
    return countBelow(this.problem, at);
  }

  /** A count within `room` of `target` that no root is within `clearance` of, if there is such a point. */
  countNear(target: number, room: number, clearance: number): Count | undefined {
    return countNear(this.problem, target, room, clearance);
  }

  /**
   * The roots above a count, ascending and complete, for as long as the caller goes on asking. `wanted` is the
   * index of the last one that it expects to ask for. The roots of a count at 0 may in fact lie above it, but far below `zeroBound`.
   */
  rootsAbove(start: Count, wanted: number, zeroBound = 0): Generator<Batch<Matrix>, void> {
    return start.at === 0 && start.count > 0
      ? rootsAboveZeros(this.problem, start.count, zeroBound, wanted)
      : new Search(this.problem, start, wanted).batches();
  }

  /** The roots between two counts. */
  rootsBetween(low: Count, high: Count): Generator<Batch<Matrix>, void> {
    return Search.between(this.problem, low, high).batches();
  }

  /** The same roots as `rootsAbove`, by successive linear problems. Each step is added to `history`. */
  rootsByIteration(start: Count, history: Iteration[]): Generator<Batch<Matrix>, void> {
    return successiveLinearProblems(this.problem, start, history);
  }
}
