import { phaseChange, type LogSample } from "../analytic/winding.js";
import { NoAnswerError } from "../no-answer.js";
import { NUDGES } from "../nudges.js";

type Point = readonly [re: number, im: number];

interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export interface ComplexRoot {
  readonly at: Point;
  readonly multiplicity: number;
  /** Estimated, absolute. Two roots nearer than `radius` are one. */
  readonly error: number;
  readonly radius: number;
}

/** An analytic function of a complex variable, such as a determinant. */
export interface ComplexProblem {
  /** log |f| and arg f. */
  log(z: Point): Point;
  /** The roots that an iteration from a point leads to: none, one, or one with its mirror image. */
  converge(from: Point): ComplexRoot[];
}

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const holds = ({ left, right, bottom, top }: Box, [x, y]: Point) =>
  x > left && x < right && y > bottom && y < top;

/** The two parts of a box, cut across its longer side at `shift` from the middle. */
function cut(box: Box, shift: number): [Box, Box] {
  const { left, right, bottom, top } = box;
  if (right - left > top - bottom) {
    const x = (left + right) / 2 + shift;
    return [
      { ...box, right: x },
      { ...box, left: x },
    ];
  }
  const y = (bottom + top) / 2 + shift;
  return [
    { ...box, top: y },
    { ...box, bottom: y },
  ];
}

class BoxSearch {
  constructor(
    private readonly problem: ComplexProblem,
    readonly roots: ComplexRoot[],
  ) {}

  /** Whether an iteration from a point finds anything new. */
  tryFrom(start: Point): boolean {
    const isNew = ({ at, radius }: ComplexRoot) =>
      this.roots.every((known) => distance(known.at, at) > Math.max(radius, known.radius));
    const found = this.problem.converge(start).filter(isNew);
    this.roots.push(...found);
    return found.length > 0;
  }

  /** log f with the known roots divided out, which leaves it smooth. */
  private deflated(z: Point): Point {
    let [size, phase] = this.problem.log(z);
    for (const { at, multiplicity } of this.roots) {
      size -= multiplicity * Math.log(distance(z, at));
      phase -= multiplicity * Math.atan2(z[1] - at[1], z[0] - at[0]);
    }
    return [size, phase];
  }

  private sample(z: Point, step: number): LogSample {
    const [log, beside] = [this.deflated(z), this.deflated([z[0] + step, z[1]])];
    const turn = beside[1] - log[1];
    return {
      z,
      log,
      slope: [(beside[0] - log[0]) / step, (turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI))) / step],
    };
  }

  /** The argument principle: how many roots a box holds besides those known; nothing if one is on its edge. */
  missing({ left, right, bottom, top }: Box): number | undefined {
    const corners: Point[] = [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ];
    const step = 1e-4 * Math.min(right - left, top - bottom);
    let total = 0;
    for (let side = 0; side < 4; side++) {
      const [a, b] = [corners[side], corners[(side + 1) % 4]];
      const turn = phaseChange(
        (s) => this.sample([a[0] + s * (b[0] - a[0]), a[1] + s * (b[1] - a[1])], step),
        1,
        2e-4,
      );
      if (turn === undefined) return undefined;
      total += turn;
    }
    return Math.round(total / (2 * Math.PI)) + 0;
  }

  /** Finds what a box is missing: from its middle, and failing that in each half. */
  complete(box: Box, missing: number): void {
    const { left, right, bottom, top } = box;
    const held = () =>
      this.roots.reduce((sum, { at, multiplicity }) => sum + (holds(box, at) ? multiplicity : 0), 0);
    const wanted = held() + missing;
    const middle: Point = [(left + right) / 2, (bottom + top) / 2];
    if (missing > 0) this.tryFrom(middle);
    if (held() === wanted) return;
    const size = Math.max(right - left, top - bottom);
    for (const nudge of missing > 0 && size > 1e-11 * Math.hypot(...middle) ? NUDGES : []) {
      const halves = cut(box, size * (0.031 + nudge / 5));
      const first = this.missing(halves[0]);
      if (first === undefined) continue;
      this.complete(halves[0], first);
      this.complete(halves[1], wanted - held());
      return;
    }
    throw new NoAnswerError(
      `The roots found near ${middle[0].toPrecision(6)} + ${middle[1].toPrecision(6)}i do not agree with their count.`,
    );
  }
}

/**
 * Every root in a box, which is enlarged a little if a root lies on its edge. Iterations from the guesses find
 * most; the argument principle says how many more there are, and halving the box leads to those.
 */
export function rootsInBox(
  problem: ComplexProblem,
  known: readonly ComplexRoot[],
  guesses: readonly Point[],
  { left, right, bottom, top }: Box,
  onGuess = () => {},
) {
  const search = new BoxSearch(problem, [...known]);
  for (const guess of guesses) {
    search.tryFrom(guess);
    onGuess();
  }
  for (const factor of [1, 1.003, 1.011, 1.029]) {
    const box = {
      left: left * factor,
      right: right * factor,
      bottom: bottom < 0 ? bottom * factor : bottom / factor,
      top: top * factor,
    };
    const missing = search.missing(box);
    if (missing === undefined) continue;
    search.complete(box, missing);
    if (missing === 0 || search.missing(box) === 0)
      return { box, roots: search.roots.filter(({ at }) => holds(box, at)) };
  }
  throw new NoAnswerError("The complex roots could not be certified: rounding spoils their count.");
}
