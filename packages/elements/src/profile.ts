import { gaussRule, interpolate, lobattoRule } from "./builder/gauss.js";
import type { Coefficient, Profile } from "./energy.js";

export { gaussRule, lobattoRule };

/** Breaks nearer than this to an end, or to each other, are one. */
const NEAR = 1e-11;
/** The value on one side of a break is taken this far from it. */
const BESIDE_BREAK = 1e-14;
/** The Gauss points of a mean, which is exact up to degree 15. */
const MEAN_POINTS = 8;

/** A coefficient at a position from 0 to 1. */
export const valueAt = (coefficient: Coefficient, position: number): number =>
  typeof coefficient === "number" ? coefficient : coefficient(position);

/** Those of some positions that are distinct and inside the member, ascending. */
export const breaksAt = (positions: readonly number[]): number[] =>
  positions
    .toSorted((a, b) => a - b)
    .filter((at, i, all) => at > NEAR && at < 1 - NEAR && !(at - all[i - 1] < NEAR));

/** The places inside the member, ascending, where any of some coefficients is not smooth. */
export const breaksOf = (coefficients: readonly Coefficient[]): number[] =>
  breaksAt(coefficients.flatMap((each) => (typeof each === "number" ? [] : (each.breaks ?? []))));

/** A function of some coefficients, with all their breaks. */
export const madeFrom = (sources: readonly Coefficient[], value: (position: number) => number): Profile =>
  Object.assign(value, { breaks: breaksOf(sources) });

/** Over this share of its member, a smooth profile is a quartic to rounding. */
const SHORT_SHARE = 2 ** -12;
/** A quartic must match it at these positions, to that share of its size. */
const QUARTIC = { checkedAt: [0.05, 0.95], tolerance: 1e-10 };
/** Five Chebyshev points that include the ends, whose values then stay exact. */
const LOBATTO = {
  points: Float64Array.of(0, (1 - Math.SQRT1_2) / 2, 0.5, (1 + Math.SQRT1_2) / 2, 1),
  barycentric: Float64Array.of(0.5, -1, 1, -1, 0.5),
};
const shares = new WeakMap<Profile, number>();

/**
 * The quartic that a profile is, unless it is none. Positions in the whole member have too few digits for a very short
 * part of it, and their rounding would make the profile rough where it nears zero.
 */
function asQuartic(profile: Profile): Profile | undefined {
  const values = LOBATTO.points.map((position) => profile(position));
  const quartic = (position: number) => interpolate(LOBATTO, values, position);
  const tolerance = QUARTIC.tolerance * Math.max(...values.map(Math.abs));
  return QUARTIC.checkedAt.every((at) => Math.abs(quartic(at) - profile(at)) <= tolerance)
    ? quartic
    : undefined;
}

/** The part of a profile between two positions. At an end that is a break it takes the value from inside. */
export function narrowed(profile: Profile, from: number, to: number): Profile {
  const { breaks = [] } = profile;
  if (breaks.length === 0) {
    const share = (shares.get(profile) ?? 1) * (to - from);
    const exact = (position: number) => profile(from + position * (to - from));
    const part = (share < SHORT_SHARE && asQuartic(exact)) || exact;
    shares.set(part, share);
    return part;
  }
  const value = (position: number) =>
    profile(Math.min(Math.max(from + position * (to - from), from + BESIDE_BREAK), to - BESIDE_BREAK));
  const inside = breaks.filter((at) => at > from + NEAR && at < to - NEAR);
  return Object.assign(value, { breaks: inside.map((at) => (at - from) / (to - from)) });
}

/** The ranges of positions, end to end from 0 to 1, in which some coefficients are all smooth. */
export const smoothRangesOf = (coefficients: readonly Coefficient[]): [from: number, to: number][] =>
  [...breaksOf(coefficients), 1].map((to, i, ends) => [ends[i - 1] ?? 0, to]);

/** Calls `add` with each term of ∫c·f ≈ Σ weight·f(position), from 0 to 1, by so many Gauss points between two breaks of c. */
export function forEachWeight(
  coefficient: Coefficient,
  count: number,
  add: (weight: number, position: number) => void,
): void {
  const { points, weights } = gaussRule(count);
  for (const [from, to] of smoothRangesOf([coefficient])) {
    for (let q = 0; q < count; q++) {
      const position = from + points[q] * (to - from);
      add((to - from) * weights[q] * valueAt(coefficient, position), position);
    }
  }
}

export function meanOf(profile: Profile): number {
  let sum = 0;
  forEachWeight(profile, MEAN_POINTS, (weight) => (sum += weight));
  return sum;
}

/** a + b, which is a number if both are. */
export const sumOfProfiles = (a: Coefficient, b: Coefficient): Coefficient =>
  typeof a === "number" && typeof b === "number"
    ? a + b
    : madeFrom([a, b], (at) => valueAt(a, at) + valueAt(b, at));

/** a·b, which is a number if both are, or if either is 0. */
export function productOfProfiles(a: Coefficient, b: Coefficient): Coefficient {
  if (a === 0 || b === 0) return 0;
  if (typeof a === "number" && typeof b === "number") return a * b;
  return madeFrom([a, b], (position) => valueAt(a, position) * valueAt(b, position));
}
