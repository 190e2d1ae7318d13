import type { Model } from "@eigenframe/model";
import { meshOf } from "./mesh.js";
import { geometryUff, labelsOf } from "./uff-geometry.js";
import { dataset, doubles, idLine, integers, name, singles, unitsLine } from "./uff-records.js";
import { runsOf } from "./values.js";

/** What is written of the result of `response`. */
export interface Responses {
  readonly points: readonly {
    readonly hz: number;
    readonly values: Readonly<Record<string, { readonly re: number; readonly im: number }>>;
  }[];
  readonly outputs: readonly { readonly name: string; readonly unit: string }[];
  readonly preload: string | null;
}

/** What `response` was asked to apply. */
export interface Excitation {
  readonly load?: string;
  readonly base?: readonly number[];
}

const [FREQUENCY_RESPONSE, SPECTRUM, COMPLEX_DOUBLE] = [4, 12, 6];
const TYPES = {
  unused: 0,
  general: 1,
  displacement: 8,
  reaction: 9,
  velocity: 11,
  acceleration: 12,
  excitation: 13,
  frequency: 18,
};
type Quantity = keyof typeof TYPES;

/** A node's index, and a direction from 1 for ux to 6 for rz. */
interface Freedom {
  readonly node: number;
  readonly direction: number;
}

/** Records 8 to 11, with the exponents of length and force in the unit. */
const axis = (quantity: Quantity, label = "", unit = "", [length, force] = [0, 0]) =>
  integers(10, TYPES[quantity]) + integers(5, length, force, 0) + name(label, 20) + name(unit, 20);

/** The excitation, if it is just one force or moment on one node. */
function referenceOf({ loads }: Model, { load, base }: Excitation): (Freedom & { size: number }) | undefined {
  const [only, other] = (load !== undefined && loads.get(load)) || [];
  if (only?.kind !== "node" || other || base?.some(Boolean)) return undefined;
  const acting = only.forces.flatMap((size, i) =>
    size ? [{ node: only.node, direction: i + 1, size }] : [],
  );
  return acting.length === 1 ? acting[0] : undefined;
}

/** An output on a member is in local axes and at no node, so it has no freedom: the format calls it a scalar. */
function describe({ nodes }: Model, output: string, unit: string): { at?: Freedom; ordinate: string } {
  const [, place, component = "", rate = ""] = /^(.+)\.([a-z]+)(?::([a-z]+))?$/is.exec(output) ?? [];
  const [letter, along] = component.toLowerCase();
  const node = nodes.findIndex((each) => each.name === place);
  const direction = "xyz".indexOf(along) + ("rm".includes(letter) ? 4 : 1);
  const isForce = "fm".includes(letter);
  const motion = (["velocity", "acceleration"] as const).find((each) => each === rate.toLowerCase());
  const quantity = isForce ? (node < 0 ? "general" : "reaction") : (motion ?? "displacement");
  const label = quantity === "general" ? "internal force" : quantity;
  return {
    at: node < 0 ? undefined : { node, direction },
    ordinate: axis(quantity, label, unit, [Number("um".includes(letter)), Number(isForce)]),
  };
}

/** The step between the frequencies, if they rise evenly. */
function stepOf(points: Responses["points"]): number | undefined {
  if (points.length < 2) return undefined;
  const step = (points[points.length - 1].hz - points[0].hz) / (points.length - 1);
  const even = points.every(({ hz }, i) => Math.abs(hz - points[0].hz - i * step) <= 1e-9 * step);
  return step > 0 && even ? step : undefined;
}

/** Whether two different frequencies are the same in the six digits that the format gives them. */
export const uffMergesFrequencies = ({ points }: Responses): boolean =>
  stepOf(points) === undefined &&
  new Set(points.map(({ hz }) => singles(hz))).size < new Set(points.map(({ hz }) => hz)).size;

/** The geometry, and a dataset 58 for each output: per unit force if there is just one, and otherwise as it is. */
export function responseUff(model: Model, result: Responses, excitation: Excitation): string {
  const { points, outputs, preload } = result;
  const { force, length } = model.units;
  const mesh = meshOf(model);
  const labels = labelsOf(model, mesh);
  const [reference, step] = [referenceOf(model, excitation), stepOf(points)];
  const size = reference?.size ?? 1;
  const entity = (at?: Freedom) =>
    name(at ? model.nodes[at.node].name : "", 10) +
    integers(10, at ? labels[at.node] : 0) +
    integers(4, at?.direction ?? 0);
  const denominator = !reference
    ? axis("unused")
    : reference.direction > 3
      ? axis("excitation", "moment", `${force}·${length}`, [1, 1])
      : axis("excitation", "force", force, [0, 1]);
  const acting = [
    excitation.load,
    excitation.base && `base ${excitation.base.join(",")}`,
    preload !== null && `preload ${preload}`,
  ];
  const functions = outputs.map(({ name: output, unit }, i) => {
    const { at, ordinate } = describe(model, output, unit);
    const pairs = points.map(({ values }) => doubles(values[output].re / size, values[output].im / size));
    return dataset(58, [
      idLine("Output", output),
      idLine("Model", model.title),
      "NONE",
      idLine("Load", acting.filter(Boolean).join("; ")),
      unitsLine(model),
      integers(5, reference ? FREQUENCY_RESPONSE : SPECTRUM) +
        integers(10, i + 1) +
        integers(5, 0) +
        // Load case 0 means excitation at a single point.
        integers(10, reference ? 0 : 1) +
        entity(at) +
        entity(reference),
      integers(10, COMPLEX_DOUBLE, points.length, step ? 1 : 0) +
        singles(step ? points[0].hz : 0, step ?? 0, 0),
      axis("frequency", "frequency", "Hz"),
      ordinate,
      denominator,
      axis("unused"),
      ...(step
        ? runsOf(pairs, 2).map((run) => run.join(""))
        : pairs.map((pair, k) => singles(points[k].hz) + pair)),
    ]);
  });
  return geometryUff(model, mesh, labels) + functions.join("");
}
