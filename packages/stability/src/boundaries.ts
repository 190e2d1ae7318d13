import { Dense, Vectors } from "@eigenframe/linalg/internal";
import { LumpedComponent, type Subdivision, type Part } from "@eigenframe/modal/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { Counted, runs } from "@eigenframe/roots/internal";
import type { LoadedBasis } from "./basis.js";
import { CoupledSystem } from "./coupled.js";
import { FARTHEST, harmonicsOf, TOLERATED_NOISE, type Family, type Load } from "./families.js";
import type { ModalSystem, Prediction } from "./hill.js";
import { placeLumped } from "./sub-elements.js";

type StiffnessMatrix = ReturnType<CoupledSystem["matrixFor"]>;

/** A step of Rayleigh quotient iteration this small is the last, since what it leaves is below its square. */
const LAST_STEP = 2e-5;
/** Within the share `apart` of another root, a vector that mixes the two takes small steps too. It affects accuracy. */
const CLOSE = { apart: 1e-3, lastStep: 1e-9 };
/** A root that has less than this share of its prediction's shape, by mass, belongs to another. It affects correctness. */
const LEAST_SHARE = 0.1;
/** An iteration that takes so many steps has strayed. It affects speed. */
const MOST_STEPS = 20;
/** The counts lie this share beyond the range, may move by that room, and keep that clearance from every root. */
const COUNTS = { beyond: 1e-3, room: 5e-4, clearance: 1e-6 };
/** Predictions within this share of the range are refined too. It affects speed. */
const NEAR_RANGE = 0.02;
/** Refined roots this close, relatively, may be one root found twice. It affects correctness. */
const SAME_ROOT = 1e-7;
/** Bisection ends at a bracket of this relative width. */
const LAST_BRACKET = 1e-11;

/** A root, with its vector x and M·x/xᵀMx. */
interface Root {
  readonly value: number;
  readonly vector: Float64Array;
  readonly inertia: Float64Array;
}

const areClose = (a: { value: number }, b: { value: number }) =>
  Math.abs(a.value / b.value - 1) < CLOSE.apart;

/** Takes from a vector its parts along some roots. */
function deflate(x: Float64Array, roots: readonly Root[]): void {
  for (const { inertia, vector } of roots)
    Vectors.addScaled(x.subarray(0, vector.length), -Vectors.dot(inertia, x), vector);
}

/** Springs on the constant term, for the free motions that no load resists: nothing else would hold it. */
function holds({ subdivision, vectors, lambdas, geometric }: LoadedBasis): Part[] {
  const m = lambdas.length;
  const scale = Math.max(...geometric.map((matrix) => Math.sqrt(Vectors.dot(matrix, matrix)))) || 1;
  const free = lambdas.flatMap((lambda, i) =>
    lambda === 0 ? [new Float64Array(m).map((_, k) => +(k === i))] : [],
  );
  const adrift = Vectors.kernelWithin(free, (q) =>
    Float64Array.from(
      geometric.flatMap((matrix) => [...Dense.multiply(matrix, q, m, m, 1)]),
      (force) => force / scale,
    ),
  );
  const { structure } = subdivision.assembly;
  const motions = adrift.map((q) => Vectors.combine(q, vectors)[0].subarray(0, structure.unknowns));
  return Vectors.pivots(motions).map((unknown, i) => {
    const stiffness =
      (lambdas.find((lambda) => lambda > 0) ?? 1) / Math.max(...motions[i].map(Math.abs)) ** 2;
    const spring = new LumpedComponent(["ux"], { external: [stiffness, 0, 0, 0] });
    return subdivision.assembly.restraint(unknown, placeLumped(spring, true));
  });
}

/** The roots θ² of the four families on one subdivision of sub-elements. */
export class Boundaries {
  private readonly systems = new Map<number, CoupledSystem>();
  private readonly holds: Part[];

  constructor(
    private readonly basis: LoadedBasis,
    /** Whole members, for Leung's method; otherwise the basis's own sub-elements serve. */
    private readonly members: Subdivision | undefined,
    private readonly checkpoint: () => void,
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
    const matrix = this.matrixOf(family, count, load);
    matrix.clearance = high;
    const finder = new Counted.RootFinder({
      typical: high,
      total: Infinity,
      limit: Infinity,
      large: false,
      within(_, top) {
        matrix.carryStiffStrains(top);
        return matrix;
      },
    });
    if (this.members) return bisected(matrix, low, finder.countBelow(low), high, finder.countBelow(high));
    const [below, above] = [(1 - COUNTS.beyond) * low, (1 + COUNTS.beyond) * high].map((at) =>
      finder.countNear(at, COUNTS.room * at, COUNTS.clearance * at),
    );
    if (!below || !above)
      throw new NoAnswerError("No reliable count could be taken at the edge of the range. Move it a little.");
    const guesses = predictions.filter(
      ({ value }) => value > (1 - NEAR_RANGE) * below.at && value < (1 + NEAR_RANGE) * above.at,
    );
    const refined = this.near(guesses, predictions, system, count, load)
      .map((value) => value ?? NaN)
      .sort((a, b) => a - b);
    const inside = refined.filter((value) => value > below.at && value < above.at);
    const sure =
      inside.length === above.count - below.count &&
      inside.every((value, i) => i === 0 || value > inside[i - 1] * (1 + SAME_ROOT));
    const roots = sure
      ? inside
      : [...finder.rootsBetween(below, above)].flatMap((batch) => batch.roots.map(({ value }) => value));
    return roots.filter((value) => value >= low && value <= high);
  }

  /** The exact roots that some of a family's predictions stand for, ascending. Close ones are kept from leading to the same root. */
  near(
    wanted: readonly Prediction[],
    predictions: readonly Prediction[],
    system: ModalSystem,
    count: number,
    load: Load,
  ): (number | undefined)[] {
    return runs(wanted, areClose).flatMap((group) => {
      const found: Root[] = [];
      for (const guess of group) {
        const isAlone = predictions.every((other) => other === guess || !areClose(other, guess));
        const root = this.iterate(guess, system, count, load, isAlone ? undefined : found);
        if (!root) return group.map(() => undefined);
        found.push(root);
      }
      return found.map(({ value }) => value).sort((a, b) => a - b);
    });
  }

  /** Rayleigh quotient iteration from a prediction's own shape. One with neighbours is given the roots `found` so far. */
  private iterate(
    { family, value, weights }: Prediction,
    { lambdas, turn }: ModalSystem,
    count: number,
    load: Load,
    found?: readonly Root[],
  ): Root | undefined {
    const matrix = this.matrixOf(family, count, load);
    const { vectors } = this.basis;
    const terms = weights.length / lambdas.length;
    const shapes = Vectors.combine(
      Dense.multiply(weights, turn, terms, lambdas.length, vectors.length),
      vectors,
    );
    const { size } = matrix.operator.subdivision;
    let x = new Float64Array(size).map((_, k) => shapes[k % terms][Math.floor(k / terms)]);
    let predicted: { vector: Float64Array; mass: number } | undefined;
    for (let step = 0, shift = value; step < MOST_STEPS && Math.abs(shift / value - 1) < FARTHEST; step++) {
      matrix.carryStiffStrains(shift);
      matrix.factorise(shift);
      const [start, force, next] = [0, 1, 2].map(() => new Float64Array(matrix.size));
      start.set(x.subarray(0, size));
      deflate(start, found ?? []);
      matrix.apply(force, next, start, shift);
      predicted ??= { vector: start, mass: Vectors.dot(start, next) };
      matrix.solve(next);
      // Beside a root that has been found, the solution magnifies what rounding has left of it.
      deflate(next, found?.filter((root) => areClose(root, { value: shift })) ?? []);
      Vectors.normalise(next);
      const { energy, mass } = matrix.measure(next, shift);
      const allowed = TOLERATED_NOISE * shift * mass;
      if (matrix.roundingError(next) > allowed && matrix.reduceRounding(next, allowed)) continue;
      [x, shift] = [next, shift + energy / mass];
      if (!(Math.abs(energy / mass) < (found ? CLOSE.lastStep : LAST_STEP) * shift)) continue;
      const inertia = new Float64Array(matrix.size);
      matrix.apply(force, inertia, x, shift);
      const overlap = Vectors.dot(inertia.subarray(0, size), predicted.vector);
      if (overlap ** 2 < LEAST_SHARE * mass * predicted.mass) break;
      return {
        value: shift,
        vector: x.subarray(0, size),
        inertia: inertia.slice(0, size).map((p) => p / mass),
      };
    }
    return undefined;
  }

  private matrixOf(family: Family, count: number, load: Load): StiffnessMatrix {
    const setting = { harmonics: harmonicsOf(family, count), load };
    const terms = setting.harmonics.orders.length;
    const system =
      this.systems.get(terms) ??
      new CoupledSystem(
        this.members ?? this.basis.subdivision,
        this.holds,
        setting,
        !!this.members,
        this.basis.problem,
        this.checkpoint,
      );
    this.systems.set(terms, system);
    return system.matrixFor(setting);
  }
}

/** Leung's own search. His shape functions change with θ, so nothing but the count is to be relied on. */
function bisected(
  matrix: StiffnessMatrix,
  low: number,
  before: number,
  high: number,
  after: number,
): number[] {
  if (after <= before) return [];
  const middle = Math.sqrt(low * high);
  if (high - low < LAST_BRACKET * high) return new Array<number>(after - before).fill(middle);
  const count = Math.min(Math.max(matrix.factorise(middle), before), after);
  return [...bisected(matrix, low, before, middle, count), ...bisected(matrix, middle, count, high, after)];
}
