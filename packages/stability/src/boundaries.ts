import type { View } from "@eigenframe/dsm/internal";
import { dot, multiply } from "@eigenframe/linalg/internal";
import { grounded, kernelWithin, pivotUnknowns, type Layout, type Part } from "@eigenframe/modal/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { combine, normalise, probeNear, rootsBetween, type CountedProblem } from "@eigenframe/roots/internal";
import type { ModalBasis } from "./basis.js";
import { CoupledSystem } from "./coupled.js";
import { harmonicsOf, type Family, type Load } from "./families.js";
import type { ModalSystem, Prediction } from "./hill.js";
import { lumpedPiece, Placed } from "./pieces.js";

/** Springs on the constant term, for the free motions that no load resists: nothing else would hold it. */
function holds({ layout, vectors, lambdas, geometric }: ModalBasis): Part[] {
  const m = lambdas.length;
  const scale = Math.max(...geometric.map((matrix) => Math.sqrt(dot(matrix, matrix)))) || 1;
  const free = lambdas.flatMap((lambda, i) =>
    lambda === 0 ? [new Float64Array(m).map((_, k) => +(k === i))] : [],
  );
  const adrift = kernelWithin(free, (q) =>
    Float64Array.from(
      geometric.flatMap((matrix) => [...multiply(matrix, q, m, m, 1)]),
      (force) => force / scale,
    ),
  );
  const { structure } = layout.frame;
  const motions = adrift.map((q) => combine(q, vectors)[0].subarray(0, structure.unknowns));
  return pivotUnknowns(motions).map((unknown, i) => {
    const stiffness =
      (lambdas.find((lambda) => lambda > 0) ?? 1) / Math.max(...motions[i].map(Math.abs)) ** 2;
    const spring = new Placed([0, 6], lumpedPiece(2, { rest: Float64Array.of(stiffness, 0, 0, 0) }), true);
    return grounded(layout.frame, unknown, spring);
  });
}

/** The roots θ² of the four families on one layout of pieces. */
export class Boundaries {
  private readonly systems = new Map<number, CoupledSystem>();
  private readonly holds: Part[];

  constructor(
    private readonly basis: ModalBasis,
    /** Whole members, for Leung's method; otherwise the basis's own pieces serve. */
    private readonly members: Layout | undefined,
    private readonly tick: () => void,
  ) {
    this.holds = holds(basis);
  }

  /** Every root between two values. The predictions' roots serve if they are distinct and as many as are counted. */
  all(
    predictions: readonly Prediction[],
    system: ModalSystem,
    count: number,
    load: Load,
    low: number,
    high: number,
  ): number[] {
    const { family } = predictions[0];
    const view = this.viewOf(family, count, load);
    if (this.members) return bisected(view, low, view.factorise(low), high, view.factorise(high));
    view.clearance = high;
    const problem: CountedProblem<View> = {
      typical: high,
      total: Infinity,
      limit: Infinity,
      large: false,
      within: () => view,
    };
    const [below, above] = [0.999 * low, 1.001 * high].map((at) =>
      probeNear(problem, at, 5e-4 * at, 1e-6 * at),
    );
    if (!below || !above)
      throw new NoAnswerError("No reliable count could be taken at the edge of the range. Move it a little.");
    const guesses = predictions.filter(({ value }) => value > 0.98 * below.at && value < 1.02 * above.at);
    const refined = guesses
      .map((guess) => this.near(guess, system, count, load) ?? NaN)
      .sort((a, b) => a - b);
    const inside = refined.filter((value) => value > below.at && value < above.at);
    const sure =
      inside.length === above.count - below.count &&
      inside.every((value, i) => i === 0 || value > inside[i - 1] * (1 + 1e-7));
    const roots = sure
      ? inside
      : [...rootsBetween(problem, below, above)].flatMap((batch) => batch.roots.map(({ value }) => value));
    return roots.filter((value) => value >= low && value <= high);
  }

  /** The exact root that a prediction stands for, by Rayleigh quotient iteration from its own shape. */
  near(
    { family, value, weights }: Prediction,
    { turn }: ModalSystem,
    count: number,
    load: Load,
  ): number | undefined {
    const view = this.viewOf(family, count, load);
    const m = this.basis.lambdas.length;
    const terms = weights.length / m;
    const shapes = combine(multiply(weights, turn, terms, m, m), this.basis.vectors);
    let x = new Float64Array(view.size).map((_, k) => shapes[k % terms][Math.floor(k / terms)]);
    let inertia = new Float64Array(view.size);
    const force = new Float64Array(view.size);
    for (let step = 0, shift = value; step < 12 && Math.abs(shift / value - 1) < 0.3; step++) {
      view.factorise(shift);
      view.apply(force, inertia, x, shift);
      view.solve(inertia);
      [x, inertia] = [inertia, x];
      normalise(x);
      const { energy, mass } = view.measure(x, shift);
      shift += energy / mass;
      // What a step leaves is below its square.
      if (Math.abs(energy / mass) < 2e-5 * shift) return shift;
    }
    return undefined;
  }

  private viewOf(family: Family, count: number, load: Load): View {
    const setting = { harmonics: harmonicsOf(family, count), load };
    const terms = setting.harmonics.orders.length;
    const system =
      this.systems.get(terms) ??
      new CoupledSystem(this.members ?? this.basis.layout, this.holds, setting, !!this.members, this.tick);
    this.systems.set(terms, system);
    return system.viewFor(setting);
  }
}

/** Leung's own search. His shape functions change with θ, so nothing but the count is to be relied on. */
function bisected(view: View, low: number, before: number, high: number, after: number): number[] {
  if (after <= before) return [];
  const middle = Math.sqrt(low * high);
  if (high - low < 1e-11 * high) return new Array<number>(after - before).fill(middle);
  const count = Math.min(Math.max(view.factorise(middle), before), after);
  return [...bisected(view, low, before, middle, count), ...bisected(view, middle, count, high, after)];
}
