import { NoAnswerError } from "../no-answer.js";
import { expand, type Analytic } from "./function.js";
import { checkRange, type SearchRange } from "./range.js";

/** A point of a path with log f and its derivative there, each as real and imaginary parts. */
export interface LogSample {
  readonly z: readonly [number, number];
  readonly log: readonly [number, number];
  readonly slope: readonly [number, number];
}

/** The change of arg f between two samples, or nothing if f is not smooth enough between them to tell. */
function turnBetween(a: LogSample, b: LogSample): number | undefined {
  const [dx, dy] = [b.z[0] - a.z[0], b.z[1] - a.z[1]];
  const [re, im] = [(a.slope[0] + b.slope[0]) / 2, (a.slope[1] + b.slope[1]) / 2];
  const predicted = re * dy + im * dx;
  const seen = b.log[1] - a.log[1];
  const turn = seen + 2 * Math.PI * Math.round((predicted - seen) / (2 * Math.PI));
  const bend = Math.hypot(b.slope[0] - a.slope[0], b.slope[1] - a.slope[1]) * Math.hypot(dx, dy);
  const miss = Math.hypot(b.log[0] - a.log[0] - (re * dx - im * dy), turn - predicted);
  return bend < 1.5 && miss < 0.25 ? turn : undefined;
}

/**
 * The change of arg f along a path s ∈ [0, 1], or nothing if a root lies on it. Steps are halved until the
 * trapezoidal rule on f′/f predicts both parts of log f, so that no whole turn can pass unseen.
 */
export function phaseChange(
  sampleAt: (s: number) => LogSample,
  steps: number,
  shortest = 1e-14,
): number | undefined {
  const ahead = Array.from({ length: steps }, (_, i) => 1 - i / steps).map((s) => ({
    s,
    sample: sampleAt(s),
  }));
  let here = { s: 0, sample: sampleAt(0) };
  let total = 0;
  for (let next = ahead.at(-1); next; next = ahead.at(-1)) {
    const turn = turnBetween(here.sample, next.sample);
    if (turn !== undefined) {
      total += turn;
      here = next;
      ahead.pop();
    } else if (next.s - here.s < shortest) return undefined;
    else ahead.push({ s: (here.s + next.s) / 2, sample: sampleAt((here.s + next.s) / 2) });
  }
  return total;
}

/** As `countRoots`, but nothing where that throws. The upper half circle is enough, since f is real on the axis. */
export function tryCountRoots(f: Analytic, from: number, to: number): number | undefined {
  const radius = (to - from) / 2;
  const turn = phaseChange((s) => {
    const half = Math.sin((Math.PI * s) / 2) ** 2;
    const z = [to * (1 - half) + from * half, s < 1 ? radius * Math.sin(Math.PI * s) : 0] as const;
    const { values, logScale } = expand(f, z[0], 1, z[1]);
    const size = Math.hypot(values[0], values[1]);
    const [re, im, dRe, dIm] = values.map((value) => value / size);
    return {
      z,
      log: [Math.log(size) + logScale, Math.atan2(im, re)],
      slope: [dRe * re + dIm * im, dIm * re - dRe * im],
    };
  }, 4);
  return turn === undefined ? undefined : Math.round(turn / Math.PI) + 0;
}

/** The argument principle: how many roots, complex ones too, lie in the circle that has the range as its diameter. */
export function countRoots(f: Analytic, range: Pick<SearchRange, "from" | "to">): number {
  checkRange(range, []);
  const { from, to } = range;
  const count = tryCountRoots(f, from, to);
  if (count !== undefined) return count;
  throw new NoAnswerError(
    `The roots between ${from} and ${to} could not be counted: one lies on the edge, or rounding hides them.`,
  );
}
