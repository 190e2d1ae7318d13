// A stiff part that soft ones carry moves far more than it deforms, so the rounding of its motion is a large error in
// its strains. Refinement removes what upsets a joint's balance, but in a redundant part a self-stress is left. The
// cure is to take the strains from a small motion y that deforms the stiff part alike, without carrying it along.
import { Vectors } from "@eigenframe/linalg/internal";
import { connectedGroups } from "@eigenframe/model/internal";
import type { Equilibrium } from "./equilibrium.js";
import { largestOf, MOST_MISFIT, solveWithStrains, strainStiffnesses, termSizes } from "./strains.js";
import type { System } from "./system.js";

/** A stiffness this far above the largest force over the largest motion loses five digits. It affects accuracy. */
const STIFF = 1e5;
/** The gap in stiffness above which a part is tried when the one that holds it has failed. It affects accuracy. */
const FAR_STIFFER = 100;
/** Enough to reach rounding at the slowest rate that is accepted. */
const MOST_STEPS = 50;
const SLOWEST_RATE = 0.7;

/** The least stiffness of the stiff part: that after the widest gap which starts under STIFF·soft. */
function leastStiff(ascending: Float64Array, soft: number): number {
  let [least, widest, last] = [Infinity, 0, soft];
  for (const stiffness of ascending) {
    if (stiffness <= soft) continue;
    if (last > STIFF * soft) break;
    if (stiffness / last > widest) [least, widest] = [stiffness, stiffness / last];
    last = stiffness;
  }
  return least;
}

/**
 * Solves B·y = e for the stiff strains by y += D⁻¹Bᵀ(1 + iη)(e − B·y), which converges since they dominate D, and which
 * a self-stress does not enter. Returns nothing if they do not dominate after all. What is left of e − B·y becomes a
 * misfit against the softer strains, so within the `tolerance` it goes on while it gains, down to the rounding of y.
 */
function deformation(equilibrium: Equilibrium, stiffnesses: Float64Array, least: number, tolerance: number) {
  const { system, x, strains } = equilibrium;
  const force = equilibrium.largestForce();
  const ofStiff = (all: Float64Array) => all.map((e, k) => (stiffnesses[k >> 1] >= least ? e : 0));
  const [missing, y] = [ofStiff(strains), new Float64Array(x.length)];
  let change = Infinity;
  for (let step = 0; step < MOST_STEPS; step++) {
    const forces = system.table.addElasticForces(new Float64Array(2 * system.subdivision.rows), missing);
    const correction = solveWithStrains(system, system.scatter(forces));
    Vectors.addScaled(y, 1, correction.motion);
    const rounding = Number.EPSILON * largestOf(y);
    // The solve's own strains fit its motion only to its accuracy, so they serve only where y cannot resolve a strain.
    const gained = ofStiff(
      system.table
        .strainsOf(system.gather(correction.motion))
        .map((e, k) => (stiffnesses[k >> 1] * rounding < force ? e : correction.strains[k])),
    );
    Vectors.addScaled(missing, -1, gained);
    const before = change;
    change = largestOf(gained.map((e, k) => e && e / Math.sqrt(stiffnesses[k >> 1])));
    const next = step > 0 ? (change * change) / before : change;
    if (!(change < SLOWEST_RATE * before) || (change <= tolerance && next <= rounding)) break;
  }
  return change <= tolerance ? y : undefined;
}

/** By strain, a label that the stiff ones share if they are connected, and so can be in one self-stress. */
function stiffGroups({ subdivision }: System, isStiff: (strain: number) => boolean): number[] {
  const { size, components, componentOf, firstRow, rowStart, entryUnknown } = subdivision;
  const links: number[][] = [];
  componentOf.forEach((c, subElement) => {
    const { strains, rows } = components[c];
    for (let at = 0; at < strains.length; at += rows.length) {
      const link = [size + links.length];
      for (let i = 0, row = firstRow[subElement]; isStiff(links.length) && i < rows.length; i++, row++)
        if (strains[at + i] !== 0) link.push(...entryUnknown.subarray(rowStart[row], rowStart[row + 1]));
      links.push(link);
    }
  });
  return [...connectedGroups(size + links.length, links).subarray(size)];
}

/** By strain, the most that rounding can make it misfit. A motion across a member along a global axis adds nothing to that. */
const roundingOfStrains = ({ system, x }: Equilibrium, stiffnesses: Float64Array, largestMotion: number) =>
  termSizes(system, x).map(
    (size, s) => MOST_MISFIT * Math.min(size, largestMotion * Math.sqrt(stiffnesses[s])),
  );

/**
 * Rids the strains of the self-stress of rounding: in the stiff part, then in what is stiff within that, and so on.
 * Returns, by strain, the motion that it was taken from, whose rounding is now its error.
 */
export function removeSelfStress(equilibrium: Equilibrium): Float64Array[] {
  const { system, strains } = equilibrium;
  const sources = new Array<Float64Array>(strains.length / 2).fill(equilibrium.x);
  const stiffnesses = strainStiffnesses(system);
  const force = equilibrium.largestForce();
  let motion = largestOf(equilibrium.x);
  const largestMotion = motion;
  const finest = equilibrium.resolution * motion;
  for (let failed = 0; largestOf(stiffnesses) * motion > STIFF * force;) {
    const ascending = stiffnesses.toSorted();
    // If a part deforms as much as it moves, a far stiffer one may still lie within it.
    const least = failed
      ? ascending.find((stiffness, i) => stiffness > failed && stiffness > FAR_STIFFER * ascending[i - 1])
      : leastStiff(ascending, force / motion);
    if (!least) break;
    const y = deformation(equilibrium, stiffnesses, least, 4 * Number.EPSILON * Math.min(motion, finest));
    if (!y || largestOf(y) > motion / 2) {
      failed = least;
      continue;
    }
    [motion, failed] = [largestOf(y), 0];
    // Strains so stiff that even y cannot resolve them wait for the next round.
    const most = force / (Number.EPSILON * motion);
    const isStiff = (strain: number) => stiffnesses[strain] >= least;
    const isResolved = (strain: number) => isStiff(strain) && stiffnesses[strain] < most;
    const compatible = system.table.strainsOf(system.gather(y));
    const groups = stiffGroups(system, isStiff);
    const misfits = roundingOfStrains(equilibrium, stiffnesses, largestMotion);
    // A real self-stress, as across a slight kink, is kept whole. By virtual work, one that comes from rounding has no
    // more energy than the work of its forces on those misfits.
    const excess = new Float64Array(system.subdivision.size + groups.length);
    groups.forEach((group, s) => {
      if (!isResolved(s)) return;
      const change = Math.hypot(
        compatible[2 * s] - strains[2 * s],
        compatible[2 * s + 1] - strains[2 * s + 1],
      );
      excess[group] += change * (change - misfits[s]);
    });
    compatible.forEach((e, k) => {
      if (!isResolved(k >> 1) || !(excess[groups[k >> 1]] <= 0)) return;
      strains[k] = e;
      if (k % 2 === 0) sources[k / 2] = y;
    });
    equilibrium.refine();
  }
  return sources;
}
