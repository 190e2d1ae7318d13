// A motion that strains nothing moves the structure as a linkage: rigid links, joined by supports, hinges, bars,
// springs, constraints and foundations. The linkage is the same however the members are divided and the model is turned or numbered.
import { FREEDOMS } from "@eigenframe/elements/internal";
import type { Constraint, Tensor, Vector } from "@eigenframe/model";
import { connectedGroups, Vector3 } from "@eigenframe/model/internal";
import type { Assembly } from "../assembly/assembly.js";
import { ChannelComponent } from "../assembly/channel-component.js";
import type { Part } from "../assembly/parts.js";
import { carried, countOf, RIGID, rigidComponent } from "../structure/kinematics.js";
import { isExtra, PART_ROWS, rowOf } from "../structure/rows.js";
import type { Structure } from "../structure/structure.js";

/**
 * A link's rotations are scaled by its radius, but by no less than this share of the largest. A very short link then
 * neither loses its lever arm nor outweighs its neighbours' rotations.
 */
const LEAST_RADIUS = 1e-4;

/** Joints and members that move as one. The columns of `basis` are its centre's rigid motion for each unknown. */
export interface Link {
  readonly basis: Float64Array;
  readonly centre: Vector;
  readonly radius: number;
}

/** Equations on the motion of some points of links, in some axes: a coefficient for each freedom of each point. */
export interface Connection {
  readonly ends: readonly { readonly link: number; readonly point: Vector; readonly axes?: Tensor }[];
  /** For the ends that have none of their own. */
  readonly axes: Tensor;
  readonly equations: readonly Float64Array[];
}

export interface Linkage {
  readonly links: readonly Link[];
  readonly connections: readonly Connection[];
  /** The link of each joint; and for a member with releases, that of each of its ends. */
  readonly linkOfJoint: Int32Array;
  readonly linksOfMember: ReadonlyMap<number, readonly [from: number, to: number]>;
}

/** The rigid motion of a point of a link for each of its unknowns. */
export const motionsAt = ({ basis, centre, radius }: Link, point: Vector): Float64Array =>
  carried(basis, Vector3.difference(point, centre), radius);

/** An extra freedom is zero in every motion that strains nothing, and so is left out. */
const equationOf = (rows: readonly number[], weights: ArrayLike<number>, at = 0): Float64Array => {
  const equation = new Float64Array(PART_ROWS.length);
  rows.forEach((row, i) => isExtra(row) || (equation[row] = weights[at + i]));
  return equation;
};

const equationsOf = (rows: readonly number[], strains: ArrayLike<number>): Float64Array[] =>
  Array.from({ length: strains.length / rows.length }, (_, s) =>
    equationOf(rows, strains, s * rows.length),
  ).filter((equation) => equation.some(Boolean));

/** A part's strains between its ends, and those against a foundation. */
const strainsOf = ({ components }: Part) =>
  components.flatMap((c) =>
    equationsOf(c.rows, c instanceof ChannelComponent ? c.channel.strains : c.strains),
  );
const foundationOf = ({ components }: Part) =>
  components.flatMap((c) => (c instanceof ChannelComponent ? equationsOf(c.rows, c.foundation) : []));

/** With one for each freedom, a member resists every motion of its ends but a rigid one, as a beam does and a bar does not. */
const strainCountOf = ({ components }: Part) =>
  components.reduce(
    (sum, c) => sum + (c instanceof ChannelComponent ? c.channel.strains.length / c.rows.length : 0),
    0,
  );

/** Labels the links of the joints, and then of the two ends of each member with releases. */
function labelLinks({ structure, parts }: Assembly) {
  const { model, jointOf, joints, releases, liveRows } = structure;
  const pairs: number[][] = [];
  // Equal members share their components.
  const strainCounts = new Map<Part["components"], number>();
  const ownEnds = new Map<number, number>();
  const withMembers: number[] = [];
  for (const part of parts) {
    if (part.kind !== "member") continue;
    const { index } = part;
    const member = model.members[index];
    const ends = [jointOf[member.from], jointOf[member.to]];
    if (releases.has(index)) {
      const first = joints.length + 2 * ownEnds.size;
      ownEnds.set(index, first);
      [member.releases.from, member.releases.to].forEach(({ length }, end) => {
        if (length === 0) pairs.push([ends[end], first + end]);
        ends[end] = first + end;
      });
    }
    let strains = strainCounts.get(part.components);
    if (strains === undefined) strainCounts.set(part.components, (strains = strainCountOf(part)));
    if (strains === liveRows.length + (structure.extras.get(index)?.length ?? 0)) {
      pairs.push(ends);
      withMembers.push(ends[0]);
    }
  }
  const labels = connectedGroups(joints.length + 2 * ownEnds.size, pairs);
  const linksOfMember = new Map(
    Array.from(ownEnds, ([index, first]) => [index, [labels[first], labels[first + 1]] as const]),
  );
  return { labels, linksOfMember, solid: new Set(withMembers.map((item) => labels[item])) };
}

/** A member's foundation, the hinges at its ends, and its strains unless it is part of a link. */
function memberConnections(
  structure: Structure,
  part: Part,
  linkOfJoint: Int32Array,
  own?: readonly number[],
) {
  const { axes, releases } = structure.model.members[part.index];
  const onJoints = part.ends.map((end) => ({ ...end, link: linkOfJoint[structure.jointOf[end.node]] }));
  const ends = onJoints.map((onJoint, end) => ({ ...onJoint, link: own?.[end] ?? onJoint.link }));
  const connections: Connection[] = [{ ends, axes, equations: foundationOf(part) }];
  if (ends[0].link !== ends[1].link) connections.push({ ends, axes, equations: strainsOf(part) });
  [releases.from, releases.to].forEach((released, end) => {
    if (ends[end].link === onJoints[end].link) return;
    const tied = structure.liveRows
      .map((row) => PART_ROWS[row].name)
      .filter((name) => !released.includes(name));
    const equations = tied.map((freedom) => equationOf([rowOf(freedom, 0), rowOf(freedom, 1)], [1, -1]));
    connections.push({ ends: [ends[end], onJoints[end]], axes, equations });
  });
  return connections;
}

/** A spring's strains, unless both of its ends are on one link. */
function springConnection({ jointOf }: Structure, part: Part, linkOfJoint: Int32Array): Connection {
  const ends = part.ends.map(({ node, point }) => ({ link: linkOfJoint[jointOf[node]], point }));
  return {
    ends,
    axes: part.ends[0].axes,
    equations: ends[0].link === ends.at(1)?.link ? [] : strainsOf(part),
  };
}

/** What holds a joint: its supports, and nothing but convention in the directions that nothing acts on. */
function groundConnections(structure: Structure, joint: number, link: number): Connection[] {
  const { model, joints, liveRows } = structure;
  const { nodes, origin, idle } = joints[joint];
  const count = countOf(idle);
  const unused = Array.from({ length: count }, (_, j) =>
    equationOf(
      liveRows,
      liveRows.map((row) => idle[rigidComponent(row) * count + j] * structure.lever(row)),
    ),
  );
  const supports = nodes.map((node) => {
    const { position, held, supportAxes: axes = Vector3.GLOBAL_AXES } = model.nodes[node];
    return { point: position, axes, equations: held.map((freedom) => equationOf([rowOf(freedom)], [1])) };
  });
  return [...supports, { point: origin, axes: Vector3.GLOBAL_AXES, equations: unused }].map(
    ({ point, axes, equations }) => ({
      ends: [{ link, point }],
      axes,
      equations,
    }),
  );
}

function constraintConnection(
  { model, jointOf }: Structure,
  constraint: Constraint,
  linkOfJoint: Int32Array,
): Connection {
  const equation = new Float64Array(FREEDOMS.length * constraint.length);
  const ends = constraint.map(({ node, freedom, coefficient }, end) => {
    equation[rowOf(freedom, end)] = coefficient;
    return { link: linkOfJoint[jointOf[node]], point: model.nodes[node].position };
  });
  return { ends, axes: Vector3.GLOBAL_AXES, equations: [equation] };
}

/** Each link's centre and radius, from the points at which it is connected. */
function placeLinks(
  { model, referenceLength }: Structure,
  bases: Float64Array[],
  centres: (Vector | undefined)[],
  connections: Connection[],
): Link[] {
  const points = bases.map((): Vector[] => []);
  for (const { ends } of connections) for (const { link, point } of ends) points[link].push(point);
  const links = points.map((own, link) => {
    if (own.length === 0)
      return {
        basis: bases[link],
        centre: centres[link] ?? model.nodes[0].position,
        radius: referenceLength,
      };
    const [x, y, z] = [0, 1, 2].map((k) => own.reduce((sum, point) => sum + point[k] / own.length, 0));
    const centre = centres[link] ?? ([x, y, z] as const);
    const radius = own.reduce(
      (most, point) => Math.max(most, Math.hypot(...Vector3.difference(point, centre))),
      0,
    );
    return { basis: bases[link], centre, radius };
  });
  const radii = links.map(({ radius }, link) => (points[link].length > 0 ? radius : 0));
  // Where all of a link's points are one, rounding is all that its radius holds.
  const largest = radii.reduce((most, radius) => Math.max(most, radius), 0);
  const scale = largest > 1e-9 * referenceLength ? largest : referenceLength;
  return links.map((link) => ({
    ...link,
    radius: link.radius > 1e-12 * scale ? Math.max(link.radius, LEAST_RADIUS * scale) : scale,
  }));
}

/** Nothing if every link is fixed, as in a usual assembly. */
export function linkageOf(assembly: Assembly): Linkage | undefined {
  const { structure, parts } = assembly;
  const { joints, liveRows } = structure;
  const { labels, linksOfMember, solid } = labelLinks(assembly);
  const unheld = new Float64Array(RIGID.size * liveRows.length);
  liveRows.forEach((row, j) => (unheld[rigidComponent(row) * liveRows.length + j] = 1));
  const bases = new Array<Float64Array>(labels.reduce((most, label) => Math.max(most, label + 1), 0)).fill(
    unheld,
  );
  const centres = new Array<Vector | undefined>(bases.length);
  // A lone node keeps its own unknowns, and a link with a fixed joint has none.
  joints.forEach(({ nodes, origin, basis, idle }, joint) => {
    const link = labels[joint];
    if (basis.length + idle.length > 0 && (solid.has(link) || nodes.length > 1)) return;
    bases[link] = basis;
    centres[link] = origin;
  });
  if (bases.every(({ length }) => length === 0)) return undefined;
  const connections = [
    ...joints.flatMap((_, joint) =>
      centres[labels[joint]] ? [] : groundConnections(structure, joint, labels[joint]),
    ),
    ...parts.flatMap((part) => {
      if (part.kind === "member")
        return memberConnections(structure, part, labels, linksOfMember.get(part.index));
      return part.kind === "spring" ? springConnection(structure, part, labels) : [];
    }),
    ...(structure.model.constraints ?? []).map((constraint) =>
      constraintConnection(structure, constraint, labels),
    ),
  ].filter(({ equations }) => equations.length > 0);
  return {
    links: placeLinks(structure, bases, centres, connections),
    connections,
    linkOfJoint: labels,
    linksOfMember,
  };
}
