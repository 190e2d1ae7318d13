import { RequestError } from "@eigenframe/modal";
import { NoAnswerError } from "@eigenframe/roots";
import type { Bases } from "./bases.js";
import type { ReducedBasis } from "./basis.js";
import { Confirmation } from "./confirm.js";
import { SETTLED, type Load } from "./families.js";
import { harmonicsToSettle } from "./further-harmonics.js";
import { modalSystem, type ModalSystem, type Prediction } from "./hill.js";
import { loadAt } from "./loading.js";
import {
  aligned,
  BEYOND_RANGE,
  pairsOf,
  predictAll,
  settled,
  spanOf,
  widePairs,
  withoutSpurious,
  type Pair,
} from "./pairs.js";
import { MOST_HARMONICS, type StabilityRequest } from "./request.js";
import { FEW_MODES, harmonicsToSee, onResonantModes } from "./resonant-modes.js";
import { frequency, type StabilityPoint } from "./result.js";

/** The order of the largest dense problem that labels the roots. */
const LARGEST_PREDICTION = 1600;
/** A survey ends when a further harmonic would move no edge by the least width, nor by this share of its θ. */
const SURVEYED = 1e-3;
/** Sub-elements serve for this times the harmonics that they were made for, since those after a survey's hardly move. */
const BEYOND_CAPACITY = 1.5;
/** An interval that is narrower than this share of its θ is only rounding. */
const NO_WIDTH = 1e-11;

/** The roots of every family on a basis of modes, with `count` harmonics. */
interface Forecast {
  readonly count: number;
  readonly basis: ReducedBasis;
  readonly system: ModalSystem;
  /** By family. */
  readonly predictions: readonly Prediction[][];
  readonly pairs: readonly Pair[];
}

/** The exact θ² that each prediction stands for. */
type ExactRoots = Map<Prediction, number>;

/** The roots at one amplitude, and the most harmonics that any took. */
interface Solved {
  readonly forecast: Forecast;
  readonly exact: ExactRoots;
  readonly harmonics?: number;
}

/** The boundaries of a model at each amplitude. */
export class Chart {
  /** The fewest harmonics worth trying at the next amplitude. */
  private least = 1;
  private lastAmplitude = 0;

  constructor(
    private readonly bases: Bases,
    private readonly request: StabilityRequest,
    private readonly checkpoint: () => void,
  ) {}

  point(amplitude: number): StabilityPoint {
    const { from, below, harmonics } = this.request;
    const load = loadAt(this.request, amplitude);
    const listsAll = harmonics !== undefined;
    const solved = this.solveLinear(load) ?? this.solve(load);
    const { forecast, exact } = solved;
    const pairs = listsAll ? forecast.pairs : this.wide(forecast);
    const edges = new Set(pairs.flatMap((pair) => pair.edges));
    const boundaries = [...exact]
      .filter(([edge]) => listsAll || edges.has(edge))
      .map(([{ family, mode, order }, value]) => ({ family, ...frequency(Math.sqrt(value)), mode, order }))
      .filter(({ omega }) => omega >= from && omega <= below)
      .sort((a, b) => a.omega - b.omega);
    const unstable = this.intervalsOf(pairs, exact);
    return { amplitude, harmonics: solved.harmonics ?? forecast.count, boundaries, unstable };
  }

  /** The edges of the wide tongues on a linear mesh, if the basis has one. It is given up if any is not confirmed. */
  private solveLinear(load: Load): Solved | undefined {
    if (!this.bases.linear(1)) return undefined;
    const forecast = this.survey(load);
    const basis = this.bases.linear(forecast.count);
    if (basis) {
      const most = Math.min(Math.floor(BEYOND_CAPACITY * this.bases.upTo(1).capacity), MOST_HARMONICS);
      const { system, count } = forecast;
      const counts = this.edgesOf(forecast).map((edge) => {
        const last = edge.weights.subarray(-system.lambdas.length);
        return [edge, harmonicsToSettle(edge, { count, last }, system, load.amplitude, SETTLED)] as const;
      });
      const found = new Confirmation(basis, system, load, this.checkpoint).roots(new Map(counts), most);
      if (found) return { forecast, exact: found.exact, harmonics: Math.max(found.harmonics, count) };
    }
    this.bases.condense();
    return undefined;
  }

  private solve(load: Load): Solved {
    const { harmonics, method } = this.request;
    if (harmonics !== undefined || method !== "exact") {
      const forecast = harmonics ? this.forecast(harmonics, load, false) : this.settle(load, false);
      return { forecast, exact: this.everyRoot(forecast, load) };
    }
    const forecast = this.settle(load, true);
    const { exact, strayed } = this.rootsNear(forecast, load);
    if (!strayed) return { forecast, exact };
    // Every root is sought, and to label them all takes every mode.
    const isWhole = forecast.system.lambdas.length === forecast.basis.lambdas.length;
    const whole = isWhole ? forecast : this.forecast(forecast.count, load, false);
    const near = isWhole ? exact : this.rootsNear(whole, load).exact;
    return { forecast: whole, exact: new Map([...near, ...this.everyRoot(whole, load)]) };
  }

  private wide({ pairs }: Forecast): Pair[] {
    const { from, below, minWidth } = this.request;
    return widePairs(pairs, from, below, minWidth);
  }

  /** The range in θ², with a margin for the predictions' errors. */
  private get searched(): [low: number, high: number] {
    return [((1 - BEYOND_RANGE) * this.request.from) ** 2, ((1 + BEYOND_RANGE) * this.request.below) ** 2];
  }

  /** The edges of the wide tongues that may lie in the range. */
  private edgesOf(forecast: Forecast): Prediction[] {
    const [low, high] = this.searched;
    return this.wide(forecast).flatMap(({ edges }) =>
      edges.filter(({ value }) => value > low && value < high),
    );
  }

  /** Refines the edges of the wide tongues one by one, and says whether any strayed. */
  private rootsNear(forecast: Forecast, load: Load): { exact: ExactRoots; strayed: boolean } {
    const { count, system } = forecast;
    const boundaries = this.bases.boundaries(count);
    const exact: ExactRoots = new Map();
    let strayed = false;
    const edges = new Set(this.edgesOf(forecast));
    for (const family of forecast.predictions) {
      const wanted = family.filter((edge) => edges.has(edge));
      boundaries.near(wanted, family, system, count, load).forEach((root, i) => {
        if (root === undefined) strayed = true;
        else exact.set(wanted[i], root);
      });
    }
    return { exact, strayed };
  }

  private everyRoot({ count, system, predictions }: Forecast, load: Load): ExactRoots {
    const boundaries = this.bases.boundaries(count);
    const exact: ExactRoots = new Map();
    for (const family of predictions) {
      const found = boundaries.all(family, system, count, load, ...this.searched);
      const roots = this.request.method === "galerkin" ? withoutSpurious(found, family) : found;
      if (roots.length > family.length)
        throw new NoAnswerError("The boundaries could not be matched with modes.");
      aligned(roots, family).forEach((prediction, i) => exact.set(prediction, roots[i]));
    }
    return exact;
  }

  private intervalsOf(pairs: readonly Pair[], exact: ExactRoots): StabilityPoint["unstable"] {
    const { from, below } = this.request;
    const intervals = pairs.flatMap((pair) => {
      const span = spanOf(pair, (edge) => exact.get(edge) ?? edge.value);
      const [start, end] = [Math.max(span[0], from), Math.min(span[1], below)];
      return end - start > NO_WIDTH * end
        ? [{ mode: pair.mode, order: pair.order, from: frequency(start), to: frequency(end) }]
        : [];
    });
    return intervals.sort((a, b) => a.from.omega - b.from.omega);
  }

  private forecast(count: number, load: Load, onlyResonant: boolean, earlier?: Forecast): Forecast {
    const { basis } = this.bases.upTo(count);
    const system = earlier?.basis === basis ? earlier.system : this.systemOf(basis, load, onlyResonant);
    if (system.lambdas.length * count > LARGEST_PREDICTION) {
      throw new RequestError(
        `${system.lambdas.length} modes with ${count} harmonics each are too many. Narrow the range.`,
      );
    }
    const predictions = predictAll(system, count, load);
    return { count, basis, system, predictions, pairs: pairsOf(system, predictions.flat()) };
  }

  private systemOf(basis: ReducedBasis, load: Load, onlyResonant: boolean): ModalSystem {
    const system = modalSystem(basis, load.steady, this.request.below);
    return onlyResonant ? onResonantModes(system, load.amplitude, this.request) : system;
  }

  /** Harmonics enough to tell the wide tongues. On many modes each forecast is dear, so estimates say how many to try. */
  private survey(load: Load): Forecast {
    const { request } = this;
    let forecast = this.forecast(1, load, true);
    if (forecast.system.lambdas.length <= FEW_MODES) return this.settle(load, true);
    const tolerance = Math.min(request.minWidth, SURVEYED);
    for (let count = harmonicsToSee(forecast.system, load.amplitude, request); count > forecast.count;) {
      if (count > MOST_HARMONICS) throw unsettled(load);
      const { system } = (forecast = this.forecast(count, load, true, forecast));
      for (const edge of this.edgesOf(forecast)) {
        // Other modes' hair-thin tongues mix with it by chance, so its own mode alone is judged.
        const last = edge.weights
          .slice(-system.lambdas.length)
          .map((weight, j) => (system.numbers[j] === edge.mode ? weight : 0));
        const series = { count: forecast.count, last };
        count = Math.max(count, harmonicsToSettle(edge, series, system, load.amplitude, tolerance));
      }
    }
    return forecast;
  }

  /** Adds harmonics until the tongues that are wide enough stay where they are. */
  private settle(load: Load, onlyResonant: boolean): Forecast {
    const { from, below } = this.request;
    if (load.amplitude < this.lastAmplitude) this.least = 1;
    this.lastAmplitude = load.amplitude;
    let before = this.forecast(this.least, load, onlyResonant);
    while (before.count < MOST_HARMONICS) {
      const after = this.forecast(before.count + 1, load, onlyResonant, before);
      if (after.basis !== before.basis) before = this.forecast(before.count, load, onlyResonant, after);
      if (before.count > 1 && settled(this.wide(before), this.wide(after), from, below)) {
        this.least = before.count;
        return before;
      }
      before = after;
    }
    throw unsettled(load);
  }
}

const unsettled = ({ amplitude }: Load) =>
  new NoAnswerError(
    `The tongues at the amplitude ${amplitude} did not settle in ${MOST_HARMONICS} harmonics. Raise "from", or give "harmonics".`,
  );
