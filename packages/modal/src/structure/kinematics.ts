// Rigid motions. One is a translation along x, y and z, and then a rotation about them; a wrench is in the same order.
import type { Freedom } from "@eigenframe/elements";
import type { Member, Model, Node, Tensor, Vector } from "@eigenframe/model";
import { Vector3 } from "@eigenframe/model/internal";
import { PART_ROWS, rowOf } from "./rows.js";

/** Where the components of a rigid motion start, and how many there are in all. */
export const RIGID = { translation: 0, rotation: 3, size: 6 } as const;

/** The component of a rigid motion that a row of a part's motion is, in the part's own axes. */
export const rigidComponent = (row: number): number => RIGID[PART_ROWS[row].kind] + PART_ROWS[row].axis;

/** The centroid of the members' lengths, which no cutting or renumbering moves; or else that of the nodes. */
function centreOf(nodes: Model["nodes"], members: Model["members"]): Vector {
  // Offsets from one node are summed, so that nodes in one place have their centre exactly there.
  const [origin, sum] = [nodes.at(0)?.position ?? Vector3.ZERO, [0, 0, 0]];
  let total = 0;
  const add = ({ position }: Node, weight: number) => {
    for (let k = 0; k < 3; k++) sum[k] += weight * (position[k] - origin[k]);
    total += weight;
  };
  for (const { from, to, properties } of members) {
    add(nodes[from], properties.length);
    add(nodes[to], properties.length);
  }
  if (total === 0) for (const node of nodes) add(node, 1);
  return [origin[0] + sum[0] / total, origin[1] + sum[1] / total, origin[2] + sum[2] / total];
}

/** The power of two nearest the model's extent. A rotation times this is comparable to a translation. */
export function referenceLength({ nodes, masses, members }: Model): number {
  const centre = centreOf(nodes, members);
  let extent = 0;
  for (const { position } of nodes)
    extent = Math.max(extent, 2 * Vector3.norm(Vector3.difference(position, centre)));
  for (const { offset } of masses) extent = Math.max(extent, Math.hypot(...offset));
  for (const { ends, properties } of members)
    if (ends ?? properties.curvature) extent = Math.max(extent, properties.length);
  return extent > 0 ? 2 ** Math.round(Math.log2(extent)) : 1;
}

/** Where a member's flexible part starts (0) or ends (1). */
export const endPoint = ({ nodes }: Model, { from, to, ends }: Member, end: number): Vector =>
  ends?.[end] ?? nodes[end ? to : from].position;

/** The direction, in global axes, along or about which a support holds one of its freedoms. */
export const heldDirection = ({ supportAxes = Vector3.GLOBAL_AXES }: Node, freedom: Freedom): Vector =>
  supportAxes[PART_ROWS[rowOf(freedom)].axis];

/** The number of rigid motions that are the columns of a matrix. */
export const countOf = (motions: ArrayLike<number>): number => motions.length / RIGID.size;

/**
 * The motions of a point that is carried at `arm` from an origin: u = u₀ + θ × arm. The origin's are the columns of
 * `basis`, in which rotations are multiplied by `length`.
 */
export function carried(basis: ArrayLike<number>, [x, y, z]: Vector, length: number): Float64Array {
  const k = countOf(basis);
  const out = new Float64Array(basis.length);
  for (let j = 0, turn = RIGID.rotation * k; j < k; j++, turn++) {
    const rx = (out[turn] = basis[turn] / length);
    const ry = (out[turn + k] = basis[turn + k] / length);
    const rz = (out[turn + 2 * k] = basis[turn + 2 * k] / length);
    out[j] = basis[j] + ry * z - rz * y;
    out[k + j] = basis[k + j] + rz * x - rx * z;
    out[2 * k + j] = basis[2 * k + j] + rx * y - ry * x;
  }
  return out;
}

/** What column `j` of `count` rigid motions, in global axes, gives one row of a part's motion in its own axes. */
export function valueInRow(
  motions: Float64Array,
  count: number,
  j: number,
  row: number,
  axes: Tensor,
): number {
  const { kind, axis } = PART_ROWS[row];
  const at = RIGID[kind] * count + j;
  const along = axes[axis];
  return along[0] * motions[at] + along[1] * motions[at + count] + along[2] * motions[at + 2 * count];
}
