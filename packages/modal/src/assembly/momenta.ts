import { Arcs } from "@eigenframe/elements/internal";
import type { Vector } from "@eigenframe/model";
import { RIGID } from "../structure/kinematics.js";
import { PART_ROWS } from "../structure/rows.js";
import type { Part } from "./parts.js";

/**
 * Writes what a unit momentum in one row, at a distance along a part, adds to the momentum along x, y and z and to the
 * angular momentum about them at the `centre`: (e, r × e) for a translation along e at the arm r, and (0, e) for a rotation.
 */
export function writeMomentumWeights(
  out: Float64Array,
  at: number,
  { ends }: Part,
  row: number,
  distance: number,
  centre: Vector,
): void {
  if (ends.length === 0 || row >= PART_ROWS.length) return;
  let { point, axes } = ends[0];
  const { curvature } = ends[0];
  if (curvature) {
    point = Arcs.pointAlong(point, axes, curvature, distance);
    axes = Arcs.axesAlong(axes, curvature, distance);
    distance = 0;
  }
  const { kind, axis } = PART_ROWS[row];
  const e = axes[axis];
  const turn = at + RIGID.rotation;
  const own = kind === "translation" ? at + RIGID.translation : turn;
  const ex = (out[own] = e[0]);
  const ey = (out[own + 1] = e[1]);
  const ez = (out[own + 2] = e[2]);
  if (own === turn) return;
  const along = axes[0];
  const x = point[0] - centre[0] + distance * along[0];
  const y = point[1] - centre[1] + distance * along[1];
  const z = point[2] - centre[2] + distance * along[2];
  out[turn] = y * ez - z * ey;
  out[turn + 1] = z * ex - x * ez;
  out[turn + 2] = x * ey - y * ex;
}
