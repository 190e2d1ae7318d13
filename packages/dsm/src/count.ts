import {
  checkFrequency,
  Monitor,
  preloadOf,
  vibrationFrame,
  vibrationOf,
  type AnalysisOptions,
} from "@eigenframe/modal";
import { Structure, type Model } from "@eigenframe/model";
import { rootsBelow } from "./spectrum.js";
import { statics } from "./statics/statics.js";
import { stableSystem } from "./vibration.js";

export interface CountOptions extends AnalysisOptions {
  /** In rad/s. */
  readonly below: number;
}

/** A model's dynamic stiffness as a function of frequency. */
export function dynamicStiffness(model: Model, options: AnalysisOptions = {}) {
  const monitor = new Monitor(options);
  const structure = new Structure(model);
  const vibration = vibrationOf(vibrationFrame(structure, preloadOf(structure, options, statics).state));
  const system = stableSystem(vibration, () => monitor.tick());
  const zeros = vibration.zero.modes.length;
  const at = (lambda: number) => {
    system.whole.factorise(lambda);
    return system.whole.determinant;
  };
  let reference: number | undefined;
  return {
    /** How many modes lie below ω. */
    count: (omega: number) => rootsBelow(system, omega ** 2, zeros),
    /** The sign and natural logarithm of det D(ω), over its size at a low frequency. It has poles as well as roots. */
    determinant(omega: number) {
      reference ??= at(zeros > 0 ? 1e-4 * system.typical : 0).log;
      const { sign, log } = omega === 0 && zeros > 0 ? { sign: 0, log: -Infinity } : at(omega ** 2);
      return { sign, log: log - reference };
    },
  };
}

/** How many modes lie below a frequency, rigid-body modes and mechanisms included, without finding any. */
export function count(model: Model, options: CountOptions): number {
  checkFrequency("below", options.below);
  return dynamicStiffness(model, options).count(options.below);
}
