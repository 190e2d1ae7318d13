import { Vectors } from "@eigenframe/linalg/internal";
import { RequestError } from "@eigenframe/modal";
import type { ModesRequest, Monitor } from "@eigenframe/modal/internal";
import { ComplexRoots } from "@eigenframe/roots/internal";
import type { Complex } from "../../complex/numbers.js";
import { knownRoot, type ComplexRoot } from "./complex-root.js";
import { DampedProblem } from "./damped-problem.js";
import { Dashpots } from "../../harmonic/dashpots.js";
import type { Dynamics } from "../../harmonic/dynamics.js";
import { errorsOfRates, freeDecaysOf } from "./free-decays.js";
import { clearAbove, Region } from "./region.js";

const MOST_ROOTS = 2000;
/** With loss factors, a root whose frequency is below this share of its decay does not oscillate. */
export const SLIGHT = 1e-3;
/** Starts lie this far off the axes, relatively, so that none is a root. */
const ASIDE = 1e-4;

/** An undamped mode of unit mass: its frequency, and φᵀCφ. */
interface Undamped {
  readonly omega: number;
  readonly rate: number;
}

/** The undamped modes that are not at zero: `count` of them, or those up to `below`, and one more unless they end. */
function undampedUpTo({ undamped, problem }: Dynamics, request: ModesRequest, count: number) {
  const zeros = problem.zeroModes.length;
  const last = 1 + (request.below < Infinity ? undamped.countBelow(request.below) : zeros + count);
  const expected = Math.min(last, undamped.stiffness.total);
  if (expected > MOST_ROOTS)
    throw new RequestError(
      `That takes ${expected} damped modes, and at most ${MOST_ROOTS} are found at once. Ask for fewer.`,
    );
  const basis = undamped.modalBasis({
    ...request,
    from: 0,
    below: Infinity,
    count: last,
    vectors: true,
  }).modes;
  let dashpots: Dashpots | undefined;
  const modes = basis.slice(zeros, last).flatMap(({ omega, motion }): Undamped[] => {
    if (!motion) return [];
    if (dashpots?.subdivision !== motion.subdivision) dashpots = new Dashpots(motion.subdivision);
    const speeds = dashpots.weightedSpeeds(motion.x);
    return [{ omega, rate: Vectors.dot(speeds, speeds) }];
  });
  return { modes, ended: basis.length < last };
}

/**
 * Whether a root does not oscillate. A loss factor moves the real roots off the axis, most of them downwards. There
 * they are told from the lower images of modes by the phase of xᴴD′x = 2ms + c, which is nearer to real just when
 * c² > 4mk.
 */
export function isReal({ at: [re, im], slope }: ComplexRoot, mirrored: boolean): boolean {
  if (mirrored || im === 0) return im === 0;
  return Math.abs(im) < SLIGHT * Math.abs(re) || (im < 0 && Math.abs(slope[0]) > Math.abs(slope[1]));
}

/** The roots that are modes, by frequency. */
export const modesAmong = (roots: readonly ComplexRoot[], mirrored: boolean): ComplexRoot[] =>
  roots.filter((root) => root.at[1] > 0 && !isReal(root, mirrored)).sort((a, b) => a.at[1] - b.at[1]);

/** The decay rates near which overdamped modes have their roots, one for each power of ten. */
function likelyDecays(modes: readonly Undamped[]): number[] {
  const rates = modes.flatMap(({ omega, rate }) => (rate > omega ? [rate, omega ** 2 / rate] : []));
  return [...new Map(rates.map((rate) => [Math.round(Math.log10(rate)), rate])).values()];
}

/** All the roots found, and those of them in the region below `top` and within `decay` of the imaginary axis. */
export interface FoundRoots {
  readonly roots: readonly ComplexRoot[];
  readonly inside: ComplexRoot[];
  readonly top: number;
  readonly decay: number;
  readonly ended: boolean;
  readonly mirrored: boolean;
  /** If they come from so many undamped modes, and not from a contour. */
  readonly source?: { readonly method: "closed form" | "reduced"; readonly modes: number };
}

/**
 * The roots up to the last mode that a request wants, but no higher than the undamped mode after `count`.
 * A search of a larger region goes on from the roots that an `earlier` one found.
 */
export function searchRoots(
  dynamics: Dynamics,
  request: ModesRequest,
  count: number,
  earlier: readonly ComplexRoot[] | undefined,
  monitor: Monitor,
): FoundRoots {
  const { modes, ended } = undampedUpTo(dynamics, request, count);
  const omegas = modes.map(({ omega }) => omega);
  const decays = freeDecaysOf(dynamics);
  const rate = [...decays, ...modes].reduce((sum, each) => sum + each.rate, 0);
  const region = new Region(dynamics, { omegas, ended, rate }, request.below);
  dynamics.assembly.checkBelowLimit(region.radius ** 2);
  const known = earlier
    ? [...earlier]
    : dynamics.zeroRoots > 0
      ? [knownRoot([0, 0], 0, dynamics.zeroRoots)]
      : [];
  const estimates: ComplexRoot[] = [];
  const lowest = omegas.at(0) ?? region.ceiling;
  errorsOfRates(dynamics, earlier ? [] : decays, lowest).forEach(({ error, final }, i) =>
    (final ? known : estimates).push(knownRoot([-decays[i].rate, 0], error * decays[i].rate)),
  );
  const problem = new DampedProblem(dynamics, region.radius, lowest, monitor.checkpoint);
  const { mirrored } = problem;

  const topFor = (roots: readonly ComplexRoot[]) => {
    const found = modesAmong(roots, mirrored);
    monitor.done = found.length;
    const last = ended ? undefined : found.filter(({ at }) => at[1] >= request.from).at(request.count - 1);
    return clearAbove(Math.min(last?.at[1] ?? Infinity, region.ceiling), roots, request.clusterTolerance);
  };
  function* starts(roots: () => readonly ComplexRoot[]): Generator<Complex> {
    for (const [i, omega] of omegas.entries())
      if (omega < topFor(roots()) && modesAmong(roots(), mirrored).length <= i) yield [ASIDE * omega, omega];
    for (const decay of likelyDecays(modes)) if (decay < region.decay) yield [-decay, ASIDE * decay];
  }
  monitor.total = modes.length;
  const roots = ComplexRoots.inRegion(problem, { known, estimates, starts }, (found) =>
    region.upTo(topFor(found)),
  );
  const [top, { decay }] = [topFor(roots), region];
  const inside = roots.filter(({ at: [re, im] }) => Math.abs(re) < decay && im < top);
  return { roots, inside, top, decay, ended, mirrored };
}
