import { Vectors } from "@eigenframe/linalg/internal";
import { conjugate, distance, distanceToNearest, modulus, type Point } from "./arithmetic.js";
import { clusterAt, type Cluster } from "./cluster.js";
import type { ComplexProblem, ComplexRoot } from "./problem.js";
import { ShiftInvert, type Prediction } from "./shift-invert.js";

// These affect only speed, since a count confirms what is found.
/** Shifts stay this far from a root, relatively, so that it does not drown its neighbours in rounding. */
const OFFSET = 3e-8;
/** Arnoldi steps to find the nearest root, and to find several around it. */
const [FEW_STEPS, MANY_STEPS] = [4, 14];
/** A shift that has not settled after this many moves is given up. */
const MOST_MOVES = 30;
/** A cluster starts with a radius of so many offsets, or so many times the distance to the nearest root if that is more. */
const FIRST_RADIUS = { offsets: 3, ranges: 1.5 };
/** Rounding keeps the shift from settling on a defective root. After so many moves, one this small is the last. */
const RESTLESS = { moves: 8, size: 1e-4 };
/** A prediction this near a known root, beside its distance from the shift, is that root. */
const SAME = 0.02;
/** A prediction less sure than this, beside its distance from the shift, is not followed. */
const UNSURE = 0.1;
/** Nor is one that lies within so many times its uncertainty of a known root. */
const DISTINCT = 4;
/** A shift lies this far beside an estimated root, relatively. */
const BESIDE = 1e-3;

/** From less than this share of the offset, a root magnifies rounding into copies of itself. It affects correctness. */
const ON_ROOT = 1e-3;
/** An estimate with less relative error than this is taken as a root, with that error. It affects digits. */
const ACCURATE = 1e-11;

/** Finds roots by going from each to those that it predicts around it. */
export class Locator {
  roots: readonly ComplexRoot[];
  private predictions: Prediction[] = [];
  private readonly random = Vectors.randomSource(1);

  constructor(
    private readonly problem: ComplexProblem,
    known: readonly ComplexRoot[],
  ) {
    this.roots = known;
  }

  /** Predicts the roots around a point. */
  survey(point: Point): void {
    this.predictFrom(new ShiftInvert(this.problem, point, this.random));
  }

  /**
   * Takes a group of estimated roots as they are if iteration could do no better, and otherwise predicts the roots
   * around them. That saves the roots next to zero, where rounding may hide them from the iteration.
   */
  adopt(all: readonly ComplexRoot[]): void {
    const [{ at }] = all;
    const shift: Point = [at[0] - BESIDE * at[1], at[1] + BESIDE * at[0]];
    if (!this.inDisc(shift)) return;
    const isAccurate = ({ error }: ComplexRoot) => error < ACCURATE * modulus(at);
    this.roots = [...this.roots, ...all.filter(isAccurate)];
    const group = all.filter((root) => !isAccurate(root));
    if (group.length === 0) return;
    const error = group.reduce((most, root) => Math.max(most, root.error), 0) / modulus(at);
    const operator = new ShiftInvert(this.problem, shift, this.random);
    if (error < Math.min(operator.rounding.factor, SAME)) this.roots = [...this.roots, ...group];
    else this.predictFrom(operator);
  }

  /** Follows every wanted prediction, lowest first, and those that it leads to. `wanted` may change with the roots. */
  follow(wanted: (roots: readonly ComplexRoot[]) => (z: Point) => boolean): void {
    for (let isWanted = wanted(this.roots); ;) {
      let next: Prediction | undefined;
      for (const each of this.predictions)
        if ((!next || each.at[1] < next.at[1]) && isWanted(each.at)) next = each;
      if (!next) return;
      this.predictions.splice(this.predictions.indexOf(next), 1);
      if (!this.isKnown(next) && this.converge(next.at)) isWanted = wanted(this.roots);
    }
  }

  /** Moves the shift to the nearest root, and takes all the roots there. False if none is new. */
  converge(start: Point): boolean {
    let shift = start;
    for (let moves = 0; moves < MOST_MOVES && this.inDisc(shift); moves++) {
      const operator = new ShiftInvert(this.problem, shift, this.random);
      const nearest = operator.predict(operator.dominant, FEW_STEPS).at(0);
      if (!nearest) return false;
      const size = modulus(nearest.at) || Number.EPSILON * modulus(shift);
      const next: Point = [nearest.at[0] + OFFSET * size, nearest.at[1]];
      const settled = Math.max(OFFSET, operator.rounding.factor, moves < RESTLESS.moves ? 0 : RESTLESS.size);
      const isSettled = distance(next, shift) < settled * size;
      if (isSettled && nearest.range > ON_ROOT * OFFSET * size) {
        const cluster = clusterAt(
          operator,
          Math.max(FIRST_RADIUS.offsets * OFFSET * size, FIRST_RADIUS.ranges * nearest.range),
        );
        if (!cluster || !this.take(cluster, shift)) return false;
        for (const at of cluster.beyond) this.expect({ at, range: distance(at, shift), uncertainty: 0 });
        this.predictFrom(operator);
        return true;
      }
      if (!isSettled && this.isKnown(nearest)) return false;
      shift = next;
    }
    return false;
  }

  private inDisc(z: Point): boolean {
    return modulus(z) > 0 && modulus(z) < this.problem.radius;
  }

  private isKnown({ at, range }: Prediction): boolean {
    return this.roots.some((root) => distance(root.at, at) < SAME * range + root.error);
  }

  /** As far as they are sure, its predictions replace those that were made from further off. */
  private predictFrom(operator: ShiftInvert): void {
    const all = operator.predict(operator.apply(operator.randomVector()), MANY_STEPS);
    const isSure = ({ uncertainty, range }: Prediction, i: number) => i === 0 || uncertainty < UNSURE * range;
    const firstUnsure = all.findIndex((prediction, i) => !isSure(prediction, i));
    const sureWithin = all.at(firstUnsure < 0 ? -1 : firstUnsure - 1)?.range ?? 0;
    this.predictions = this.predictions.filter(
      ({ at, range }) => distance(at, operator.shift) >= Math.min(range, sureWithin),
    );
    const known = this.roots.map(({ at }) => at);
    all.filter(isSure).forEach((prediction, i) => {
      if (i === 0 || distanceToNearest(prediction.at, known) > DISTINCT * prediction.uncertainty)
        this.expect(prediction);
    });
  }

  private expect(prediction: Prediction): void {
    const { at } = prediction;
    if (this.isKnown(prediction)) return;
    this.predictions.push(
      this.problem.mirrored && at[1] < 0 ? { ...prediction, at: conjugate(at) } : prediction,
    );
  }

  /** A cluster holds all the roots in its disc, so it replaces those known there, and none is counted twice. */
  private take({ roots, rim }: Cluster, centre: Point): boolean {
    const { mirrored } = this.problem;
    const isOutside = (z: Point) => distance(z, centre) >= rim;
    const kept = this.roots.filter(({ at }) => isOutside(at) && (!mirrored || isOutside(conjugate(at))));
    const images = mirrored
      ? roots.map((root) => ({ ...root, at: conjugate(root.at) })).filter(({ at }) => isOutside(at))
      : [];
    if (kept.length + roots.length + images.length <= this.roots.length) return false;
    this.roots = [...kept, ...roots, ...images];
    return true;
  }
}
