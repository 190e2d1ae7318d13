import type { AnalysisOptions } from "@eigenframe/modal";
import { preloadOf, vibrationFrame, vibrationOf, type Statics } from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { Structure } from "@eigenframe/model/internal";
import { Series, type Analytic } from "@eigenframe/roots";
import { expand } from "@eigenframe/roots/internal";
import { System } from "./system.js";

/** A system's overall transfer equation. */
export interface Characteristic {
  /** Δ(ω), for the root finders of `@eigenframe/roots`. */
  readonly determinant: Analytic;
  /** The order of the overall transfer matrix: 3 for a serial plane frame. */
  readonly order: number;
}

/** `characteristic` of a model that may have a preload, whose statics are solved elsewhere. */
export function characteristicWith(
  statics: Statics | undefined,
  model: Model,
  options: AnalysisOptions,
): Characteristic {
  const structure = new Structure(model);
  const system = new System(
    vibrationOf(vibrationFrame(structure, preloadOf(structure, options, statics).state)),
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

/** Δ is scaled to be 1 at ω = 0, or about ω²ᶻ near there if the model has z modes of zero frequency. */
export const characteristic = (model: Model): Characteristic => characteristicWith(undefined, model, {});
