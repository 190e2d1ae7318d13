import type { Model } from "@eigenframe/model";
import type { Probe, Root } from "@eigenframe/roots/internal";
import { accuracyWarnings, certified } from "./certify.js";
import { dampingOf } from "./damping.js";
import { massProperties } from "./mass.js";
import { Monitor } from "./monitor.js";
import { Operator } from "./operator.js";
import type { Statics } from "./preload.js";
import { checkExpected, checkShapePoints, modesRequest, type ModesRequest } from "./request.js";
import type { ModesOptions, ModesResult } from "./result.js";
import { elasticRows, modeRow, type FoundMode } from "./rows.js";
import { Gap, select } from "./select.js";
import { preloadedVibration, type Vibration } from "./vibration.js";

/** What a method gives: the positive roots λ = ω², in order, and counts. */
export interface Spectrum {
  /** Where the roots start, and how many lie below: at 0, the zero modes. */
  readonly start: Probe;
  /** How many rows to expect. */
  readonly expected: number;
  readonly typical: number;
  readonly batches: Iterable<{
    readonly operator: Operator;
    readonly roots: readonly Root[];
    readonly top?: Probe;
  }>;
  /** A reliable count between two roots, if one can be had. A method that cannot count has none of this. */
  readonly countBetween?: (low: number, high: number) => Probe | undefined;
  readonly warnings?: readonly string[];
}

function leftOut(model: Model): string[] {
  const kinds = dampingOf(model).join(" and ");
  return kinds
    ? [`These are the undamped modes: they leave out the model's ${kinds}. The damped modes include them.`]
    : [];
}

/** From a model to certified rows, by any method. */
export function solveModes(
  model: Model,
  options: ModesOptions,
  statics: Statics | undefined,
  method: (vibration: Vibration, request: ModesRequest, tick: () => void) => Spectrum,
): ModesResult {
  const monitor = new Monitor(options);
  const request = modesRequest(options);
  const { structure, preload, vibration, warnings } = preloadedVibration(model, options, statics);
  const { totalMass } = massProperties(structure);
  const spectrum = method(vibration, request, monitor.tick);
  const { start, countBetween } = spectrum;
  monitor.total = checkExpected(spectrum.expected);
  if (request.shapes) checkShapePoints(monitor.total, model.members.length, request.stations);

  let counted: Probe | undefined;

  function* ascending(): Generator<FoundMode | Gap> {
    for (const { vector, kind } of start.at === 0 ? vibration.zero.modes : []) {
      monitor.done++;
      yield modeRow(
        vibration.operator,
        { ...vibration.operator.measure(vector, 0), value: 0, vector, error: 0 },
        kind,
        request,
      );
    }
    for (const { operator, roots, top } of spectrum.batches) {
      monitor.done += roots.length;
      yield* elasticRows(operator, roots, totalMass, request);
      if ((counted = top)) yield new Gap(Math.sqrt(counted.at));
    }
  }

  const selection = select<FoundMode>(
    ascending(),
    ({ omega }) => omega,
    start.at === 0 ? 0 : start.count,
    request,
  );
  const low = selection.last === undefined ? start.at : selection.last ** 2;
  const { limit } = vibration.operator.layout.frame;
  const high =
    selection.next === undefined
      ? Math.min(4 * (low || spectrum.typical), limit?.lambda ?? Infinity)
      : selection.next ** 2;
  const proof =
    countBetween &&
    certified(
      counted && Math.sqrt(counted.at) === selection.next ? counted : countBetween(low, high),
      selection,
    );
  warnings.push(...leftOut(model), ...(spectrum.warnings ?? []), ...accuracyWarnings(selection.rows));
  if (proof && selection.rows.length < request.count && request.count < Infinity) {
    warnings.push(
      `This model has only ${selection.count} ${selection.count === 1 ? "mode" : "modes"} in all.`,
    );
  }
  monitor.tick();
  return {
    modes: selection.rows,
    certificate: proof ? { omega: Math.sqrt(proof.at), count: proof.count } : null,
    totalMass,
    ...monitor.finish(model, preload, warnings),
  };
}
