import type { ModesOptions, ModesResult } from "@eigenframe/modal";
import { Assembly, ModesRequest, Monitor, Sensitivities, Structure } from "@eigenframe/modal/internal";
import { MODES_OPTIONS } from "@eigenframe/modal/internal/analysis";
import type { Model } from "@eigenframe/model";
import { ModeSolver } from "../../mode-solver.js";
import { Statics } from "../../statics/statics.js";
import { modes as plainModes } from "./modes.js";

/** A derivative errs by about as much as its vector does, and its terms may cancel. It affects accuracy. */
const RATIONAL_TOLERANCE = 1e-10;

/** The natural modes of a model, exact and certified complete by the Wittrick–Williams count. */
export function modes(model: Model, options: ModesOptions = {}): ModesResult {
  const request = new ModesRequest(MODES_OPTIONS.check(options));
  if (!request.sensitivities) return plainModes(model, options);
  const names = Sensitivities.parametersOf(model, request.sensitivities);
  const monitor = new Monitor(options);
  const solver = new ModeSolver(Statics.preloaded(model, options), monitor.checkpoint);
  solver.stiffness.approximateWithin(RATIONAL_TOLERANCE);
  const basis = solver.modalBasis({ ...request, vectors: true }, monitor);
  const name = Statics.preloadName(model, options);
  const forcesOf = (variant: Model) =>
    name === null
      ? {}
      : { preload: new Statics(Assembly.vibration(new Structure(variant))).initialForces(name) };
  const sensitivities = new Sensitivities(basis.problem, forcesOf, monitor);
  const rows = sensitivities.rows(basis.modes, names);
  const { modes: found, ...result } = basis.result(monitor, { warnings: sensitivities.warnings });
  return {
    modes: found.map((mode, i) => ({ ...mode, ...rows[i] })),
    energyParts: sensitivities.energyParts,
    ...result,
  };
}
