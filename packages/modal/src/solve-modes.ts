import type { Model } from "@eigenframe/model";
import { Structure } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import type { Probe, Root } from "@eigenframe/roots/internal";
import { vibrationFrame, type Frame } from "./frame.js";
import { Layout } from "./layout.js";
import { massProperties } from "./mass.js";
import { Monitor } from "./monitor.js";
import { Operator } from "./operator.js";
import { preloadOf, type Statics } from "./preload.js";
import { checkShapePoints, modesRequest, MOST_MODES, RequestError, type ModesRequest } from "./request.js";
import type { ModesOptions, ModesResult } from "./result.js";
import { accuracyWarnings, elasticRows, modeRow, type FoundMode } from "./rows.js";
import { Gap, select, type Selection } from "./select.js";
import { findZeroModes, type ZeroModes } from "./zero/zero-modes.js";

/** A frame with nothing cut, and its zero modes. */
export interface Vibration {
  readonly operator: Operator;
  readonly zero: ZeroModes;
}

export function vibrationOf(frame: Frame): Vibration {
  const operator = new Operator(new Layout(frame));
  return { operator, zero: findZeroModes(operator) };
}

/** Whether anything in a frame could make its static stiffness negative. */
export const mayBeUnstable = ({ parts }: Frame): boolean =>
  parts.some(({ components }) => components.some(({ loaded }) => loaded));

export const buckled = (state = "has buckled") =>
  new NoAnswerError(
    `The structure ${state}, so this analysis has no answer. Reduce its compression or its negative springs, or stiffen it.`,
  );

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

export function checkExpected(expected: number): number {
  if (expected <= MOST_MODES) return expected;
  throw new RequestError(
    `${expected} modes lie in that range, and at most ${MOST_MODES} are found at once. Narrow it.`,
  );
}

export function checkBelowLimit({ limit }: Frame, lambda: number): void {
  if (!limit || lambda < limit.lambda) return;
  throw new RequestError(
    `Member "${limit.member}" has infinitely many modes below ${Math.sqrt(limit.lambda).toPrecision(7)} rad/s. Give a lower frequency.`,
  );
}

/** A count that agrees with the roots found. */
export function certified(probe: Probe | undefined, { count }: Selection<unknown>): Probe {
  if (probe?.count === count) return probe;
  throw new NoAnswerError(
    probe
      ? `The answer could not be certified: ${count} roots were found where ${probe.count} were counted.`
      : "The answer could not be certified: the next root is too near the last for a reliable count. Ask for one more.",
  );
}

/** The kinds of damping and control that a model has. */
export function dampingOf({ members, springs }: Model): string[] {
  return [
    members.some(({ properties }) => properties.material.lossFactor > 0) && "loss factors",
    springs.some(({ damping }) => damping.some((c) => c !== 0)) && "dashpots",
    members.some(({ element, properties }) => element.feedback?.(properties)) && "feedback",
  ].filter((kind) => kind !== false);
}

function leftOut(model: Model): string[] {
  const kinds = dampingOf(model).join(" and ");
  return kinds
    ? [
        `These are the undamped modes: they leave out the model's ${kinds}. For the damped ones, use modes --damped.`,
      ]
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
  const structure = new Structure(model);
  const { totalMass } = massProperties(structure);
  const preload = preloadOf(structure, options, statics);
  const vibration = vibrationOf(vibrationFrame(structure, preload.state));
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
  const warnings = [...leftOut(model), ...(spectrum.warnings ?? []), ...accuracyWarnings(selection.rows)];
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
    ...monitor.finish(model, preload.name, warnings),
  };
}
