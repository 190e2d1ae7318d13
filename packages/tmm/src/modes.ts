import {
  preloadOf,
  RequestError,
  solveModes,
  vibrationFrame,
  vibrationOf,
  type AnalysisOptions,
  type ModesOptions,
  type Statics,
  type ModesResult,
} from "@eigenframe/modal";
import { Structure, type Model } from "@eigenframe/model";
import { expand, Series, type Analytic, type Criteria } from "@eigenframe/roots";
import { countedSpectrum } from "./counted-search.js";
import { plainSpectrum } from "./plain-search.js";
import { System } from "./system.js";

export const SEARCHES = ["derivative", "bisection", "resa"] as const;

export interface PreloadOptions extends AnalysisOptions {
  /** Solves the preload's statics: `statics` of `@eigenframe/dsm` does, and `@eigenframe/analysis` passes it. */
  readonly statics?: Statics;
}

export interface TransferOptions extends ModesOptions, PreloadOptions, Criteria {
  /** Only `derivative`, the default, finds every mode and certifies it. */
  readonly search?: (typeof SEARCHES)[number];
  /** The scanning step of `bisection` and `resa`, in rad/s: by default half a per cent of the frequency or less. */
  readonly step?: number;
  /** The absolute error of a root of the determinant, in rad/s: by default 2e-11 of the root. */
  readonly epsilon?: number;
}

function checkSearch({ search = "derivative", step, epsilon, alpha, beta }: TransferOptions): void {
  if (!SEARCHES.includes(search)) throw new RequestError(`"search" must be one of ${SEARCHES.join(", ")}.`);
  for (const [name, value] of Object.entries({ step, epsilon, alpha, beta })) {
    if (value !== undefined && !(value > 0 && value < Infinity))
      throw new RequestError(`"${name}" must be positive.`);
  }
  if (search === "derivative" && step !== undefined) {
    throw new RequestError(
      'The derivative search chooses its own steps. Leave out "step", or search by bisection or resa.',
    );
  }
  if (search !== "derivative" && (alpha ?? beta) !== undefined) {
    throw new RequestError(
      '"alpha" and "beta" belong to the derivative search. Leave them out, or use that search.',
    );
  }
}

/** The natural modes of a model by transfer matrices. */
export function modes(model: Model, options: TransferOptions = {}): ModesResult {
  checkSearch(options);
  const { search = "derivative", step, epsilon, alpha, beta } = options;
  return solveModes(model, options, options.statics, (vibration, request, tick) => {
    const system = new System(vibration, tick);
    if (search === "derivative") return countedSpectrum(system, request, { epsilon, alpha, beta });
    return plainSpectrum(system, request, search, { step, epsilon });
  });
}

/** A system's overall transfer equation. */
export interface Characteristic {
  /** Δ(ω), for the root finders of `@eigenframe/roots`. */
  readonly determinant: Analytic;
  /** The order of the overall transfer matrix: 3 for a serial plane frame. */
  readonly order: number;
}

/** Δ is scaled to be 1 at ω = 0, or about ω²ᶻ near there if the model has z modes of zero frequency. */
export function characteristic(model: Model, options: PreloadOptions = {}): Characteristic {
  const structure = new Structure(model);
  const system = new System(
    vibrationOf(vibrationFrame(structure, preloadOf(structure, options, options.statics).state)),
    () => {},
  );
  const { determinant, equations } = system.equation;
  const { zeros } = system;
  const near = zeros > 0 ? system.floor().omega / 8 : 0;
  const { values, logScale } = expand(determinant, near, 1);
  const log = (zeros && 2 * zeros * Math.log(near)) - Math.log(Math.abs(values[0])) - logScale;
  const scale = ({ algebra }: Series) =>
    new Series(algebra, algebra.identity(1), log).times(Math.sign(values[0]));
  return { determinant: (omega) => determinant(omega).times(scale(omega)), order: equations.order };
}
