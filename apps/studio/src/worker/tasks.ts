import { modes, scan } from "@eigenframe/analysis";
import { buckle, dampedModes, response } from "@eigenframe/dsm";
import { RequestError, type Control } from "@eigenframe/modal";
import { checkWhole } from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { stability } from "@eigenframe/stability";
import type { Answers, Task } from "../protocol.js";
import { drivesOf, stationsFor, type Defaults } from "./defaults.js";
import { round, type Fields } from "./fields.js";

interface Context {
  readonly model: Model;
  readonly fields: Fields;
  readonly defaults: Defaults;
  readonly control: Control;
}

const withShapes = (model: Model, count: number) => ({ shapes: true, stations: stationsFor(model, count) });

/** Such a model starts with coarser charts, so that the first one comes sooner. */
const isLarge = ({ members }: Model) => members.length > 20;

const spread = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));

function rangeOf(fields: Fields, start: () => number, end: () => number) {
  const [from, to] = [fields.frequency("from", start), fields.frequency("to", end)];
  if (!(to > from)) throw new RequestError('"To" must be above "From".');
  return { from, to };
}

const loadOf = ({ model, fields, defaults }: Context) =>
  fields.choice("load", [...model.loads.keys()], () => defaults.load());

function drivenBy({ model, fields, defaults }: Context) {
  const drives = drivesOf(model);
  const drive = drives.get(fields.choice("drive", [...drives.keys()], () => defaults.drive())) ?? {};
  // Only a comma after a component parts two outputs, since a name may hold one too.
  const at = fields.text("at", () => defaults.output(drive)).split(/(?<=\.[a-z:]+\s*),/i);
  return { ...drive, at: at.map((name) => name.trim()).filter(Boolean) };
}

function stabilityOf(context: Context): Answers["stability"] {
  const { model, fields, defaults, control } = context;
  const pulsating = loadOf(context);
  const steady = [...model.loads.keys()].find((name) => name === fields.given("steady"));
  const steadyRatio = steady && fields.given("ratio") ? fields.number("ratio", () => 0) : undefined;
  const largest = fields.number("amplitude", () => round(defaults.amplitude(pulsating)));
  const { from, to } = rangeOf(
    fields,
    () => (isLarge(model) ? 1.5 : 0.6) * defaults.mode(1).omega,
    () => 2.6 * defaults.mode(1).omega,
  );
  // Closer together near zero, where the tongues come to their tips.
  const amplitudes = spread(0, 1, isLarge(model) ? 7 : 17).map((share) => largest * share ** 2);
  const chart = stability(model, { pulsating, steady, steadyRatio, amplitudes, from, below: to, ...control });
  const count = Math.max(1, ...chart.tongues.map(({ mode }) => mode));
  return { chart, modes: modes(model, { count, ...withShapes(model, count) }).modes };
}

function determinantOf({ model, fields, defaults, control }: Context): Answers["determinant"] {
  const { from, to } = rangeOf(
    fields,
    () => 0,
    () => 1.2 * defaults.mode(4).omega,
  );
  const points = fields.number("points", () => (isLarge(model) ? 100 : 400));
  checkWhole("Points", points, 2, 100_000);
  const order = fields.number("order", () => 1);
  return {
    scan: scan(model, { frequencies: spread(from, to, points), order, ...control }),
    modes: modes(model, { from, below: to, ...withShapes(model, 20), ...control }).modes,
  };
}

export const TASKS: { [T in Task]: (context: Context) => Answers[T] } = {
  modes({ model, fields, control }) {
    const [count, from] = [fields.number("count", () => 10), fields.frequency("from", () => 0)];
    const method = fields.given("method") === "Transfer matrices" ? "tmm" : "dsm";
    return modes(model, { count, from, method, ...withShapes(model, count), ...control });
  },
  damped: ({ model, fields, control }) =>
    dampedModes(model, { count: fields.number("count", () => 5), ...control }),
  buckling(context) {
    const { model, fields, control } = context;
    const count = fields.number("count", () => 5);
    return buckle(model, { load: loadOf(context), count, ...withShapes(model, count), ...control });
  },
  response(context) {
    const { model, fields, defaults, control } = context;
    const driven = drivenBy(context);
    const frequencies = rangeOf(
      fields,
      () => defaults.mode(1).omega / 5,
      () => 1.2 * defaults.mode(4).omega,
    );
    return response(model, { ...driven, frequencies, ...control });
  },
  deflection(context) {
    const { model, fields } = context;
    const frequencies = [fields.number("omega", () => 0)];
    return response(model, { ...drivenBy(context), frequencies, ...withShapes(model, 10) }).points[0].shape;
  },
  stability: stabilityOf,
  determinant: determinantOf,
};
