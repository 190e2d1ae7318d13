import { FREEDOMS } from "@eigenframe/elements/internal";
import { Fault } from "../errors.js";
import type { PerFreedom, Spring } from "../model.js";
import type { Typed } from "../schema/format.js";
import { quote } from "../words.js";
import { type Context, readComponents } from "./context.js";

const MEASURES = {
  stiffness: [{ unit: "N/m" }, { unit: "N*m/rad" }],
  damping: [
    { unit: "N*s/m", range: "non-negative" },
    { unit: "N*m*s/rad", range: "non-negative" },
  ],
} as const;

export function readSpring(typed: Typed<"spring">, context: Context): Spring {
  const ends = readEnds(typed, context);
  if (Object.keys({ ...typed.stiffness, ...typed.damping }).length === 0) {
    throw new Fault('The spring has no stiffness or damping. Add one, as in "stiffness: {uy: 1e5}".');
  }
  const read = (key: "stiffness" | "damping") =>
    readComponents(typed[key] ?? {}, FREEDOMS, MEASURES[key], [key], context);
  const stiffness = read("stiffness");
  return {
    ...ends,
    stiffness,
    damping: read("damping"),
    lossFactor: readLossFactor(typed, stiffness, context),
  };
}

function readLossFactor(typed: Typed<"spring">, stiffness: PerFreedom, { values }: Context): number {
  const path = ["lossFactor"];
  const lossFactor = values.read(typed.lossFactor, { unit: "", range: "non-negative" }, path);
  if (lossFactor === 0) return 0;
  if (stiffness.some((k) => k < 0)) {
    const cause = "A loss factor on a negative stiffness would feed energy in";
    throw new Fault(`${cause}. Give that stiffness a spring of its own, with no "lossFactor".`, path);
  }
  if (stiffness.some((k) => k > 0)) return lossFactor;
  throw new Fault(
    'A loss factor multiplies stiffness, and the spring has none. Add "stiffness", or remove it.',
    path,
  );
}

function readEnds({ node, from, to }: Typed<"spring">, { points }: Context): Pick<Spring, "from" | "to"> {
  if (node !== undefined && from === undefined && to === undefined)
    return { from: points.get(node, ["node"]).index };
  if (node !== undefined || from === undefined || to === undefined) {
    throw new Fault(
      'The ends of the spring are unclear. Give "node" for one to the ground, or else "from" and "to".',
    );
  }
  const ends = { from: points.get(from, ["from"]).index, to: points.get(to, ["to"]).index };
  if (ends.from !== ends.to) return ends;
  throw new Fault(
    `The spring joins ${quote(from)} to itself. Change one end, or give "node" for one to the ground.`,
  );
}
