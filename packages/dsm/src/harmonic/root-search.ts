import type { Complex } from "@eigenframe/elements/internal";
import {
  checkBelowLimit,
  checkWhole,
  dampingOf,
  Monitor,
  type ModesRequest,
} from "@eigenframe/modal/internal";
import { rootsInBox, type ComplexRoot } from "@eigenframe/roots/internal";
import { spectrumOf } from "../spectrum.js";
import { dashpotMotion, Dynamics } from "./dynamics.js";
import { DampedProblem } from "./newton.js";

const MOST_ROOTS = 2000;

/** Undamped frequencies: `count` of them, or those up to `below`, and two more. Also their sum of φᵀCφ. */
function undampedUpTo({ undamped, vibration }: Dynamics, request: ModesRequest, count: number) {
  const zeros = vibration.zero.modes;
  const spectrum = spectrumOf(undamped, zeros.length, {
    ...request,
    from: 0,
    count: count + zeros.length + 2,
  });
  checkWhole("the number of damped modes", spectrum.expected, 0, MOST_ROOTS);
  const omegas: number[] = [];
  let rate = zeros.reduce(
    (sum, { vector }) => sum + dashpotMotion(vibration.operator.layout, vector).power,
    0,
  );
  for (const { operator, roots } of spectrum.batches) {
    for (const { value, vector } of roots) {
      const [omega, last = 0] = [Math.sqrt(value), omegas.at(-1)];
      const enough = request.below < Infinity ? last > request.below : omegas.length > count;
      if (enough && omega > 1.000001 * last) return { omegas, rate, next: omega };
      omegas.push(omega);
      rate += dashpotMotion(operator.layout, vector).power;
    }
  }
  return { omegas, rate };
}

/** The roots in a box around the undamped ones. An overdamped root decays about as fast as Σ φᵀCφ. */
export function searchRoots(
  dynamics: Dynamics,
  request: ModesRequest,
  count: number,
  widening: number,
  monitor: Monitor,
) {
  const { undamped, structure, zeroRoots } = dynamics;
  const { omegas, rate, next } = undampedUpTo(dynamics, request, count);
  const [low = rate || Math.sqrt(undamped.typical), last = low] = [omegas.at(0), omegas.at(-1)];
  const top =
    next === undefined
      ? Math.max(2 * widening * last, request.below < Infinity ? 1.1 * request.below : 0)
      : (last + next) / 2;
  const wide = Math.max(2 * top, Math.min(1.5 * rate, next === undefined ? Infinity : 20 * top));
  const modulus = 1.05 * Math.hypot(top, wide);
  checkBelowLimit(undamped.frame, modulus ** 2);
  const floor = 1e-6 * Math.min(low, rate || Infinity);
  const mirrored = !dampingOf(structure.model).includes("loss factors");
  const range = { floor: zeroRoots > 0 ? floor : 0, modulus, cap: dynamics.cap(low), mirrored };
  const problem = new DampedProblem(dynamics.upTo(modulus), range, monitor.tick);
  const known: ComplexRoot[] =
    zeroRoots > 0 ? [{ at: [0, 0], multiplicity: zeroRoots, error: 0, radius: floor }] : [];
  const guesses = [...omegas, ...(next ? [next] : [])].map((omega, i): Complex => [
    -1e-5 * omega * (1 + (i % 3)),
    omega,
  ]);
  monitor.total = guesses.length;
  const box = { left: -wide, right: wide, bottom: -0.37 * low, top };
  return {
    ...rootsInBox(problem, known, guesses, box, () => monitor.done++),
    ended: next === undefined,
    elastic: omegas.length,
  };
}
