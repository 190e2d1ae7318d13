import { expand, isPositive, schroderStep, type Analytic } from "./function.js";
import { checkSteppedRange, gridOf, toleranceIn, type SteppedRange } from "./range.js";

export interface MultipleRoot {
  readonly value: number;
  readonly multiplicity: number;
}

/** The safety factors of Wang et al. (2024). */
export interface Criteria {
  /** A root of f′ is one of f if |f| ≤ α·|f′|·ε there: 1.5 by default. */
  readonly alpha?: number;
  /** Signs of derivatives are compared across ±β·ε: 1 by default. */
  readonly beta?: number;
}

/** Derivatives of higher order than this overflow so near a root. */
const HIGHEST_ORDER = 16;

/** Where the kth derivative changes sign in a bracket: Schröder's steps, and halving when they stray. */
function locate(
  f: Analytic,
  k: number,
  low: number,
  high: number,
  positiveAtLow: boolean,
  epsilon: number,
): number {
  let x = (low + high) / 2;
  let lastStep = high - low;
  while (high - low > epsilon / 8) {
    const series = expand(f, x, k + 2);
    const step = schroderStep(series, k);
    // The step also vanishes at an extremum, where Newton's does not.
    if (
      Math.abs(step) < epsilon / 16 &&
      Math.abs(series.values[k]) <= epsilon * Math.abs(series.values[k + 1])
    )
      return x + step;
    if (isPositive(series, k) === positiveAtLow) low = x;
    else high = x;
    const next =
      x + step > low && x + step < high && Math.abs(step) < lastStep / 2 ? x + step : (low + high) / 2;
    lastStep = Math.abs(next - x);
    x = next;
  }
  return x;
}

/**
 * At a root of multiplicity m the derivatives m − 1, m − 3, … change sign. So does f″ at every root of sin x,
 * and therefore the derivative before each must also vanish, by the criterion for an even root.
 */
function multiplicityAt(f: Analytic, x: number, least: number, width: number, alpha: number): number {
  let multiplicity = least;
  for (; multiplicity < HIGHEST_ORDER; multiplicity += 2) {
    const k = multiplicity + 1;
    const after = expand(f, x + width, k);
    if (Math.abs(after.values[k - 1]) > alpha * k * Math.abs(after.values[k]) * width) break;
    if (isPositive(expand(f, x - width, k), k) === isPositive(after, k)) break;
  }
  return multiplicity;
}

/**
 * The determinant-differentiation method of Wang et al. (2024): odd roots from the sign changes of f, even roots
 * from those of f′, and multiplicities from those of higher derivatives. Where f′ turns between two close roots,
 * both are found as well.
 */
export function derivativeRoots(f: Analytic, scan: SteppedRange & Criteria): MultipleRoot[] {
  checkSteppedRange(scan, ["alpha", "beta"]);
  const { alpha = 1.5, beta = 1 } = scan;
  const grid = gridOf(scan);
  // A root on the grid has no sign, so step just off it.
  const samples = grid.map((x, i) => {
    const series = expand(f, x, 1);
    if (series.values[0] !== 0) return series;
    grid[i] += (1e-3 * (scan.to - scan.from)) / scan.steps;
    return expand(f, grid[i], 1);
  });
  return grid.slice(1).flatMap((high, i) => {
    const [low, left, right] = [grid[i], samples[i], samples[i + 1]];
    const epsilon = toleranceIn(low, high, scan.epsilon);
    const positive = isPositive(left);
    const root = (value: number, least: number) => ({
      value,
      multiplicity: multiplicityAt(f, value, least, beta * epsilon, alpha),
    });
    const odd = (from: number, to: number, positiveAtFrom: boolean) =>
      root(locate(f, 0, from, to, positiveAtFrom, epsilon), 1);
    if (positive !== isPositive(right)) return [odd(low, high, positive)];
    const dips = isPositive(left, 1) !== positive && isPositive(right, 1) === positive;
    if (!dips) return [];
    const turn = locate(f, 1, low, high, !positive, epsilon);
    // The criterion is made for a point whose error is about ε, and `turn` is far better than that.
    const [value, slope] = expand(f, turn + epsilon / 2, 1).values;
    if (Math.abs(value) <= alpha * Math.abs(slope) * epsilon) return [root(turn, 2)];
    return value > 0 === positive ? [] : [odd(low, turn, positive), odd(turn, high, !positive)];
  });
}
