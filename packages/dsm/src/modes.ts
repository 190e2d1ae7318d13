import {
  accuracyWarnings,
  checkFrequency,
  elasticRows,
  massProperties,
  modeRow,
  modesRequest,
  Monitor,
  select,
  vibrationFrame,
  type Control,
  type FoundMode,
  type ModesOptions,
  type ModesResult,
} from "@eigenframe/modal";
import { Structure, type Model } from "@eigenframe/model";
import { countedRoots } from "@eigenframe/roots";
import { certify, rootsBelow, searchRange } from "./spectrum.js";
import { prepareVibration } from "./vibration.js";

/** The natural modes of a model, exact and certified complete by the Wittrick–Williams count. */
export function modes(model: Model, options: ModesOptions = {}): ModesResult {
  const began = performance.now();
  const request = modesRequest(options);
  const monitor = new Monitor(options);
  const structure = new Structure(model);
  const { totalMass } = massProperties(structure);
  const { system, zero, operator } = prepareVibration(vibrationFrame(structure), () => monitor.tick());
  const { start, last } = searchRange(system, zero.modes.length, request, monitor);

  function* ascending(): Generator<FoundMode> {
    for (const { vector, kind } of start.at === 0 ? zero.modes : []) {
      monitor.done++;
      yield modeRow(operator, { value: 0, vector, error: 0 }, kind, request);
    }
    for (const { view, roots } of countedRoots(system, start, last + 1)) {
      monitor.done += roots.length;
      yield* elasticRows(view.operator, roots, totalMass, request);
    }
  }

  const selection = select(ascending(), ({ omega }) => omega, start.at === 0 ? 0 : start.count, request);
  const low = selection.last === undefined ? start.at : selection.last ** 2;
  const high = selection.next === undefined ? 4 * (low || system.typical) : selection.next ** 2;
  const certificate = certify(system, low, high, selection);
  const warnings = accuracyWarnings(selection.rows);
  if (selection.rows.length < request.count && request.count < Infinity) {
    warnings.push(
      `The model has only ${selection.count} ${selection.count === 1 ? "mode" : "modes"} in all.`,
    );
  }
  monitor.tick();
  return {
    modes: selection.rows,
    certificate: { omega: Math.sqrt(certificate.at), count: certificate.count },
    totalMass,
    warnings,
    timing: { solveSeconds: (performance.now() - began) / 1000 },
  };
}

export interface CountOptions extends Control {
  /** In rad/s. */
  readonly below: number;
}

/** How many modes lie below a frequency, rigid-body modes and mechanisms included, without finding any. */
export function count(model: Model, options: CountOptions): number {
  checkFrequency("below", options.below);
  const monitor = new Monitor(options);
  const { system, zero } = prepareVibration(vibrationFrame(new Structure(model)), () => monitor.tick());
  return rootsBelow(system, options.below ** 2, zero.modes.length);
}
