// Spectrum slicing. Counts divide the spectrum into brackets, and the lowest is solved by whichever method suits it.
// A batch is given out only if it has as many roots as its counts say, so no choice made here can lose a root.
import { NoAnswerError } from "../no-answer.js";
import { Brackets, SLICE_ROOTS } from "./brackets.js";
import { clusterRoots, GUARD, isNarrow } from "./cluster.js";
import { locateRoot, polishRoot } from "./inverse-iteration.js";
import type { Batch, Count, CountedProblem, MatrixFunction } from "./problem.js";
import { singleRoots } from "./single-roots.js";
import { closedSlice, openSlice } from "./slice.js";

// These affect only speed.
/** The fewest roots that are worth a run of Lanczos, and the most that one may be asked for. */
const [FEWEST_FOR_LANCZOS, MOST_FOR_LANCZOS] = [4, 3 * SLICE_ROOTS];
/** After so many bisections in a row that part no roots, these are taken for a cluster. */
const MOST_STALLS = 2;
/** A cluster of more than so many roots, and so many times those wanted, is bisected until so many stalls in a row. */
const EXCESS = { fewest: 100, ofWanted: 4, stalls: 5 };
/** A small problem's bracket is solved whole if it has so many roots, of which no more than `unwanted` are not wanted. */
const WHOLE = { fewest: 3, most: 2 * SLICE_ROOTS, unwanted: 1 };

/** A search up the spectrum from a count. `wanted` is the index of the last root that is likely to be asked for. */
export class Search<Matrix extends MatrixFunction> {
  private readonly brackets: Brackets;
  /** How many bisections in a row have left the lowest roots together. */
  private stalls = 0;
  /** Lanczos has failed on the roots up to this index, and no open slice is tried below it again. */
  private failedBelow = 0;
  /** Whether a bracket may be divided by counts that have no bound on their rounding. */
  private mayCountPlainly: boolean;

  constructor(
    private readonly problem: CountedProblem<Matrix>,
    start: Count,
    private readonly wanted: number,
    end?: Count,
  ) {
    this.brackets = new Brackets(problem, start, wanted, end);
    this.mayCountPlainly = !problem.large && !end;
  }

  /** A search of the few roots between two counts, which bisection may have failed to part already. */
  static between<Matrix extends MatrixFunction>(
    problem: CountedProblem<Matrix>,
    low: Count,
    high: Count,
    hasStalled = false,
  ) {
    const bounded = { ...problem, within: problem.within.bind(problem), total: high.count, large: false };
    const search = new Search(bounded, low, high.count, high);
    if (hasStalled) search.stalls = MOST_STALLS;
    return search;
  }

  /** The roots, ascending, found as they are asked for. Each turn either finds some, or takes a count that narrows them. */
  *batches(): Generator<Batch<Matrix>, void> {
    const { problem, brackets } = this;
    while (brackets.low.count < problem.total) {
      // 1. Take a count above the roots found so far, unless there is one.
      if (brackets.isEmpty && !brackets.extend()) return;
      const { low } = brackets;

      // 2. In a large problem, put a shift among the next roots, and take as many as Lanczos converges on there.
      let batch: Batch<Matrix> | undefined;
      if (problem.large && low.count >= this.failedBelow) {
        const shift = brackets.placeShift();
        const below = shift.count - low.count;
        if (below > 0 && below <= MOST_FOR_LANCZOS && !isNarrow(problem, low, shift))
          batch = openSlice(problem, low, shift, this.wanted);
      }

      // In a small one, take all the roots of the lowest bracket one by one.
      const singles = this.singles(low, brackets.high);
      if (singles) {
        brackets.advanceTo(brackets.high);
        this.stalls = 0;
        yield* singles;
        continue;
      }

      // 3. Otherwise turn to the lowest bracket, and pass over it if it holds no root.
      if (!batch) {
        const { high } = brackets;
        // Roots that were taken for zero may lie above a count: see `rootsAboveZeros`.
        if (high.count < low.count && low.at > 0)
          throw new NoAnswerError("The count fell as the frequency rose: rounding has spoilt it.");
        // Beyond the wanted roots, a wider gap may be all that the caller needs, so an empty batch tells of it.
        const matrix =
          high.count === low.count &&
          low.count >= this.wanted &&
          low.at > 0 &&
          problem.within(high.at, high.at, true);
        if (matrix) batch = { matrix, roots: [], top: high };
        else if (high.count <= low.count) brackets.advanceTo(high);
        else batch = this.solveOrDivide(low, high);
        if (!batch) continue;
        this.stalls = 0;
      }
      brackets.advanceTo(batch.top);
      yield batch;
    }
  }

  /** It is not tried again once it has failed. */
  private singles(low: Count, high: Count): Batch<Matrix>[] | undefined {
    const { problem } = this;
    if (!this.mayCountPlainly || high.count > this.wanted + WHOLE.unwanted) return undefined;
    const count = high.count - low.count;
    if (count < WHOLE.fewest || count > WHOLE.most) return undefined;
    const found = singleRoots(problem, low, high, (from, to) =>
      Search.between(problem, from, to, true).batches(),
    );
    this.mayCountPlainly = found !== undefined;
    return found;
  }

  /** All the roots of the lowest bracket, or nothing if it had to be divided first. */
  private solveOrDivide(low: Count, high: Count): Batch<Matrix> | undefined {
    const { problem, brackets } = this;
    const count = high.count - low.count;
    const stalled = this.stalls >= MOST_STALLS;

    // 4. A bracket so narrow that D is linear across it is one cluster, of any multiplicity.
    //    Its cost may be cubic, so it is first bisected if far more roots lie in or beside it than are wanted.
    if (isNarrow(problem, low, high)) {
      const size = brackets.countUpTo(high.at + GUARD * (high.at - low.at)) - low.count;
      const isExcess = size > Math.max(EXCESS.fewest, EXCESS.ofWanted * (this.wanted - low.count));
      return isExcess && this.stalls < EXCESS.stalls
        ? this.bisect(low, high)
        : clusterRoots(problem, low, high);
    }

    // 5. In a large problem, try Lanczos from the middle of the bracket.
    if (problem.large && count >= FEWEST_FOR_LANCZOS && count <= MOST_FOR_LANCZOS && !stalled) {
      const batch = closedSlice(problem, low, high);
      if (batch) return batch;
    }
    this.failedBelow = Math.max(this.failedBelow, count <= MOST_FOR_LANCZOS ? high.count : low.count + 1);

    // 6. Inverse iteration finds a root that is alone, or one of several that bisection does not part.
    const matrix = count === 1 || stalled ? problem.within(low.at, high.at, false) : undefined;
    const located = matrix && locateRoot(matrix, low, high);
    if (located && "left" in located) {
      // It does not settle among crowded roots, but has come near them.
      if (count > 1 && brackets.narrow(located.left, located.right)) {
        this.stalls = 0;
        return undefined;
      }
    } else if (located && count === 1) {
      const root = polishRoot(matrix, located);
      if (root && root.value > low.at && root.value < high.at) return { matrix, roots: [root], top: high };
    } else if (located) {
      // Counts close on either side of it make a narrow bracket for step 4.
      this.stalls = 0;
      return brackets.enclose(located.value, matrix.clearance) ? undefined : clusterRoots(problem, low, high);
    }

    // 7. Bisect.
    return this.bisect(low, high);
  }

  /** Where rounding allows no count inside, the bracket is one cluster, and its roots are returned. */
  private bisect(low: Count, high: Count): Batch<Matrix> | undefined {
    const middle = this.brackets.divide(low, high, 0.5);
    if (!middle) return clusterRoots(this.problem, low, high);
    this.stalls = middle.count === low.count || middle.count === high.count ? this.stalls + 1 : 0;
    return undefined;
  }
}
