import { Fault, listed } from "../errors.js";
import type { Load } from "../model.js";
import { MEMBER_FORCES, NODE_FORCES, type Typed, type TypedModel } from "../schema/format.js";
import { type Context, readComponents, readVector } from "./context.js";
import { type NamedMember, unoriented } from "./members.js";
import { nameOf, Table } from "./table.js";

type TypedLoad = Typed<"load">;

export function readLoads(
  { loads: cases, preload }: TypedModel,
  members: Table<NamedMember>,
  context: Context,
) {
  const { report } = context;
  const loads = new Map<string, readonly Load[]>();
  const names = new Table<string>("load case", "loads").fill(cases, report, (list, name) => {
    loads.set(
      name,
      report.each(["loads", name], list, (typed) => readLoad(typed, members, context)),
    );
    return name;
  });
  if (preload === undefined) return { loads };
  report.attempt([], () => names.get(preload, ["preload"]));
  return { loads, preload: nameOf(preload) };
}

function readLoad(typed: TypedLoad, members: Table<NamedMember>, context: Context): Load {
  if (typed.node !== undefined) {
    checkKeys(typed, "node", NODE_FORCES);
    const node = context.points.get(typed.node, ["node"]).index;
    const [fx, fy, fz, mx, my, mz] = readComponents(
      typed,
      NODE_FORCES,
      [{ unit: "N" }, { unit: "N*m" }],
      [],
      context,
    );
    return { kind: "node", node, forces: [fx, fy, fz, mx, my, mz] };
  }
  if (typed.member !== undefined) {
    const read = typed.voltage === undefined ? readUniform : readVoltage;
    return read(typed, members.get(typed.member, ["member"]), context);
  }
  if (!typed.gravity) throw new Fault('The load acts on nothing. Give it "node", "member" or "gravity".');
  checkKeys(typed, "gravity", []);
  return { kind: "gravity", acceleration: readVector(typed.gravity, { unit: "m/s^2" }, "gravity", context) };
}

function readUniform(typed: TypedLoad, { index, member, isOriented }: NamedMember, context: Context): Load {
  checkKeys(typed, "member", MEMBER_FORCES);
  const [qx, qy, qz] = readComponents(typed, MEMBER_FORCES, [{ unit: "N/m" }], [], context);
  if (!isOriented && (qy !== 0 || qz !== 0)) throw unoriented(member.name, "qy and qz are in its local axes");
  return { kind: "uniform", member: index, q: [qx, qy, qz] };
}

function readVoltage(
  typed: TypedLoad,
  { index, member: { element } }: NamedMember,
  { values }: Context,
): Load {
  checkKeys(typed, "member", ["voltage"]);
  if (!element.accepts.includes("voltage")) {
    throw new Fault(`Members of type ${element.name} take no voltage. Apply it to one with electrodes.`, [
      "voltage",
    ]);
  }
  return { kind: "voltage", member: index, voltage: values.read(typed.voltage, { unit: "V" }, ["voltage"]) };
}

/** A load has its target, at least one of that target's components, and nothing else. */
function checkKeys(typed: TypedLoad, target: string, components: readonly string[]): void {
  const others = Object.keys(typed).filter((key) => key !== target);
  const stray = others.find((key) => !components.includes(key));
  if (stray) {
    const own = listed([target, ...components], "and");
    throw new Fault(`${stray} does not belong in a load with ${own}. Give it a load of its own.`, [stray]);
  }
  if (others.length === 0 && components.length > 0) {
    throw new Fault(`The load has no size. Add ${listed(components)}.`);
  }
}
