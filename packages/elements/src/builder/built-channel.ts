import { Channel } from "../channel.js";
import { breaksIn, type Pencil } from "../pencil.js";
import { breaksAt } from "../profile.js";
import { Centred } from "./centred.js";
import { Piece } from "./piece.js";
import type { PointForces } from "./point-work.js";
import { Segment } from "./segment.js";
import { StaticSolution, type StaticLoads } from "./static-solution.js";
import type { SubElement } from "./sub-element.js";
import { crowdingPoint } from "./taut.js";

/** A static solution is of at most so many sub-elements. It affects speed. */
const MOST_SUB_ELEMENTS = 1024;
/** Its loads' breaks are at least this far apart: a shorter sub-element would lose digits of its bimoment and of R. */
const SHORTEST_STRETCH = 1e-3;
/** From this share of the accumulation point on, the sub-elements at the weakest place grow very short. It affects accuracy. */
const NEAR_LIMIT = 0.99;

/** The channel of any pencil: polynomial sub-elements that are each exact to rounding, joined two by two. */
export class BuiltChannel extends Channel {
  /** The segments that give its matrices, and those that give the state inside it. */
  private readonly coarse: Segment;
  private knownFine?: Segment;
  private knownCrowding?: number;
  private knownCentred?: Centred;
  private centredFrom?: number;
  /** For each value of J₀ so far, ascending: the lowest and the highest λ that gave it. */
  private readonly counted: { count: number; from: number; to: number }[] = [];

  constructor(
    readonly pencil: Pencil,
    private readonly piece = new Piece(pencil),
  ) {
    super();
    this.coarse = Segment.whole(piece, !piece.isUniform);
  }

  get strains(): Float64Array {
    return this.coarse.strains;
  }

  private get fine(): Segment {
    return (this.knownFine ??= this.piece.isUniform ? this.coarse : Segment.whole(this.piece, false));
  }

  /** What solves it at λ, if it is off its shear centre and needs very short sub-elements there. */
  private centredAt(lambda: number): Centred | undefined {
    const { pencil } = this;
    this.centredFrom ??= pencil.fields.some(({ offAxis }) => offAxis)
      ? NEAR_LIMIT * pencil.accumulationPoint()
      : Infinity;
    if (!(lambda > this.centredFrom)) return undefined;
    return (this.knownCentred ??= new Centred(pencil, (centred) => new BuiltChannel(centred)));
  }

  override part(from: number, to: number): BuiltChannel {
    const piece = this.piece.part(from, to);
    return new BuiltChannel(piece.pencil, piece);
  }

  /**
   * Sub-elements, end to end, that are exact up to |λ|. It stops at `most` of them. A taut member needs fewer if its
   * loads are `smooth`, and so raise no boundary layer between its ends.
   */
  subElements(lambda: number, most: number, smooth = false): SubElement[] {
    const found: SubElement[] = [];
    this.fine.collect(lambda, most, smooth, found);
    return found;
  }

  /** Its one sub-element, for a caller who knows that it is short enough. */
  wholeSubElement(): SubElement {
    return this.piece.short.subElement;
  }

  override subElementUpTo(lambda: number): SubElement | undefined {
    const { subElement, exactUpTo } = this.piece.short;
    return lambda <= exactUpTo ? subElement : undefined;
  }

  override crowdingPoint(): number {
    return (this.knownCrowding ??= crowdingPoint(this.pencil));
  }

  override cutsThrough(low: number, high: number): number[] {
    return this.coarse.cutsThrough(low, high);
  }

  clampedCount(lambda: number): number {
    if (lambda <= this.piece.short.exactUpTo) return 0;
    const centred = this.centredAt(lambda);
    if (centred) return centred.channel.clampedCount(lambda);
    // J₀ never falls as λ rises, so it is known between two points where it is the same.
    const { counted } = this;
    let next = 0;
    for (let end = counted.length; next < end;) {
      const middle = (next + end) >> 1;
      if (counted[middle].to < lambda) next = middle + 1;
      else end = middle;
    }
    const above = counted.at(next);
    if (above && above.from <= lambda) return above.count;
    const count = this.coarse.frontAt(lambda, false).negative;
    if (above?.count === count) above.from = lambda;
    else if (next > 0 && counted[next - 1].count === count) counted[next - 1].to = lambda;
    else counted.splice(next, 0, { count, from: lambda, to: lambda });
    return count;
  }

  evaluate(out: Float64Array, at: number, lambda: number): void {
    const centred = this.centredAt(lambda);
    if (centred) centred.evaluate(out, at, lambda);
    else out.set(this.coarse.frontAt(lambda, true).values, at);
  }

  /** The work of some loads on the static shape of each end freedom. */
  staticWork(loads: readonly PointForces[]): Float64Array {
    return Float64Array.from(this.fine.staticWork(loads));
  }

  override staticSolution(loads: StaticLoads, ends: ArrayLike<number>, onStart: ArrayLike<number>) {
    const { pencil } = this;
    const places = [0, ...breaksAt([...breaksIn(pencil), ...loads.breaks]), 1];
    if (pencil.straight || places.some((at, i) => at - places[i - 1] < SHORTEST_STRETCH)) return undefined;
    const whole =
      loads.breaks.length > 0 ? Segment.whole(new Piece(pencil, undefined, loads.breaks), false) : this.fine;
    return whole.staticCount > MOST_SUB_ELEMENTS
      ? undefined
      : new StaticSolution(pencil, whole, loads, ends, onStart);
  }

  sample(lambda: number, ends: ArrayLike<number>, positions: readonly number[]): Float64Array {
    return (
      this.centredAt(lambda)?.sample(lambda, ends, positions) ??
      Float64Array.from(this.fine.sample(lambda, Array.from(ends), positions))
    );
  }
}
