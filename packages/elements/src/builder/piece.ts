import { angleOf } from "../arc/geometry.js";
import { breaksIn, type Pencil } from "../pencil.js";
import { breaksAt } from "../profile.js";
import { SubElement } from "./sub-element.js";

/** Energies err by the square of the first bubble left out, which is well below the last one kept. */
const TRUNCATION = 3e-8;
/** For each field: enough for the shear force, a third derivative, to keep ten digits wherever the sub-element serves. */
const BUBBLES = 14;
/** A load adds degrees to a solution. Where the static shapes leave more than this truncation, it gets that many bubbles. */
const LOADED = { truncation: 1e-11, bubbles: 22 };
/** The most that a short sub-element of an arc turns, in radians, for its polynomials to hold rigid motions to rounding. */
const MOST_ANGLE = 2;
/** For each field of a long sub-element, by the number of fields. It affects only speed. */
const LONG_BUBBLES = [44, 32, 24];
/** A long sub-element serves up to at most this times its first pole. Its terms cancel by up to about this factor. */
const MOST_ABOVE_POLE = 2000;
/** Its modes must be resolved if λ is above this share of their eigenvalue. */
const NEAR_MODE = 0.8;
/** Its range is found to within this factor. It affects only speed. */
const RANGE_STEP = 1.25;

/** A sub-element, and the λ up to which it is exact; negative if it never is. */
interface Ranged {
  readonly subElement: SubElement;
  readonly exactUpTo: number;
}

/** The largest |θ|: one over the pole that is nearest to zero. */
const softnessOf = ({ theta }: SubElement) => Math.max(theta.at(-1) ?? 0, -(theta.at(0) ?? 0));

/** The λ up to which a sub-element is exact: short of its first pole, on a scale that puts any accumulation point at infinity. */
function rangeBelowPole(subElement: SubElement): number {
  const softness = softnessOf(subElement);
  if (softness === 0) return Infinity;
  const limit = subElement.basis.pencil.accumulationPoint();
  const unscaled = (tau: number) => 1 / (1 / tau + 1 / limit);
  let tau = 0.5 / Math.max((subElement.theta.at(-1) ?? 0) - 1 / limit, 1e-12 * softness);
  while (subElement.truncation(unscaled(tau)) > 2 * TRUNCATION) tau /= 4;
  return unscaled(tau);
}

/** The λ up to which a sub-element is exact, and so are all the poles that it passes. */
function rangeAcrossPoles(subElement: SubElement): number {
  const { theta } = subElement;
  let lambda = MOST_ABOVE_POLE / softnessOf(subElement);
  if (lambda === Infinity) return lambda;
  const unresolved = theta.findLast((_, j) => !(subElement.modeTruncation(j) < TRUNCATION)) ?? 0;
  if (unresolved > 0) lambda = Math.min(lambda, NEAR_MODE / unresolved);
  while (subElement.truncation(lambda) > 2 * TRUNCATION) lambda /= RANGE_STEP;
  return lambda;
}

const isResolved = (subElement: SubElement) => subElement.stable && subElement.truncation(0) < TRUNCATION;

/**
 * A short sub-element, or one with more bubbles if it needs them for the forces inside it under a load at λ. One that
 * lies between a taut member's layers is not meant to be resolved, and stays as it is.
 */
export function resolvingLoads(subElement: SubElement, lambda: number): SubElement {
  const truncation = subElement.truncation(lambda);
  return truncation > LOADED.truncation && truncation <= 2 * TRUNCATION
    ? new SubElement(subElement.basis.pencil, LOADED.bubbles)
    : subElement;
}

/** The multiple of the largest power of two that lies in the middle half of a range. */
function dyadicCut(from: number, to: number): number {
  for (let step = 0.5; ; step /= 2) {
    const cut = Math.round((from + to) / 2 / step) * step;
    if (4 * Math.min(cut - from, to - cut) >= to - from) return cut;
  }
}

/**
 * A length of member with its polynomial sub-elements, each built once and only when needed. The pieces of a member form
 * one tree of halves, and any other part of it is made of those, but for a few pieces at its ends.
 */
export class Piece {
  readonly isUniform: boolean;
  /** Whether no coefficient or load has a break inside it. */
  readonly isSmooth: boolean;
  /** Where its two `parts` meet, from 0 to 1. */
  readonly cut: number;
  private knownShort?: Ranged;
  private knownLong?: Ranged;
  private knownLoaded?: SubElement;
  private knownParts?: readonly [Piece, Piece];

  /** `within` says where it lies in a piece whose halves it shares. It is also cut at `loadBreaks`. */
  constructor(
    readonly pencil: Pencil,
    private readonly within?: { whole: Piece; from: number; cut: number; to: number },
    private readonly loadBreaks: readonly number[] = [],
  ) {
    const breaks = pencil.straight ? [] : breaksAt([...breaksIn(pencil), ...loadBreaks]);
    this.isSmooth = breaks.length === 0;
    this.isUniform = this.isSmooth && pencil.isUniform;
    this.cut = within
      ? (within.cut - within.from) / (within.to - within.from)
      : (breaks.at(breaks.length >> 1) ?? 0.5);
  }

  /** Its sub-element for less than half a wave, which gives the forces inside it too. */
  get short(): Ranged {
    if (this.knownShort) return this.knownShort;
    const { straight, curvature, length } = this.pencil;
    const subElement = new SubElement(this.pencil, straight ? 0 : BUBBLES);
    const resolved =
      this.isSmooth && angleOf(curvature, length) <= MOST_ANGLE && (straight || isResolved(subElement));
    return (this.knownShort = { subElement, exactUpTo: resolved ? rangeBelowPole(subElement) : -1 });
  }

  /** Its sub-element for the static solution under a smooth load, where the short one serves without. */
  get loaded(): SubElement {
    const { subElement, exactUpTo } = this.short;
    return (this.knownLoaded ??= exactUpTo >= 0 ? resolvingLoads(subElement, 0) : subElement);
  }

  /** Its sub-element for several waves, if that gives exact matrices at λ. Equal halves are quicker without one. */
  longAt(lambda: number): SubElement | undefined {
    if (!this.knownLong) {
      const short = this.short.subElement;
      if (this.isUniform || !this.isSmooth || !short.stable || lambda * softnessOf(short) > MOST_ABOVE_POLE)
        return undefined;
      const fields = Math.min(this.pencil.fields.length, LONG_BUBBLES.length);
      const subElement = new SubElement(this.pencil, LONG_BUBBLES[fields - 1]);
      this.knownLong = { subElement, exactUpTo: isResolved(subElement) ? rangeAcrossPoles(subElement) : -1 };
    }
    return lambda <= this.knownLong.exactUpTo ? this.knownLong.subElement : undefined;
  }

  /** The lengths before and after its cut. Those of a uniform piece are one and the same. */
  get parts(): readonly [Piece, Piece] {
    if (this.knownParts) return this.knownParts;
    if (this.within) {
      const { whole, from, cut, to } = this.within;
      return (this.knownParts = [whole.part(from, cut), whole.part(cut, to)]);
    }
    const between = (from: number, to: number) =>
      new Piece(
        this.pencil.part(from, to),
        undefined,
        this.loadBreaks.map((at) => (at - from) / (to - from)),
      );
    const left = between(0, this.cut);
    return (this.knownParts = [left, this.isUniform ? left : between(this.cut, 1)]);
  }

  /** The length between two positions. */
  part(from: number, to: number): Piece {
    if (from === 0 && to === 1) return this;
    if (this.isUniform && this.pencil.curvature && Number.isInteger(Math.log2(to - from)))
      return this.parts[0].part(0, 2 * (to - from));
    if (this.isUniform || !this.isSmooth || this.within || !(from < to))
      return new Piece(this.pencil.part(from, to));
    if (to <= 0.5) return this.parts[0].part(2 * from, 2 * to);
    if (from >= 0.5) return this.parts[1].part(2 * from - 1, 2 * to - 1);
    return new Piece(this.pencil.part(from, to), { whole: this, from, cut: dyadicCut(from, to), to });
  }
}
