import { dot } from "@eigenframe/linalg/internal";
import { NoAnswerError } from "../no-answer.js";
import { NUDGES } from "../nudges.js";
import type { CountedProblem, Probe, SmoothView } from "./problem.js";
import { normalise, randomVectors } from "./vectors.js";

/** A factorisation may move a root by this much of itself; the Rayleigh functional then errs by its square. */
const TOLERATED_NOISE = 3e-8;
const SAFETY = 20;

/** A factorisation at a point, with estimates of how far the nearest root is and how far rounding moves it. */
export interface Reading extends Probe {
  readonly distance: number;
  readonly noise: number;
}

/** Factorises, and runs two steps of inverse iteration. Roots `resolution` away are to be counted rightly. */
export function read(view: SmoothView, at: number, resolution: number): Reading {
  const force = new Float64Array(view.size);
  for (;;) {
    const count = view.factorise(at);
    let [x] = randomVectors(1, view.size);
    let inertia: Float64Array = new Float64Array(view.size);
    let growth = 0;
    for (let step = 0; step < 2; step++) {
      view.apply(force, inertia, x, at);
      view.solve(inertia);
      [x, inertia] = [inertia, x];
      growth = normalise(x);
    }
    view.apply(force, inertia, x, at);
    const mass = Math.abs(dot(x, inertia));
    if (mass === 0) return { at, count, distance: Infinity, noise: 0 };
    const noise = view.noise(x) / mass;
    const allowed = Math.min(TOLERATED_NOISE * at, resolution / SAFETY);
    if (noise <= allowed || !view.sharpen(x, allowed * mass))
      return { at, count, distance: 1 / growth, noise };
  }
}

export const isClear = ({ distance, noise }: Reading, clearance: number) =>
  distance >= Math.max(clearance, SAFETY * noise);

/** A count within `room` of `target` that no root is within `clearance` of: counts beside a root can be wrong. */
export function probeNear<View extends SmoothView>(
  problem: CountedProblem<View>,
  target: number,
  room: number,
  clearance: number,
): Probe | undefined {
  for (const nudge of NUDGES) {
    const at = target + nudge * room;
    const view = problem.within(at, at, false);
    const reading = view && read(view, at, clearance);
    if (reading && isClear(reading, clearance)) return reading;
  }
  return undefined;
}

/** The number of roots below a given point, however near one is. */
export function countBelow<View extends SmoothView>(problem: CountedProblem<View>, at: number): number {
  const view = problem.within(at, at, true);
  if (!view) throw new NoAnswerError("The count could not be taken: the point is too high in the spectrum.");
  const first = read(view, at, at);
  return isClear(first, 0) ? first.count : read(view, at, Math.max(first.distance / 10, 1e-13 * at)).count;
}
