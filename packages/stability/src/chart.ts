import { stableSystem, statics } from "@eigenframe/dsm/internal";
import type { Coefficient } from "@eigenframe/elements";
import { madeFrom, valueAt } from "@eigenframe/elements/internal";
import { RequestError } from "@eigenframe/modal";
import {
  holding,
  preloadOf,
  vibrationFrame,
  vibrationOf,
  type LoadState,
  type Vibration,
} from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { Structure } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { modalBasis, type ModalBasis } from "./basis.js";
import { Boundaries } from "./boundaries.js";
import type { Load } from "./families.js";
import { modalSystem, type ModalSystem, type Prediction } from "./hill.js";
import { placePieces, type Loads } from "./pieces.js";
import { MOST_HARMONICS, type StabilityRequest } from "./request.js";
import { frequency, type StabilityPoint } from "./result.js";
import { aligned, pairsOf, predictAll, settled, spanOf, widePairs } from "./tongues.js";

/** The order of the largest dense problem that labels the roots. */
const LARGEST_PREDICTION = 1600;

function sumOf(a: LoadState | undefined, b: LoadState): LoadState {
  if (!a) return b;
  const add = (x: Coefficient, y: Coefficient): Coefficient =>
    typeof x === "number" && typeof y === "number"
      ? x + y
      : madeFrom([x, y], (at) => valueAt(x, at) + valueAt(y, at));
  const arms = new Map(a.arms);
  for (const [joint, stiffness] of b.arms)
    arms.set(
      joint,
      stiffness.map((k, i) => k + (arms.get(joint)?.[i] ?? 0)),
    );
  return { axialForces: a.axialForces.map((force, i) => add(force, b.axialForces[i])), arms };
}

/** The boundaries of a model at each amplitude. */
export class Chart {
  readonly preload: string | null;
  readonly warnings = new Set<string>();
  private readonly vibration: Vibration;
  private readonly loads: Loads;
  private current?: { capacity: number; basis: ModalBasis; boundaries: Boundaries };
  /** The fewest harmonics worth trying at the next amplitude. */
  private least = 1;
  private lastAmplitude = 0;

  constructor(
    model: Model,
    private readonly request: StabilityRequest,
    private readonly tick: () => void,
  ) {
    const structure = new Structure(model);
    const preload = preloadOf(structure, request, statics);
    this.preload = preload.name;
    const pulsating = statics(structure, request.pulsating);
    const steady = request.steady === undefined ? undefined : statics(structure, request.steady);
    // The basis is the modes under the steady load, unless that changes with the amplitude or buckles the structure.
    const under = (base?: LoadState) => {
      const vibration = vibrationOf(vibrationFrame(structure, base));
      stableSystem(vibration, tick);
      return { base, vibration };
    };
    let loaded: ReturnType<typeof under> | undefined;
    try {
      if (steady && request.steadyRatio === undefined) loaded = under(sumOf(preload.state, steady));
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      this.warnings.add(
        "The steady load alone buckles the structure, so it is unstable wherever pulsation does not steady it.",
      );
    }
    const { base, vibration } = loaded ?? under(preload.state);
    const { steady: factor, amplitude } = this.loadAt(request.amplitudes.reduce((a, b) => Math.max(a, b)));
    this.vibration = vibration;
    this.loads = {
      base,
      added: [loaded ? undefined : steady, pulsating],
      extremes: [
        [factor, amplitude],
        [factor, -amplitude],
      ],
    };
  }

  loadAt(amplitude: number): Load {
    const { steadyRatio } = this.request;
    return { amplitude, steady: steadyRatio === undefined ? 1 : steadyRatio * amplitude };
  }

  /** A basis and pieces that serve for so many harmonics of the top of the range. */
  upTo(harmonics: number) {
    if (this.current && harmonics <= this.current.capacity) return this.current;
    const { request, vibration, loads, tick } = this;
    const capacity = request.harmonics === harmonics ? harmonics : Math.max(Math.ceil(1.25 * harmonics), 9);
    const top = 1.1 * capacity * request.below;
    const basis = modalBasis(
      vibration,
      loads,
      { top, resonant: request.below, divisions: request.divisions },
      tick,
    );
    if (basis.lambdas.length === 0)
      throw new NoAnswerError("The model has no mass that can move, so nothing in it can resonate.");
    const frame = holding(vibration.operator, vibration.zero.holdMassless);
    const members =
      request.method === "galerkin" ? placePieces(frame, loads, { reach: top ** 2, whole: true }) : undefined;
    return (this.current = { capacity, basis, boundaries: new Boundaries(basis, members, tick) });
  }

  point(amplitude: number): StabilityPoint {
    const { from, below, harmonics: given, minWidth, method } = this.request;
    const load = this.loadAt(amplitude);
    const { count, system, predictions, pairs } =
      given === undefined ? this.settle(load) : this.predicted(given, load);
    const { boundaries } = this.upTo(count);
    const kept = given === undefined ? widePairs(pairs, from, below, minWidth) : pairs;
    const exact = new Map<Prediction, number>();
    const [low, high] = [(0.98 * from) ** 2, (1.02 * below) ** 2];
    let everyRoot = given !== undefined || method !== "exact";
    for (const edge of everyRoot
      ? []
      : kept.flatMap(({ edges }) => edges).filter(({ value }) => value > low && value < high)) {
      const root = boundaries.near(edge, system, count, load);
      if (root === undefined) everyRoot = true;
      else exact.set(edge, root);
    }
    for (const family of everyRoot ? predictions : []) {
      const roots = boundaries.all(family, system, count, load, low, high);
      if (roots.length > family.length)
        throw new NoAnswerError("The boundaries could not be matched with modes.");
      aligned(roots, family).forEach((prediction, i) => exact.set(prediction, roots[i]));
    }
    const listed = new Set(kept.flatMap(({ edges }) => edges));
    const rows = Array.from(exact)
      .filter(([edge]) => given !== undefined || listed.has(edge))
      .map(([{ family, mode, order }, value]) => ({ family, ...frequency(Math.sqrt(value)), mode, order }));
    const unstable = kept.flatMap((pair) => {
      const span = spanOf(pair, (edge) => exact.get(edge) ?? edge.value);
      const [start, end] = [Math.max(span[0], from), Math.min(span[1], below)];
      return end - start > 1e-11 * end
        ? [{ mode: pair.mode, order: pair.order, from: frequency(start), to: frequency(end) }]
        : [];
    });
    return {
      amplitude,
      harmonics: count,
      boundaries: rows
        .filter(({ omega }) => omega >= from && omega <= below)
        .sort((a, b) => a.omega - b.omega),
      unstable: unstable.sort((a, b) => a.from.omega - b.from.omega),
    };
  }

  private predicted(count: number, load: Load) {
    const { basis } = this.upTo(count);
    if (basis.lambdas.length * count > LARGEST_PREDICTION) {
      throw new RequestError(
        `${basis.lambdas.length} modes with ${count} harmonics each are too many. Narrow the range.`,
      );
    }
    const system: ModalSystem = modalSystem(basis, load.steady);
    const predictions = predictAll(system, count, load);
    return { count, basis, system, predictions, pairs: pairsOf(system, predictions.flat()) };
  }

  /** Adds harmonics until the tongues that are wide enough stay where they are. */
  private settle(load: Load) {
    const { from, below, minWidth } = this.request;
    if (load.amplitude < this.lastAmplitude) this.least = 1;
    this.lastAmplitude = load.amplitude;
    const wide = ({ pairs }: ReturnType<Chart["predicted"]>) => widePairs(pairs, from, below, minWidth);
    let before = this.predicted(this.least, load);
    while (before.count < MOST_HARMONICS) {
      const after = this.predicted(before.count + 1, load);
      if (after.basis !== before.basis) before = this.predicted(before.count, load);
      if (before.count > 1 && settled(wide(before), wide(after), from, below)) {
        this.least = before.count;
        return before;
      }
      before = after;
    }
    throw new NoAnswerError(
      `The tongues at the amplitude ${load.amplitude} did not settle in ${MOST_HARMONICS} harmonics. Raise "from", or give the number of harmonics.`,
    );
  }
}
