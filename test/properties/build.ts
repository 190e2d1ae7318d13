// Makes a valid model of a recipe. A support or spring with a direction has its own axes, so that the model can be turned.
import { LAYOUTS } from "./layouts.js";
import {
  diaphragmsOf,
  endSpringsOf,
  footingOf,
  inEach,
  inTurn,
  mainNodes,
  offsetsOf,
  snowOf,
  supportOf,
  translations,
  vector,
} from "./modelling.js";

const STEEL = { E: 2e11, nu: 0.3, density: 7800 };

/** A typical member's length, depth, bending stiffness, mass and frequency. */
export function scalesOf({ length = 2, slenderness }) {
  const depth = length / slenderness;
  const [EI, mass] = [(STEEL.E * depth ** 4) / 12, STEEL.density * depth ** 2 * length];
  const stiffness = EI / length ** 3;
  return { length, depth, mass, stiffness, force: stiffness * length, omega: Math.sqrt(stiffness / mass) };
}

/** The point at a share of the way from a to b. */
export const between = (a, b, share) => a.map((x, k) => x + share * (b[k] - x));

/** What a member has at one of its ends. */
export const atEnd = (end, { releases, endSprings, offsets, warping }) =>
  Object.fromEntries(
    Object.entries({ releases, endSprings, offsets, warping }).map(([key, own]) => [
      key,
      own?.[end] && { [end]: own[end] },
    ]),
  );

/** Adds a section to a model, and returns its name. */
function sectionOf(model, recipe, size) {
  const depth = size * scalesOf(recipe).depth;
  model.sections[`size ${size}`] = recipe.round
    ? { shape: "circle", diameter: depth }
    : { shape: "rectangle", width: 0.7 * depth, height: depth };
  return `size ${size}`;
}

function releasesOf({ space }, { release, material }) {
  const bending = space ? ["ry", "rz"] : ["rz"];
  if (release === "hinges") return { from: bending, to: bending };
  if (release === "ball") return { from: space ? ["rx", ...bending] : bending };
  // A massless member that could slide would have no definite position.
  return { to: release === "hinge" || material === "massless" ? bending : [release] };
}

function addMember(model, recipe, traits, ends) {
  const { length, depth, stiffness, force } = scalesOf(recipe);
  const { type, size = 1, taper, material = "steel", release, foundation, tension, stub } = traits;
  const thinnest = depth * Math.min(size, taper ?? size);
  const member = {
    name: `${ends.from}-${ends.to}`,
    ...ends,
    type,
    material,
    section: sectionOf(model, recipe, size),
    axialForce: tension && Math.min(tension * force, 0.005 * STEEL.E * thinnest ** 2),
  };
  const [start, end] = [model.nodes[ends.from], model.nodes[ends.to]];
  const offsets = traits.offsets && offsetsOf(recipe, traits.offsets, start, end, length);
  if (type === "bar") return model.members.push({ ...member, offsets });
  member.foundation = foundation && inEach(translations(recipe).slice(1), (foundation * stiffness) / length);
  const releases = release && releasesOf(recipe, traits);
  const endSprings = traits.endSprings && endSpringsOf(recipe, traits.endSprings, releases, scalesOf(recipe));
  if (stub) {
    const name = `stub ${member.name}`;
    model.nodes[name] = between(start, end, stub);
    model.members.push({ ...member, name, to: name, ...atEnd("from", { releases, endSprings }) });
    Object.assign(member, { from: name, ...atEnd("to", { releases, endSprings, offsets }) });
  } else Object.assign(member, { releases, endSprings, offsets });
  model.members.push({ ...member, endSection: taper && sectionOf(model, recipe, taper) });
}

function addAttachments(model, recipe, traits, node) {
  const { mass, depth, stiffness, omega } = scalesOf(recipe);
  // Every node has mass in every direction, so that a force on it has a bounded response.
  const hasArms = recipe.connections.some(({ offsets }) => offsets);
  const needsMass = recipe.members.some(
    ({ type, material, release }) =>
      material === "massless" ||
      release === "ux" ||
      release === "uy" ||
      ((release || type === "bar") && hasArms),
  );
  const own = mass * (traits.mass ?? Number(needsMass));
  if (own) model.masses.push({ node, mass: own, inertia: traits.rotaryInertia && own * depth ** 2 });
  const [k, c] = [traits.spring * stiffness, traits.dashpot * mass * omega];
  if (k) model.springs.push({ node, stiffness: inEach(translations(recipe), k) });
  if (c) model.springs.push({ node, damping: inEach(translations(recipe), c) });
}

function addCopy(model, recipe, copy) {
  const { length, mass, stiffness } = scalesOf(recipe);
  const { points, links, supported, yAxis } = LAYOUTS[recipe.layout](recipe.size, recipe.variant);
  const { imperfection = 0, body, copies, footing } = recipe;
  const nameOf = (i, which = copy) => `${"abcd"[which]}${i}`;
  const offset = [0, copy * (2 + 2 * Math.max(...points.map(([, y]) => y))), 0];
  points.forEach((point, i) => {
    const place = point.map((x, k) => x + offset[k] + imperfection * Math.sin(7 * i + 3 * k + copy));
    model.nodes[nameOf(i)] = vector(recipe, place).map((x) => x * length);
    addAttachments(model, recipe, inTurn(recipe.nodes, i), nameOf(i));
    if (supported.includes(i) && !recipe.free) model.supports[nameOf(i)] = supportOf(recipe);
  });
  links.forEach(([from, to], i) => {
    const ends = { from: nameOf(from), to: nameOf(to), yAxis: recipe.space ? yAxis : undefined };
    addMember(model, recipe, { ...inTurn(recipe.members, i), ...inTurn(recipe.connections, i) }, ends);
  });
  if (footing)
    model.springs.push({
      node: nameOf(footing.node % points.length),
      ...footingOf(recipe, footing, scalesOf(recipe)),
    });
  if (body) {
    const nodes = inTurn(links, body.link).map((i) => nameOf(i));
    const centre = between(model.nodes[nodes[0]], model.nodes[nodes[1]], 0.3);
    const inertia = { mass: body.mass * mass, centre, inertia: 0.1 * body.mass * mass * length ** 2 };
    model.bodies.push({ nodes, ...(body.mass > 0 && inertia) });
  }
  if (copy > 0 && copies.spring) {
    const coupling = inEach(translations(recipe), copies.spring * stiffness);
    model.springs.push({ from: nameOf(1, copy - 1), to: nameOf(1), stiffness: coupling });
  }
}

/** They tie a node that has no support, so that every reaction is definite. */
function constraintsOf(model, recipe) {
  const all = mainNodes(model);
  const free = all.filter((node) => !model.supports[node]);
  if (!recipe.tie || free.length === 0) return undefined;
  const [first, second] = recipe.tie.nodes;
  const node = inTurn(free, first);
  const other = inTurn(
    all.filter((name) => name !== node),
    second,
  );
  return translations(recipe).map((freedom) => ({
    [`${node}.${freedom}`]: 1,
    [`${other}.${freedom}`]: -recipe.tie.ratio,
  }));
}

/** The case `push` is for buckling. `shake` combines it with loads along a member, and `snow` may be mass. */
function loadsOf(model, recipe) {
  const { length, mass, force } = scalesOf(recipe);
  const [fx, fy, fz] = vector(recipe, [-0.8 * force, -force, 0.3 * force]);
  const push = recipe.gravity
    ? [{ gravity: vector(recipe, [fx / mass, fy / mass, fz / mass]) }]
    : mainNodes(model).map((node) => ({ node, fx, fy, fz }));
  const member = model.members.findLast(({ releases }) => !releases)?.name;
  const along = [
    { member, qx: fx / length, qy: fy / length },
    { member, at: 0.2, fy: force },
    { member, axes: "global", qx: fy / length, qy: fx / length, qz: fz && fz / length },
  ];
  return {
    push,
    shake: [{ case: "push", factor: 1.5 }, ...(member ? along : [])],
    snow: snowOf(model, scalesOf(recipe)),
  };
}

export function build(recipe) {
  const steel = { ...STEEL, lossFactor: recipe.lossFactor };
  const model = {
    version: 1,
    up: "y",
    materials: {
      steel,
      massless: { ...steel, density: 0 },
      stiff: { ...STEEL, E: recipe.stiffening * STEEL.E },
    },
    sections: {},
    nodes: {},
    members: [],
    supports: {},
    springs: [],
    masses: [],
    bodies: [],
  };
  for (let copy = 0; copy < (recipe.copies?.count ?? 1); copy++) addCopy(model, recipe, copy);
  const more = {
    constraints: constraintsOf(model, recipe),
    diaphragms: diaphragmsOf(model, recipe),
    loads: loadsOf(model, recipe),
    // Gravity gives this mass no weight downwards, which is not a direction that turns with the model.
    massFrom: recipe.massFrom && !recipe.gravity ? { snow: recipe.massFrom } : undefined,
  };
  // The round trip drops the keys that have no value.
  return JSON.parse(JSON.stringify({ ...model, ...more }));
}
