import type { Tensor, Vector } from "../model.js";
import { cross, divided, GLOBAL_AXES, norm } from "../vector.js";

/** Directions within this many radians are parallel. */
const PARALLEL = 1e-6;

const [X, Y, Z] = GLOBAL_AXES;

/** Local y is x turned a quarter anticlockwise. Subtracting from 0 keeps −0 out. */
export const planeAxes = (x: Vector): Tensor => [x, [0 - x[1], x[0], 0], Z];

/** Local y is the part of `towards` that is perpendicular to the unit vector x. Nothing if the two are parallel. */
export function spaceAxes(x: Vector, towards: Vector): Tensor | undefined {
  const normal = cross(x, towards);
  const size = norm(normal);
  if (size <= PARALLEL * norm(towards)) return undefined;
  const z = divided(normal, size);
  return [x, cross(z, x), z];
}

/** A member that is parallel to `up` takes its local y from global x. */
export const uprightAxes = (x: Vector, up: "y" | "z") =>
  (spaceAxes(x, up === "y" ? Y : Z) ?? spaceAxes(x, X)) as Tensor;

/** Local y lies towards global x, or towards global y if x itself lies along that. */
export const axesAround = (x: Vector) => (spaceAxes(x, X) ?? spaceAxes(x, Y)) as Tensor;
