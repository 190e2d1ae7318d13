// Supports and rigid bodies are one mechanism: each joint gets a basis of the rigid motions that they leave free.
import type { Freedom } from "@eigenframe/elements";
import { Arcs } from "@eigenframe/elements/internal";
import { nullSpace } from "@eigenframe/linalg";
import { Dense, Vectors } from "@eigenframe/linalg/internal";
import type { Constraint, Mass, Member, Model, Spring, Tensor, Vector } from "@eigenframe/model";
import { connectedGroups, SpringMatrices, Vector3 } from "@eigenframe/model/internal";
import { carried, countOf, endPoint, heldDirection, RIGID, rigidComponent } from "./kinematics.js";
import { lineAxes, motionsAlong, rowsAlong } from "./line-axes.js";
import { liveRows, PART_ROWS, rowOf } from "./rows.js";

/** A node, or the nodes of rigid bodies that move as one. */
export interface Joint {
  readonly nodes: readonly number[];
  readonly origin: Vector;
  /**
   * The origin's rigid motion for each of the joint's coordinates, as orthonormal columns, with rotations times the
   * reference length. What supports hold, and what has neither stiffness nor mass, is left out.
   */
  readonly basis: Float64Array;
  /** In the same form, the motions that are left out because nothing acts on them. */
  readonly idle: Float64Array;
}

/** A model with its nodes sorted into joints. */
export interface JointedModel {
  readonly model: Model;
  /** Rotations enter the unknowns multiplied by this. */
  readonly referenceLength: number;
  readonly joints: readonly Joint[];
  readonly jointOf: Int32Array;
}

type Kind = "translation" | "rotation";

/** Directions that differ by less than this are one. */
export const ALIGNMENT = 1e-9;
/**
 * A joint's motion is idle if nothing feels more of it than this. It lies well above the alignment, or the search for zero
 * modes could find a motion free that has been given an unknown, and hold it where it is still coupled to the rest.
 */
export const UNFELT = 30 * ALIGNMENT;
/** A member is a stub at a joint where another is this many times as long. */
const STUB = 1000;
const EVERY_MOTION = Dense.identity(RIGID.size);
const NONE = new Float64Array(0);

/** The items that carry each label. */
export function itemsByLabel(labels: Int32Array): number[][] {
  const groups: number[][] = [];
  labels.forEach((label, item) => (groups[label] ??= []).push(item));
  return groups;
}

/** The motion of a point along or about a direction, as a unit row on the rigid motion of an origin. */
function rowAt(arm: Vector, length: number, kind: Kind, direction: Vector): number[] {
  const motion = carried(EVERY_MOTION, arm, length).subarray(RIGID[kind] * RIGID.size);
  const row = Dense.multiply(Float64Array.from(direction), motion, 1, direction.length, RIGID.size);
  const size = Math.hypot(...row);
  return size > 0 ? Array.from(row, (value) => value / size) : [];
}

/** A constraint's terms as rows on the rigid motions of some origins, times a `factor` that makes the largest a unit row. */
export function constraintTerms(
  { nodes }: Model,
  constraint: Constraint,
  originOf: (node: number) => Vector,
  length: number,
) {
  const rows = constraint.map(({ node, freedom, coefficient }) => {
    const motion = carried(EVERY_MOTION, Vector3.difference(nodes[node].position, originOf(node)), length);
    const at = RIGID.size * rigidComponent(rowOf(freedom));
    return motion.subarray(at, at + RIGID.size).map((value) => coefficient * value);
  });
  const factor = 1 / rows.reduce((most, row) => Math.max(most, Math.hypot(...row)), 0);
  return constraint.map(({ node }, k) => ({ node, factor, row: rows[k].map((value) => factor * value) }));
}

/** The unit row that a constraint puts on a rigid motion of all its nodes, or nothing if it allows every one. */
export function rigidRow(model: Model, constraint: Constraint, origin: Vector, length: number): number[] {
  const sum = new Float64Array(RIGID.size);
  for (const { row } of constraintTerms(model, constraint, () => origin, length))
    Vectors.addScaled(sum, 1, row);
  return Vectors.normalise(sum) > ALIGNMENT ? [...sum] : [];
}

const OUT_OF_PLANE = (["uz", "rx", "ry"] as const).flatMap((freedom) => {
  const { kind, axis } = PART_ROWS[rowOf(freedom)];
  return Array.from({ length: RIGID.size }, (_, k) => +(k === RIGID[kind] + axis));
});

/** The rows that the supports of some nodes, and the plane of a plane model, put on an origin's rigid motion. */
export function supportRows(
  model: Model,
  nodes: readonly number[],
  origin: Vector,
  length: number,
): number[] {
  const rows = model.dimensions === 2 ? [...OUT_OF_PLANE] : [];
  for (const node of nodes) {
    const { position, held } = model.nodes[node];
    for (const freedom of held) {
      const { kind } = PART_ROWS[rowOf(freedom)];
      rows.push(
        ...rowAt(
          Vector3.difference(position, origin),
          length,
          kind,
          heldDirection(model.nodes[node], freedom),
        ),
      );
    }
  }
  return rows;
}

const asColumns = (rows: readonly number[]) =>
  Dense.transpose(Float64Array.from(rows), countOf(rows), RIGID.size);
const asRows = (columns: Float64Array) => [...Dense.transpose(columns, RIGID.size, countOf(columns))];

/** The rigid motions that such rows leave free, as columns. */
export const motionsLeftFree = (rows: number[], tolerance = ALIGNMENT): Float64Array =>
  asColumns(
    nullSpace(Float64Array.from(rows), countOf(rows), RIGID.size, tolerance).flatMap((motion) => [...motion]),
  );

/** Where the two ends of a spring meet: midway, so that a rigid rotation strains nothing. */
export const springPoint = ({ nodes }: Model, { from, to = from }: Spring): Vector =>
  Vector3.divided(Vector3.sum(nodes[from].position, nodes[to].position), 2);

export const massCentre = ({ nodes }: Model, { node, offset }: Mass): Vector =>
  Vector3.sum(nodes[node].position, offset);

/** Notes that something acts on a node's joint, at a point, along or about a direction. */
type AddRow = (node: number, point: Vector, kind: Kind, direction: Vector) => void;

function addSpring(model: Model, spring: Spring, add: AddRow): void {
  const point = springPoint(model, spring);
  const { from, to = from, axes = Vector3.GLOBAL_AXES } = spring;
  for (const freedom of SpringMatrices.groupsOf(spring).flat()) {
    const { kind, axis } = PART_ROWS[rowOf(freedom)];
    for (const node of [from, to]) add(node, point, kind, axes[axis]);
  }
}

function addMass(model: Model, mass: Mass, add: AddRow): void {
  const centre = massCentre(model, mass);
  Vector3.GLOBAL_AXES.forEach((direction, axis) => {
    if (mass.mass[axis] > 0) add(mass.node, centre, "translation", direction);
    add(mass.node, centre, "rotation", mass.inertia[axis]);
  });
}

/** The rows on a joint's motion that members and constraints act on, and those that stubs, masses and springs do. */
type ActiveRows = [members: number[], stubs: number[], masses: number[], springs: number[]];

/** The active rows of each joint; nothing where a member takes every motion. */
function activeRows(
  model: Model,
  jointOf: Int32Array,
  origins: Vector[],
  length: number,
  freedomsOf: (member: Member) => readonly Freedom[],
) {
  const rows: (ActiveRows | undefined)[] = origins.map(() => [[], [], [], []]);
  const [ofMember, ofStub, ofMass, ofSpring] = [0, 1, 2, 3].map(
    (list): AddRow =>
      (node, point, kind, direction) =>
        rows[jointOf[node]]?.[list].push(
          ...rowAt(Vector3.difference(point, origins[jointOf[node]]), length, kind, direction),
        ),
  );
  const live = liveRows(model).length;
  const longest = new Float64Array(origins.length);
  for (const { from, to, properties } of model.members) {
    longest[jointOf[from]] = Math.max(longest[jointOf[from]], properties.length);
    longest[jointOf[to]] = Math.max(longest[jointOf[to]], properties.length);
  }
  const addEnd = (member: Member, end: 0 | 1, freedoms: readonly Freedom[]) => {
    const node = end ? member.to : member.from;
    if (!rows[jointOf[node]]) return;
    const released = end ? member.releases.to : member.releases.from;
    const springs = member.endSprings?.[end];
    const isStub = STUB * member.properties.length < longest[jointOf[node]];
    if (!isStub && freedoms.length === live && released.length === 0 && !springs)
      rows[jointOf[node]] = undefined;
    else {
      for (const freedom of freedoms.filter((name) => !released.includes(name))) {
        const { kind, axis } = PART_ROWS[rowOf(freedom)];
        const add = springs?.[freedom] ? ofSpring : isStub ? ofStub : ofMember;
        add(node, endPoint(model, member, end), kind, Arcs.axesAt(member, end)[axis]);
      }
    }
  };
  for (const member of model.members) {
    const freedoms = freedomsOf(member);
    addEnd(member, 0, freedoms);
    addEnd(member, 1, freedoms);
  }
  for (const spring of model.springs) addSpring(model, spring, ofSpring);
  for (const mass of model.masses) addMass(model, mass, ofMass);
  for (const { node, freedom } of model.constraints?.flat() ?? []) {
    const { kind, axis } = PART_ROWS[rowOf(freedom)];
    ofMember(node, model.nodes[node].position, kind, Vector3.GLOBAL_AXES[axis]);
  }
  return rows;
}

/**
 * Sorts a joint's motions by the first list of rows that acts on them. With unknowns of its own, a motion that only a
 * soft spring or a stub resists does not share the rounding of a heavy member.
 */
function sortMotions(held: number[], active: ActiveRows): Pick<Joint, "basis" | "idle"> {
  const idle = motionsLeftFree([...held, ...active.flat()], UNFELT);
  const excluded = [...held, ...asRows(idle)];
  let sorted: number[] = [];
  for (let list = active.length - 1; list >= 0; list--) {
    if (active[list].length === 0) continue;
    sorted = [
      ...asRows(motionsLeftFree([...excluded, ...sorted, ...active.slice(0, list).flat()])),
      ...sorted,
    ];
  }
  return { idle, basis: asColumns(sorted) };
}

const motionsOf = (held: number[], active?: ActiveRows) =>
  active ? sortMotions(held, active) : { basis: motionsLeftFree(held), idle: NONE };

/** The same motions, but along some axes wherever there is a choice. */
function motionsIn(axes: Tensor, held: number[], active?: ActiveRows): Pick<Joint, "basis" | "idle"> {
  const along = motionsAlong(axes);
  const turned = active?.map((rows) => rowsAlong(rows, along)) as ActiveRows | undefined;
  const { basis, idle } = motionsOf(rowsAlong(held, along), turned);
  const inGlobalAxes = (own: Float64Array) =>
    Dense.multiply(along, own, RIGID.size, RIGID.size, countOf(own));
  return { basis: inGlobalAxes(basis), idle: inGlobalAxes(idle) };
}

/** The motions that are left free by supports at a joint's origin, which hold whole components. */
function unheldAxes(model: Model, held: readonly Freedom[]): Float64Array {
  const free = liveRows(model).filter((row) => !held.includes(PART_ROWS[row].name));
  const basis = new Float64Array(RIGID.size * free.length);
  free.forEach((row, j) => (basis[rigidComponent(row) * free.length + j] = 1));
  return basis;
}

export function findJoints(model: Model, length: number, freedomsOf: (member: Member) => readonly Freedom[]) {
  const jointOf = connectedGroups(model.nodes.length, model.bodies);
  const groups = itemsByLabel(jointOf);
  const origins = groups.map(([first]) => model.nodes[first].position);
  const active = activeRows(model, jointOf, origins, length, freedomsOf);
  const lines = lineAxes(model, jointOf);
  const bases = new Map<string, Float64Array>();
  const joints = groups.map((nodes, j): Joint => {
    const origin = origins[j];
    const isPlain = (node: number, i: number) =>
      i === 0 ? !model.nodes[node].supportAxes : model.nodes[node].held.length === 0;
    const line = lines.get(j);
    if (!active[j] && !line && nodes.every(isPlain)) {
      const { held } = model.nodes[nodes[0]];
      const key = held.join();
      const basis = bases.get(key) ?? unheldAxes(model, held);
      bases.set(key, basis);
      return { nodes, origin, basis, idle: NONE };
    }
    const held = supportRows(model, nodes, origin, length);
    return { nodes, origin, ...(line ? motionsIn(line, held, active[j]) : motionsOf(held, active[j])) };
  });
  return { joints, jointOf };
}
