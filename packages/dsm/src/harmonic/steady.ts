import { dot } from "@eigenframe/linalg/internal";
import { toHertz } from "@eigenframe/modal/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { addScaled } from "@eigenframe/roots/internal";
import { addNodeLoads, type Loading } from "../statics/loads.js";
import { settledEnds } from "../statics/settlements.js";
import { imaginaryParts, interleave, product, realParts } from "./complex.js";
import type { Dynamics } from "./dynamics.js";
import { fixedEndForces } from "./fixed-ends.js";
import { nodeLoadsAt, type NodeLoads } from "./node-loads.js";
import type { HarmonicSystem } from "./system.js";

/** The steady motion at one frequency. */
export interface Steady {
  readonly system: HarmonicSystem;
  readonly loading: Loading;
  /** Those on the nodes at this frequency, unbalances included. */
  readonly nodeLoads: NodeLoads;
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

function onUnknowns({ layout }: HarmonicSystem, nodeLoads: NodeLoads): Float64Array {
  const [re, im] = nodeLoads.map((loads) => {
    const forces = new Float64Array(layout.size);
    addNodeLoads(forces, layout.frame.structure, loads);
    return forces;
  });
  return interleave(re, im);
}

/** Whether a complex load does work on any of some real motions. */
function worksOnAny(motions: readonly Float64Array[], load: Float64Array): boolean {
  const noise = 1e-8 * Math.sqrt(dot(load, load));
  return motions.some((motion) => Math.hypot(...product(interleave(motion), load)) > noise);
}

/** Solves D(iω)x = f, refining the forces until the joints are in equilibrium. */
export function steadyState(dynamics: Dynamics, loading: Loading, omega: number): Steady {
  const system = dynamics.upTo(omega);
  const at = `${toHertz(omega).toPrecision(10)} Hz`;
  system.moveTo([0, omega]);
  system.factorise(dynamics.cap(omega));
  const nodeLoads = nodeLoadsAt(loading, omega);
  const nodal = onUnknowns(system, nodeLoads);
  const moved = settledEnds(system.layout, loading);
  if (moved && system.loops.length > 0)
    throw new NoAnswerError(
      "Settlements cannot drive a model with feedback. Shake its base, or apply forces.",
    );
  const settled = moved && interleave(moved);
  const forces = fixedEndForces(system, loading, settled);
  const x = new Float64Array(nodal.length);
  const unbalanced = () => {
    const residual = nodal.slice();
    addScaled(residual, -1, system.scatter(forces));
    return residual;
  };
  const unresisted = omega === 0 ? dynamics.vibration.zero.free : dynamics.idle;
  if (worksOnAny(unresisted, unbalanced())) {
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
      return { system, loading, nodeLoads, omega, x, settled, forces };
  }
  throw new NoAnswerError(
    `The response at ${at} is unbounded: that is an undamped resonance. Add damping, or leave the frequency out.`,
  );
}
