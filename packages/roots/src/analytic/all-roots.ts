import { NoAnswerError } from "../no-answer.js";
import { derivativeRoots, type Criteria, type MultipleRoot } from "./derivative.js";
import { expand, pointClearOfRoots, schroderStep, type Analytic } from "./function.js";
import { checkRange, toleranceIn, type SearchRange } from "./range.js";
import { countRoots, tryCountRoots } from "./winding.js";

/** Roots that rounding does not let be told apart are one, if they lie this close relatively. */
const BLURRED = 1e-6;

/** The middle of a cluster that a range is known to hold. */
function cluster(f: Analytic, { from, to }: SearchRange, multiplicity: number): MultipleRoot[] {
  const value = from + schroderStep(expand(f, from, 2), 0);
  return [{ value: value > from && value < to ? value : (from + to) / 2, multiplicity }];
}

/** The real roots of a range whose circle holds `count` roots. */
export function rootsCounted(f: Analytic, range: SearchRange & Criteria, count: number): MultipleRoot[] {
  if (count === 0) return [];
  const { from, to } = range;
  if (count < 0)
    throw new NoAnswerError(`The function has a pole near the range from ${from} to ${to}. Multiply it out.`);
  const found = derivativeRoots(f, { ...range, steps: 3 * count + 2 });
  const distinct = found.every(({ value }, i) => i === 0 || value > found[i - 1].value);
  if (distinct && found.reduce((sum, root) => sum + root.multiplicity, 0) === count) return found;
  const width = to - from;
  if (width < 20 * toleranceIn(from, to, range.epsilon)) return cluster(f, range, count);
  const middle = pointClearOfRoots(f, from + 0.49 * width, width / 4, (0.03 * width) / count);
  const [left, right] =
    middle === undefined ? [] : [tryCountRoots(f, from, middle), tryCountRoots(f, middle, to)];
  if (middle !== undefined && left !== undefined && right !== undefined) {
    return [
      ...rootsCounted(f, { ...range, to: middle }, left),
      ...rootsCounted(f, { ...range, from: middle }, right),
    ];
  }
  if (width < BLURRED * Math.max(-from, to)) return cluster(f, range, count);
  throw new NoAnswerError(`Rounding hides some of the ${count} roots between ${from} and ${to}.`);
}

/**
 * Every real root in a range, with its multiplicity, and with no step to choose. The determinant-differentiation
 * method must find as many as the argument principle counts; where it does not, the range is halved.
 */
export function allRoots(f: Analytic, range: SearchRange & Criteria): MultipleRoot[] {
  checkRange(range, ["epsilon", "alpha", "beta"]);
  return rootsCounted(f, range, countRoots(f, { from: range.from, to: range.to }));
}
