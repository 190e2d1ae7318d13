import { solveModes, type ModesOptions, type ModesResult } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import { spectrumOf } from "./spectrum.js";
import { statics } from "./statics/statics.js";
import { stableSystem } from "./vibration.js";

/** The natural modes of a model, exact and certified complete by the Wittrick–Williams count. */
export const modes = (model: Model, options: ModesOptions = {}): ModesResult =>
  solveModes(model, options, statics, (vibration, request, tick) =>
    spectrumOf(stableSystem(vibration, tick), vibration.zero.modes.length, request),
  );
