import { Series } from "@eigenframe/linalg";
import { NUDGES } from "../counted/probe.js";
import { NoAnswerError } from "../no-answer.js";

/** A function that is real on the real axis and has no pole near it, written in the arithmetic of series. */
export type Analytic = (x: Series) => Series;

export interface Range {
  readonly from: number;
  readonly to: number;
  /** The absolute error of a root: by default 2e-11 of its size. */
  readonly epsilon?: number;
}

export interface SteppedRange extends Range {
  /** How many equal steps to scan the range in. */
  readonly steps: number;
}

/** The function's value and derivatives at a point. */
export function expand(f: Analytic, x: number, order: number, imaginary?: number): Series {
  const series = f(
    imaginary === undefined ? Series.variable(x, order) : Series.complexVariable(x, imaginary, order),
  );
  if (series.values.every(Number.isFinite)) return series;
  throw new NoAnswerError(`The function has no finite value at ${x}.`);
}

export function gridOf({ from, to, steps }: SteppedRange): number[] {
  if (!(from < to && Number.isFinite(to - from) && Number.isInteger(steps) && steps > 0)) {
    throw new RangeError("A scan needs finite from < to and a whole number of steps.");
  }
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}

export const toleranceIn = (low: number, high: number, epsilon?: number) =>
  Math.max(
    epsilon ?? 2e-11 * Math.max(Math.abs(low), Math.abs(high)),
    4 * Number.EPSILON * Math.max(-low, high),
  );

/** Whether the kth derivative is positive. Zero counts as negative, so that a root on a grid is found once. */
export const isPositive = (series: Series, k = 0) => series.values[k] > 0;

/** Schröder's step −g·g′/(g′² − g·g″) for the kth derivative g: quadratic at a root of any multiplicity. */
export function schroderStep({ values }: Series, k: number): number {
  if (values[k] === 0) return 0;
  const [slope, curvature] = [
    ((k + 1) * values[k + 1]) / values[k],
    ((k + 1) * (k + 2) * values[k + 2]) / values[k],
  ];
  return -slope / (slope * slope - curvature);
}

/** A point near `target` that is at least `clearance` from every root, judged by (log f)″ = −Σ 1/(x − root)². */
export function pointClearOfRoots(
  f: Analytic,
  target: number,
  room: number,
  clearance: number,
): number | undefined {
  return NUDGES.map((nudge) => target + nudge * room).find((x) => {
    const [value, slope, half] = expand(f, x, 2).values;
    return Math.abs((slope / value) ** 2 - (2 * half) / value) * clearance ** 2 < 1;
  });
}
