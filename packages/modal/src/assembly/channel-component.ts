import type { Freedom } from "@eigenframe/elements";
import { Dense } from "@eigenframe/linalg/internal";
import { Arcs, FREEDOMS, solvePencil, type Channel } from "@eigenframe/elements/internal";
import { isExtra, isRotation, rowsOf } from "../structure/rows.js";
import type { Component } from "./component.js";
import { foundationStrains, isOfSlopes, onFoundation } from "./foundation-strains.js";

/** Irrational places for one cut, so that the sub-elements do not share the poles of the whole. */
const SINGLE_CUTS = [0.381966, 0.447214, 0.292893, 0.414214, 0.31831, 0.471405, 0.236068, 0.353553];
/** A uniform arc is first halved up to so many times, since the builder has those sub-elements already. It affects speed. */
const ARC_HALVINGS = 5;
/** The most equal sub-elements that are tried. It affects which models are solved, and no result. */
const MOST_SUB_ELEMENTS = 48;
/** Poles are kept this share of their spacing away, where D has lost at most two digits. It affects correctness. */
const POLE_MARGIN = 0.01;
/** So many poles within half of their supposed spacing show that it is wrong. It affects speed. */
const CROWD = 4;
/** Poles that are nearer to each other than this, relatively, cannot be told apart. */
const LEAST_SPACING = 1e-12;

/** Beside a crowding point, the poles are taken to spread over this times its distance, and no less than that share of λ. */
const CROWDED = { spread: 4, least: 1e-6 };
/** Modes are cut through if their poles are within this share of their spacing of a range. It affects speed. */
const NEAR_RANGE = 0.1;

/** A position this near an end is that end. */
const AT_END = 1e-9;

/** Forces that differ by less than this share are the same. It affects accuracy. */
const SAME_FORCE = 1e-12;
const NO_STRAINS: readonly number[] = [];

/** A channel of a member, or a sub-element of one, as a component. */
export class ChannelComponent implements Component {
  readonly rows: readonly number[];
  readonly strains: ArrayLike<number>;
  readonly loaded: boolean;
  readonly length: number;
  /** Whether equal values at its ends are a translation, which only inertia resists: it is straight, with no foundation. */
  readonly floats: boolean;
  /** Whether its λ is a load factor that acts on slopes alone, and so puts no force on a translation or a twist. */
  readonly isWeightless: boolean;
  /** Whether it has load stiffness in twist, which does not resist a twist of the whole. */
  readonly spins: boolean;
  /** The rows of `strains` that its foundation adds to the channel's own. */
  readonly foundation: readonly number[];
  /** No pole lies below this. */
  private clearBelow = 0;
  /** J₀ never falls as λ rises, so it is known between two points where it is the same. */
  private readonly last = { count: NaN, from: NaN, to: NaN };
  /** The cuts of the ways −1, −2 and so on. */
  private cuts?: (readonly number[])[];
  private divisions?: Map<number, readonly ChannelComponent[]>;

  constructor(readonly channel: Channel) {
    const { pencil } = channel;
    this.rows = rowsOf(pencil.freedoms);
    this.length = pencil.length;
    this.loaded = pencil.external.length > 0;
    // A foundation leaves an arc free to turn about its centre. All of it stays in R, where that shows as a null vector.
    const isBedded = this.loaded && !pencil.curvature && onFoundation(pencil);
    this.floats = !isBedded && !pencil.curvature;
    this.isWeightless = pencil.inertia.length > 0 && pencil.inertia.every(isOfSlopes);
    this.spins =
      this.floats &&
      pencil.freedoms.includes("rx") &&
      (this.loaded || this.isWeightless) &&
      pencil.external.every(isOfSlopes) &&
      pencil.inertia.every(({ other }) => !other);
    this.foundation = isBedded ? foundationStrains(channel) : NO_STRAINS;
    this.strains = isBedded ? [...Array.from(channel.strains), ...this.foundation] : channel.strains;
  }

  /** Whether the builder solves it, at least at some λ. */
  get isBuilt(): boolean {
    return "subElementUpTo" in this.channel;
  }

  evaluate(out: Float64Array, at: number, lambda: number): void {
    this.channel.evaluate(out, at, lambda);
    const { foundation } = this;
    if (foundation === NO_STRAINS) return;
    const size = this.rows.length;
    for (let s = 0; s < foundation.length; s += size) {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) out[at + i * size + j] -= foundation[s + i] * foundation[s + j];
      }
    }
  }

  clampedCount(lambda: number): number {
    if (lambda < this.clearBelow) return 0;
    const { last } = this;
    if (lambda >= last.from && lambda <= last.to) return last.count;
    const count = this.channel.clampedCount(lambda);
    if (count === 0) this.clearBelow = lambda;
    if (count !== last.count) last.from = last.to = lambda;
    else if (lambda < last.from) last.from = lambda;
    else last.to = lambda;
    last.count = count;
    return count;
  }

  /**
   * The channel's `sample`, with the forces taken from those on its ends. In a very stiff or very short channel,
   * stiffness times motion would be mostly rounding.
   */
  sampleByEquilibrium(
    lambda: number,
    ends: Float64Array,
    endForces: Float64Array,
    positions: readonly number[],
  ): Float64Array {
    const n = ends.length / 2;
    const values = this.channel.sample(lambda, ends, positions);
    if (this.channel.pencil.straight) return values;
    const atStart = endForces.subarray(0, n);
    // With inertia or an axial force each balance needs a channel of its own, which is slow.
    const isSure = (lambda !== 0 || this.loaded) && this.givesForces(lambda, ends, endForces);
    positions.forEach((position, s) => {
      const at = 2 * n * s;
      if (position < AT_END)
        values.set(
          atStart.map((force) => 0 - force),
          at + n,
        );
      else if (position > 1 - AT_END) values.set(endForces.subarray(n), at + n);
      else if (!isSure) {
        const before = [...ends.subarray(0, n), ...values.subarray(at, at + n)];
        // No balance gives the force of an extra freedom.
        const forces = this.forcesAt(position, lambda, before, atStart).filter(
          (_, i) => !isExtra(this.rows[i]),
        );
        values.set(forces, at + n);
      }
    });
    return values;
  }

  /** Whether the channel's own solution has these forces at its ends, where its error is greatest. */
  private givesForces(lambda: number, ends: Float64Array, endForces: Float64Array): boolean {
    const n = ends.length / 2;
    const own = this.channel.sample(lambda, ends, [0, 1]);
    const sizeOf = (force: number, i: number) =>
      Math.abs(force) / this.length ** (isExtra(this.rows[i]) ? 2 : +isRotation(this.rows[i]));
    const misses = endForces.map((force, i) =>
      sizeOf(i < n ? force + own[n + i] : force - own[2 * n + i], i),
    );
    // A stub's moments over its length are far larger than its shear, and so are no measure for that.
    const isForce = (i: number) => !isExtra(this.rows[i]) && !isRotation(this.rows[i]);
    const largest = Math.max(...endForces.map(sizeOf));
    const largestForce = Math.max(...endForces.map((force, i) => (isForce(i) ? Math.abs(force) : 0)));
    return misses.every((miss, i) => miss <= SAME_FORCE * (isForce(i) ? largestForce : largest));
  }

  /** The internal forces at a position, from the balance of the length before it. Its elastic forces balance alone. */
  private forcesAt(position: number, lambda: number, ends: number[], atStart: Float64Array): number[] {
    const { pencil } = this.channel;
    const { freedoms } = pencil;
    const others =
      lambda === 0 && !this.loaded
        ? new Float64Array(ends.length)
        : Dense.multiply(
            solvePencil(pencil.part(0, position)).matrices(lambda).remainder,
            Float64Array.from(ends),
            ends.length,
            ends.length,
            1,
          );
    const elastic = atStart.map((force, i) => force - others[i]);
    if (pencil.curvature) {
      const wrench = FREEDOMS.map((freedom) => elastic[freedoms.indexOf(freedom)] ?? 0);
      const carried = Arcs.carried(pencil.curvature, position * this.length, wrench);
      return freedoms.map((_, i) => others[freedoms.length + i] - carried[this.rows[i]]);
    }
    const couple = (shear: Freedom) => position * this.length * (elastic[freedoms.indexOf(shear)] ?? 0);
    const couples: Partial<Record<string, number>> = { rz: couple("uy"), ry: -couple("uz") };
    return freedoms.map((freedom, i) => others[freedoms.length + i] - elastic[i] + (couples[freedom] ?? 0));
  }

  /** How far its poles are sure to be from a range; negative if one is too near. Roots gather at `limit`. */
  clearance(low: number, high: number, limit: number): number {
    const count = this.clampedCount(high);
    const most = (limit - high) / 4;
    for (let spacing = this.spacingAt(high); ;) {
      const margin = Math.min(POLE_MARGIN * spacing, most);
      if (this.clampedCount(high + margin) === count && (count === 0 || this.countAt(low - margin) === count))
        return margin;
      if (!this.loaded || this.countAt(low) !== count) break;
      // A foundation or a fixed tension lifts all the poles together, so they may be far closer than their number says.
      const radius = Math.min(spacing / 4, most);
      const near = this.clampedCount(high + radius) - this.countAt(high - radius);
      if (near < CROWD || radius < LEAST_SPACING * high) break;
      spacing = (2 * radius) / near;
    }
    return -1;
  }

  /** The mean distance between its poles up to λ. */
  private spacingAt(lambda: number): number {
    const distance = Math.abs(lambda - (this.channel.crowdingPoint?.() ?? Infinity));
    const spread = Math.min(lambda, Math.max(CROWDED.spread * distance, CROWDED.least * lambda));
    return spread / (this.clampedCount(lambda) + 1);
  }

  private countAt(lambda: number): number {
    return this.clampedCount(Math.max(lambda, 0));
  }

  /**
   * The way of dividing to try first, up to λ. The builder would halve a uniform arc anyway, and the factorisation joins
   * its sub-elements more quickly.
   */
  firstWay(lambda: number): number {
    const { pencil } = this.channel;
    for (let way = 0; pencil.curvature && pencil.isUniform && way <= ARC_HALVINGS; way++)
      if (this.divided(way)[0].channel.subElementUpTo?.(lambda)) return way;
    return 0;
  }

  /**
   * The ways to try next for a range: single cuts, and if `finely` also into ever more equal sub-elements. Above a
   * crowding point its modes are confined to the weakest places, which those would miss, so it is cut through the modes.
   */
  *ways(low: number, high: number, finely: boolean): Generator<number, void> {
    const { channel } = this;
    if (channel.crowdingPoint && !channel.pencil.isUniform && high > channel.crowdingPoint()) {
      const cuts = (this.cuts ??= []);
      for (let way = -cuts.length; way < 0; way++) yield way;
      const margin = NEAR_RANGE * this.spacingAt(high);
      const found = channel.cutsThrough?.(Math.max(low - margin, 0), high + margin) ?? [];
      if (!cuts.some((known) => known.join() === found.join())) yield -cuts.push(found);
      if (!finely) return;
    }
    for (let way = 1; way <= SINGLE_CUTS.length + (finely ? MOST_SUB_ELEMENTS - 1 : 1); way++) yield way;
  }

  /** The sub-elements in one of those ways. Way 0 leaves it whole. */
  divided(way: number): readonly ChannelComponent[] {
    if (way === 0) return [this];
    let subElements = (this.divisions ??= new Map<number, readonly ChannelComponent[]>()).get(way);
    if (!subElements) {
      const cuts = way < 0 ? this.cuts?.[-way - 1] : way <= SINGLE_CUTS.length && [SINGLE_CUTS[way - 1]];
      const { curvature, isUniform } = this.channel.pencil;
      if (curvature && isUniform && way <= ARC_HALVINGS) subElements = this.equalSubElements(2 ** way);
      else
        subElements = cuts
          ? [...cuts, 1].map((to, i) => this.part(cuts[i - 1] ?? 0, to))
          : this.equalSubElements(way - SINGLE_CUTS.length + 2);
      this.divisions.set(way, subElements);
    }
    return subElements;
  }

  equalSubElements(count: number): ChannelComponent[] {
    if (count === 1) return [this];
    const same = this.channel.pencil.isUniform ? this.part(0, 1 / count) : undefined;
    return Array.from({ length: count }, (_, i) => same ?? this.part(i / count, (i + 1) / count));
  }

  /** The length between two positions. */
  part(from: number, to: number): ChannelComponent {
    const { channel } = this;
    return new ChannelComponent(channel.part?.(from, to) ?? solvePencil(channel.pencil.part(from, to)));
  }
}
