import { Vectors } from "@eigenframe/linalg/internal";
import { toHertz } from "@eigenframe/modal/internal";
import { NoAnswerError } from "@eigenframe/roots";
import type { Loading } from "../loads/loading.js";
import { imaginaryParts, interleave, realParts, type Complex } from "../complex/numbers.js";
import { pointAt, type Rayleigh } from "../complex/point.js";
import { Solution } from "../solution/solution.js";
import { strainStiffnesses } from "../solution/strains.js";
import type { Dynamics } from "./dynamics.js";
import type { HarmonicSystem } from "./harmonic-system.js";

/** A frequency this near an undamped root, relatively, is that root. */
export const RESONANCE = 1e-9;
/** Members are divided for frequencies in steps of this ratio, so that many share one system. It affects speed. */
const DIVISION_STEP = 2 ** 0.25;

/** Where inertia sets no limit on a sub-element's stiffness, it is this times the least stiffness. It affects speed. */
const STATIC_LIMIT = 1e3;

/** The factor by which the limit falls for a light motion, and how often. Together they cover a stub's inertia. */
const LOWERING = { factor: 1e-4, steps: 3 };

export function stiffnessLimitAt(dynamics: Dynamics, system: HarmonicSystem, omega: number): number {
  const limit = Math.max(dynamics.stiffnessLimit(omega), dynamics.soft.limit);
  if (limit < Infinity) return limit;
  return STATIC_LIMIT * strainStiffnesses(system).reduce((least, k) => Math.min(least, k), Infinity);
}

/** The next step up from a frequency, unless that comes near to where the members' poles accumulate. */
function stepAbove(omega: number, { undamped }: Dynamics): number {
  const step = DIVISION_STEP ** Math.ceil(Math.log(omega) / Math.log(DIVISION_STEP));
  return 2 * step ** 2 < undamped.stiffness.limit ? Math.max(step, omega) : omega;
}

/** M·x, and the norm of x in M. */
function inertiaOf({ factor }: HarmonicSystem, x: Float64Array) {
  const [force, re, im] = [0, 1, 2].map(() => new Float64Array(x.length / 2));
  factor.operator.apply(force, re, realParts(x), 0, false);
  factor.operator.apply(force, im, imaginaryParts(x), 0, false);
  const inertia = interleave(re, im);
  return { inertia, norm: Math.sqrt(Vectors.dot(x, inertia)) };
}

/** About how far the nearest root that the motion holds is from λ, by a step of inverse iteration. */
function distanceToRoot(system: HarmonicSystem, x: Float64Array): number {
  const { inertia, norm } = inertiaOf(system, x);
  return norm / inertiaOf(system, system.solve(inertia)).norm;
}

/** The system, factorised at s, and at a speed if it spins. */
export function factorisedAt(dynamics: Dynamics, s: Complex, rayleigh?: Rayleigh, speed = 0): HarmonicSystem {
  const point = pointAt(s, rayleigh);
  const lambda = Math.hypot(...point.lambda);
  const modulus = dynamics.modulusFor(point, speed);
  dynamics.assembly.checkBelowLimit(speed ? modulus ** 2 : lambda);
  const system = dynamics.upTo(stepAbove(modulus, dynamics));
  system.moveTo(s, rayleigh, speed);
  system.factorise(stiffnessLimitAt(dynamics, system, Math.sqrt(lambda)), dynamics.soft.held);
  return system;
}

const unboundedAt = (omega: number) => `The response at ${toHertz(omega).toPrecision(10)} Hz is unbounded`;

export const resonanceAt = (omega: number) =>
  new NoAnswerError(
    `${unboundedAt(omega)}: that is an undamped resonance. Add damping, or leave the frequency out.`,
  );

/**
 * The usual limit on stiffness suits motions that have a fair share of the inertia. Its rounding may swamp a far lighter
 * one, above all near its resonance. Refinement then fails, and the limit is lowered until it does not.
 */
function convergedSolution(
  dynamics: Dynamics,
  system: HarmonicSystem,
  loading: Loading,
  omega: number,
): Solution {
  let limit = stiffnessLimitAt(dynamics, system, omega);
  for (let step = 0; ; step++) {
    const solution = new Solution(system, loading, omega);
    if (solution.converged || step === LOWERING.steps) return solution;
    system.factorise((limit *= LOWERING.factor), dynamics.soft.held);
  }
}

/** The steady motion at one frequency. It can be read until the next one is solved. */
export function steadyState(
  dynamics: Dynamics,
  loading: Loading,
  omega: number,
  system = factorisedAt(dynamics, [0, omega]),
): Solution {
  if (loading.settlements.size > 0 && system.loops.length > 0)
    throw new NoAnswerError(
      "Settlements cannot drive a model with feedback or unsymmetric springs. Shake its base, or apply forces.",
    );
  const solution = convergedSolution(dynamics, system, loading, omega);
  if (solution.drivenAmong(omega === 0 ? dynamics.problem.free.all : dynamics.idle))
    throw new NoAnswerError(
      `${unboundedAt(omega)}: nothing resists the load. Add supports${omega ? "" : ", or start above 0 Hz"}.`,
    );
  if (!solution.converged || distanceToRoot(system, solution.x) < 2 * RESONANCE * omega ** 2)
    throw resonanceAt(omega);
  return solution;
}
