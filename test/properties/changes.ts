// Changes to a model that leave the structure as it is. Each returns the new `model`, and what is needed to read its
// results in the old terms: where the old `axes` now point, the new units in a `metre` and in a `newton`, and the
// share of each member that `keeps` its name.
import { alongArc } from "../arcs/chords.js";
import { atEnd, between } from "./build.js";
import { floorEquations } from "./modelling.js";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const AXES = [0, 1, 2].map((i) => [0, 1, 2].map((k) => Number(i === k)));

export const unchanged = (model) => ({ model, axes: AXES, metre: 1, newton: 1, keeps: () => 1 });

/** Cuts every member in two, but for bars, which would gain a hinge, and stubs. */
function cut(given, { cutAt }) {
  const model = structuredClone(given);
  const isCut = ({ type, name }) => type !== "bar" && !name.startsWith("stub");
  const names = new Set(given.members.filter(isCut).map(({ name }) => name));
  model.members = given.members.flatMap((member) => {
    if (!isCut(member)) return [member];
    const name = `cut ${member.name}`;
    model.nodes[name] = between(model.nodes[member.from], model.nodes[member.to], cutAt);
    const first = { ...member, to: name, ...atEnd("from", member) };
    const second = { ...member, name, from: name, ...atEnd("to", member) };
    if (member.through) {
      const at = (share) => alongArc(given.nodes, member, share);
      [first.through, model.nodes[name], second.through] = [cutAt / 2, cutAt, (1 + cutAt) / 2].map(
        (share) => at(share).point,
      );
      second.yAxis &&= at(cutAt).turn(member.yAxis);
    }
    if (member.offsets) {
      // The new node has an arm to the cut, which keeps each part's offsets shorter than it is.
      const { to, from = to.map(() => 0) } = member.offsets;
      first.offsets = { from, to: between(from, to, cutAt) };
      second.offsets = { from: between(from, to, cutAt), to };
    }
    if (member.endSection) {
      const [start, end] = [member.section, member.endSection].map((section) => model.sections[section]);
      model.sections[name] = mapValues(start, (x, key) =>
        typeof x !== "number" ? x : x + cutAt * (end[key] - x),
      );
      first.endSection = second.section = name;
    }
    return [first, second];
  });
  model.loads = mapValues(model.loads, (loads) =>
    loads.flatMap((load) => {
      if (!names.has(load.member)) return [load];
      if (load.at) return [{ ...load, at: load.at / cutAt }];
      const rest = { ...load, member: `cut ${load.member}` };
      if (!Array.isArray(load.qy)) return [load, rest];
      const [first, last] = load.qy;
      const middle = first + cutAt * (last - first);
      return [
        { ...load, qy: [first, middle] },
        { ...rest, qy: [middle, last] },
      ];
    }),
  );
  return { ...unchanged(model), keeps: (name) => (names.has(name) ? cutAt : 1) };
}

/** Turns a model about z, and in space then about x. Its origin moves too, and its floors become constraints. */
function turn(given, { angle, space }) {
  const model = structuredClone(given);
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const turned = ([x, y, z]) => {
    const [u, v] = [c * x - s * y, s * x + c * y];
    return space ? [u, 0.6 * v - 0.8 * z, 0.8 * v + 0.6 * z] : [u, v];
  };
  const moved = (point) => turned(point).map((x, k) => x + given.nodes.a1[k]);
  model.nodes = mapValues(model.nodes, moved);
  for (const member of model.members) {
    member.through &&= moved(member.through);
    member.yAxis &&= turned(member.yAxis);
    member.offsets &&= mapValues(member.offsets, turned);
  }
  for (const part of [...Object.values(model.supports), ...model.springs]) {
    if (part.angle) part.angle += angle;
    if (part.axes) part.axes = mapValues(part.axes, turned);
  }
  const floors = (given.diaphragms ?? []).flatMap((floor) => floorEquations(floor, given.nodes, turned));
  model.constraints = [...(model.constraints ?? []), ...floors];
  delete model.diaphragms;
  for (const body of model.bodies) body.centre &&= moved(body.centre);
  // The snow stays downwards, and so is the same mass.
  for (const load of Object.values({ ...model.loads, snow: [] }).flat()) {
    if (load.axes) [load.qx, load.qy, load.qz] = turned([load.qx, load.qy, load.qz]);
    load.gravity &&= turned(load.gravity);
    if (load.node) [load.fx, load.fy, load.fz] = turned([load.fx, load.fy, load.fz]);
  }
  return { ...unchanged(model), axes: AXES.map(turned) };
}

function renumber(model) {
  const shuffled = (list) => [0, 1].flatMap((odd) => list.filter((_, i) => i % 2 === odd).reverse());
  return unchanged({
    ...model,
    nodes: Object.fromEntries(shuffled(Object.entries(model.nodes))),
    members: shuffled(model.members),
    springs: shuffled(model.springs),
    masses: shuffled(model.masses),
    bodies: model.bodies.map((body) => ({ ...body, nodes: body.nodes.toReversed() })),
    diaphragms: model.diaphragms?.map(({ nodes }) => ({ nodes: nodes.toReversed() })),
  });
}

/** The powers of length and of force in the numbers under each key, with time in seconds. */
const DIMENSIONS = [
  [1, 0, "nodes through centre diameter width height gravity offsets shearCentre wagner"],
  [6, 0, "Iw"],
  [0, 1, "axialForce fx fy fz"],
  [-1, 1, "mass stiffness damping endSprings qx qy qz"],
  [1, 1, "inertia"],
  [-2, 1, "E foundation"],
  [-4, 1, "density"],
];

/** The power of length that rotations add to a term of a spring: 2 for `rz`, and 1 for `ux.rz`. */
function leversIn(key) {
  const [force, motion = force] = key.split(".");
  return [force, motion].filter((freedom) => /^r[xyz]$/.test(freedom)).length;
}

/** Maps every number that has a dimension, given the powers of length and of force in it. */
function mapQuantities(value, change, dimension?) {
  if (typeof value === "number") return dimension ? change(value, dimension[0], dimension[1]) : value;
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((each) => mapQuantities(each, change, dimension));
  const dimensionOf = (key) => DIMENSIONS.find(([, , keys]) => keys.split(" ").includes(key));
  return mapValues(value, (each, key) =>
    mapQuantities(each, change, dimension ? [dimension[0] + leversIn(key), dimension[1]] : dimensionOf(key)),
  );
}

const IN_SI = { mm: 1e-3, in: 0.0254, um: 1e-6, km: 1e3, kN: 1e3, lbf: 4.4482216152605, uN: 1e-6, MN: 1e6 };

function rescale(given, { units }) {
  const [length, force] = units.split(" ");
  const [metre, newton] = [1 / IN_SI[length], 1 / IN_SI[force]];
  const model = mapQuantities(given, (value, a, b) => value * metre ** a * newton ** b);
  return { ...unchanged({ ...model, units: { length, force } }), metre, newton };
}

export const CHANGES = { cut, turn, renumber, rescale };

/** A model with each quantity off by up to a share of itself, and each coordinate by that share of the largest. */
export function disturbed(given, share, trial) {
  let calls = 0;
  const error = () => share * Math.sin(1000 * trial + (++calls) ** 2);
  const extent = Math.max(...Object.values(given.nodes).flat().map(Math.abs));
  const model = mapQuantities(given, (value) => value * (1 + error()));
  for (const { stiffness } of model.springs)
    if (stiffness?.["ux.rz"]) stiffness["rz.ux"] = stiffness["ux.rz"];
  // An offset is added to its node's position, and so is rounded as that is.
  const moved = (point) => point.map((x) => x + extent * error());
  for (const member of model.members) member.offsets &&= mapValues(member.offsets, moved);
  return { ...model, nodes: mapValues(given.nodes, moved) };
}

/** A model with its loss factors and dashpots multiplied by a factor. */
export const withDamping = (model, factor) => ({
  ...model,
  materials: mapValues(model.materials, (each) => ({ ...each, lossFactor: factor * (each.lossFactor ?? 0) })),
  springs: model.springs.map((spring) => ({
    ...spring,
    damping: spring.damping && mapValues(spring.damping, (c) => factor * c),
  })),
});

/** A model with a multiple of the case `push` as its preload. */
export const withPreload = (model, factor) => ({
  ...model,
  loads: { ...model.loads, steady: mapQuantities(model.loads.push, (value) => factor * value) },
  preload: "steady",
});
