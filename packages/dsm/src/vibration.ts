import { findZeroModes, Layout, Operator, spansOf, type Frame, type ZeroModes } from "@eigenframe/modal";
import { NoAnswerError, normalise, randomVectors } from "@eigenframe/roots";
import { holding } from "./hold.js";
import { System } from "./system.js";

/** A frame made ready for counting: its zero modes are known, and nothing in it is unstable or adrift. */
export interface Vibration {
  readonly system: System;
  readonly zero: ZeroModes;
  /** For the zero modes' vectors. */
  readonly operator: Operator;
}

/** Factorises D(0), sharpened until rounding is small beside the softest motion. Returns its negative modes. */
export function factoriseStatic({ whole: view }: System): { unstable: number; singular: boolean } {
  for (;;) {
    const unstable = view.factorise(0);
    const [x] = randomVectors(1, view.size);
    for (let step = 0; step < 3; step++) {
      view.solve(x);
      normalise(x);
    }
    const energy = Math.abs(view.measure(x, 0).energy);
    const noise = view.noise(x);
    if (noise <= 1e-7 * energy || !view.sharpen(x, 1e-7 * energy))
      return { unstable, singular: noise > 0.01 * energy };
  }
}

function mayBeUnstable(frame: Frame): boolean {
  const negative = frame.structure.model.springs.some(({ stiffness }) => stiffness.some((k) => k < 0));
  return negative || spansOf(frame).some(({ channel }) => channel.pencil.rest.length > 0);
}

function assertStable(system: System): void {
  const { unstable, singular } = factoriseStatic(system);
  if (unstable === 0 && !singular) return;
  const state = singular
    ? "is on the point of buckling"
    : `has buckled, in ${unstable} ${unstable > 1 ? "modes" : "mode"}`;
  throw new NoAnswerError(
    `The structure ${state}, so it has no natural frequencies. Reduce its compression or its negative springs, or stiffen it.`,
  );
}

export function prepareVibration(frame: Frame, tick: () => void): Vibration {
  const layout = new Layout(frame);
  const operator = new Operator(layout);
  const zero = findZeroModes(operator);
  const held = (unknowns: readonly number[]) =>
    unknowns.length > 0 ? new System(holding(operator, unknowns), tick) : new System(frame, tick, layout);
  const system = held(zero.holdMassless);
  if (mayBeUnstable(frame)) assertStable(zero.modes.length > 0 ? held(zero.holdAll) : system);
  return { system, zero, operator };
}
