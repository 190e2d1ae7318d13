import { expand, isPositive, type Analytic } from "./function.js";
import { checkSteppedRange, gridOf, toleranceIn, type SteppedRange } from "./range.js";

/** Scans for changes of sign and halves each. It misses every root of even multiplicity, and any pair within a step. */
export function bisectionRoots(f: Analytic, scan: SteppedRange): number[] {
  checkSteppedRange(scan);
  const grid = gridOf(scan);
  const signs = grid.map((x) => isPositive(expand(f, x, 0)));
  return grid.slice(1).flatMap((high, i) => {
    if (signs[i] === signs[i + 1]) return [];
    let low = grid[i];
    for (const epsilon = toleranceIn(low, high, scan.epsilon); high - low > epsilon;) {
      const middle = (low + high) / 2;
      if (isPositive(expand(f, middle, 0)) === signs[i]) low = middle;
      else high = middle;
    }
    return [(low + high) / 2];
  });
}
