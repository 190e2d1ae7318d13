import { Dense } from "@eigenframe/linalg/internal";
import { runs } from "@eigenframe/roots/internal";
import { FAMILIES, FARTHEST, harmonicsOf, SETTLED, type Family, type Load } from "./families.js";
import { harmonicsToSettle } from "./further-harmonics.js";
import type { ModalSystem, Prediction } from "./hill.js";
import type { LinearBasis } from "./linear-basis.js";
import { LinearMatrix } from "./linear-matrix.js";
import { NearestRoots } from "./nearest-root.js";

/** Predictions this close, relatively, might lead to the same root. */
const NEIGHBOURS = 0.012;
/** A factorisation serves the roots within this share of its θ². It affects only speed. */
const SERVED = 0.002;
/** The shift keeps this share away from a prediction, which may be a root itself. */
const ASIDE = 1e-5;
/** While all the roots' vectors hold fewer numbers than this, each gets the harmonics of the one that needs most. */
const LITTLE_WORK = 6e5;

/** The best that is known of a prediction's root, and the harmonics that it is to have next. */
interface Trial {
  readonly edge: Prediction;
  value: number;
  vector?: Float64Array;
  count: number;
}

/**
 * The exact roots that predictions stand for, at one load. On a linear mesh a family is a linear pencil, so one
 * factorisation serves all the predictions near it, and a residual bounds the distance of each from its root.
 */
export class Confirmation {
  /** The modes of the system on the mesh, as rows. */
  private readonly shapes: Float64Array;
  private search?: NearestRoots;

  constructor(
    private readonly basis: LinearBasis,
    private readonly system: ModalSystem,
    private readonly load: Load,
    private readonly checkpoint: () => void,
  ) {
    const [kept, m] = [system.lambdas.length, basis.lambdas.length];
    this.shapes = Dense.multiply(system.turn, basis.shapes, kept, m, basis.mesh.size);
  }

  /**
   * Each θ², with the harmonics that `counts` gives it or as many more as it takes to settle; and the most that any
   * took. Nothing if any is not confirmed, or does not settle within `most`.
   */
  roots(counts: ReadonlyMap<Prediction, number>, most: number) {
    const highest = Math.max(...counts.values());
    const least = counts.size * highest * this.basis.mesh.size < LITTLE_WORK ? highest : 0;
    const trials = [...counts]
      .map(([edge, count]): Trial => ({
        edge,
        value: edge.value,
        count: Math.min(Math.max(count, least), most),
      }))
      .sort((a, b) => a.value - b.value);
    const waiting = FAMILIES.flatMap((family) =>
      runs(
        trials.filter(({ edge }) => edge.family === family),
        (a, b) => b.value < a.value * (1 + NEIGHBOURS),
      ),
    );
    const countOf = (group: readonly Trial[]) => Math.max(...group.map(({ count }) => count));
    const termsOf = (group: readonly Trial[]) =>
      harmonicsOf(group[0].edge.family, countOf(group)).orders.length;
    let harmonics = 0;
    while (waiting.length > 0) {
      // Those with as many terms share a matrix.
      const [group] = waiting.sort((a, b) => termsOf(b) - termsOf(a)).splice(-1);
      const count = countOf(group);
      harmonics = Math.max(harmonics, count);
      if (!this.improve(group, count, most)) return undefined;
      if (countOf(group) > count) waiting.push(group);
    }
    return { exact: new Map(trials.map(({ edge, value }) => [edge, value])), harmonics };
  }

  /** Finds the roots of some neighbours in one family, and raises the count of those that have not settled. */
  private improve(group: readonly Trial[], count: number, most: number): boolean {
    const search = this.searchOf(group[0].edge.family, count);
    let shift = 0;
    return group.every((trial) => {
      if (trial.value > shift * (1 + SERVED)) {
        const last = group.findLast(({ value }) => value < trial.value * (1 + 2 * SERVED)) ?? trial;
        search.matrix.factorise((shift = ((trial.value + last.value) / 2) * (1 + ASIDE)));
      }
      const start = new Float64Array(search.matrix.size);
      start.set(trial.vector ?? this.shapeOf(trial.edge));
      const gaps = group.map(({ edge }) =>
        edge === trial.edge ? 1 : Math.abs(edge.value / trial.edge.value - 1),
      );
      const root = search.find(shift, start, Math.min(...gaps));
      if (!root || Math.abs(root.value / trial.edge.value - 1) > FARTHEST) return false;
      const needed = this.harmonicsFor(trial.edge.family, root, count);
      Object.assign(trial, { value: root.value, count: Math.min(needed, most), vector: root.vector });
      return needed === count || count < most;
    });
  }

  private searchOf(family: Family, count: number): NearestRoots {
    const { mesh } = this.basis;
    const setting = { harmonics: harmonicsOf(family, count), load: this.load };
    if (this.search?.matrix.size !== setting.harmonics.orders.length * mesh.size)
      this.search = new NearestRoots(new LinearMatrix(mesh, setting, this.checkpoint));
    this.search.matrix.setting = setting;
    this.search.forget();
    return this.search;
  }

  /** A prediction's vector on the mesh. */
  private shapeOf({ weights }: Prediction): Float64Array {
    const m = this.system.lambdas.length;
    return Dense.multiply(weights, this.shapes, weights.length / m, m, this.basis.mesh.size);
  }

  /** The harmonics that a root needs, to judge by the last of its `count`. */
  private harmonicsFor(
    family: Family,
    root: { value: number; inertia: Float64Array },
    count: number,
  ): number {
    const { system, shapes, load } = this;
    const { size } = this.basis.mesh;
    const weight = Math.max(...harmonicsOf(family, count).orders) ** 2 / 4;
    const momenta = Dense.multiply(shapes, root.inertia.subarray(-size), system.lambdas.length, size, 1);
    const last = momenta.map((momentum) => momentum / weight);
    return harmonicsToSettle({ family, value: root.value }, { count, last }, system, load.amplitude, SETTLED);
  }
}
