import { dot } from "@eigenframe/linalg/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { addScaled } from "@eigenframe/roots/internal";
import { addNodeLoads, type Loading } from "../statics/loads.js";
import { settledEnds } from "../statics/settlements.js";
import { imaginaryParts, interleave, realParts } from "./complex.js";
import type { Dynamics } from "./dynamics.js";
import { fixedEndForces } from "./fixed-ends.js";
import type { HarmonicSystem } from "./system.js";

/** The steady motion at one frequency. */
export interface Steady {
  readonly system: HarmonicSystem;
  readonly loading: Loading;
  readonly omega: number;
  readonly x: Float64Array;
  /** What settlements add to the end values of every piece. */
  readonly settled?: Float64Array;
  /** Those that the joints put on the ends of every piece. */
  readonly forces: Float64Array;
}

/** A frequency this near an undamped root, relatively, is that root. */
const RESONANCE = 1e-9;

/** About how far the nearest root that the motion holds is from λ, by a step of inverse iteration. */
function distanceToRoot(system: HarmonicSystem, x: Float64Array): number {
  const [force, re, im] = [0, 1, 2].map(() => new Float64Array(x.length / 2));
  system.factor.operator.apply(force, re, realParts(x), 0, false);
  system.factor.operator.apply(force, im, imaginaryParts(x), 0, false);
  const next = system.solve(interleave(re, im));
  return Math.sqrt(dot(x, x) / dot(next, next));
}

/** Solves D(iω)x = f, refining the forces until the joints are in equilibrium. */
export function steadyState(dynamics: Dynamics, loading: Loading, omega: number): Steady {
  const system = dynamics.upTo(omega);
  const at = `${(omega / (2 * Math.PI)).toPrecision(10)} Hz`;
  system.moveTo([0, omega]);
  system.factorise(dynamics.cap(omega));
  const real = new Float64Array(system.layout.size);
  addNodeLoads(real, dynamics.structure, loading);
  const moved = settledEnds(system.layout, loading);
  if (moved && system.loops.length > 0)
    throw new NoAnswerError(
      "Settlements cannot drive a model with feedback. Shake its base, or apply forces.",
    );
  const settled = moved && interleave(moved);
  const nodal = interleave(real);
  const forces = fixedEndForces(system, loading, settled);
  const x = new Float64Array(nodal.length);
  const unbalanced = () => {
    const residual = nodal.slice();
    addScaled(residual, -1, system.scatter(forces));
    return residual;
  };
  const unresisted = omega === 0 ? dynamics.vibration.zero.free : dynamics.idle;
  const load = realParts(unbalanced());
  if (unresisted.some((motion) => Math.abs(dot(motion, load)) > 1e-8 * Math.sqrt(dot(load, load)))) {
    throw new NoAnswerError(
      `The response at ${at} is unbounded: nothing resists the load. Add supports${omega ? "" : ", or start above 0 Hz"}.`,
    );
  }
  for (let step = 0; step < 12; step++) {
    const correction = system.solve(unbalanced());
    addScaled(x, 1, correction);
    system.addForces(forces, correction);
    if (step === 0 && distanceToRoot(system, x) < 2 * RESONANCE * omega ** 2) break;
    if (dot(correction, correction) <= 1e-14 * dot(x, x))
      return { system, loading, omega, x, settled, forces };
  }
  throw new NoAnswerError(
    `The response at ${at} is unbounded: that is an undamped resonance. Add damping, or leave the frequency out.`,
  );
}
