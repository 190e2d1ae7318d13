import type { Tensor, Vector } from "../model.js";

/** Directions within this many radians are parallel. */
const PARALLEL = 1e-6;

export const GLOBAL = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] } as const;

/** Local y is x turned a quarter anticlockwise. Subtracting from 0 keeps −0 out. */
export const planeAxes = (x: Vector): Tensor => [x, [0 - x[1], x[0], 0], GLOBAL.z];

/** Local y is the part of `towards` that is perpendicular to x. Nothing if the two are parallel. */
export function spaceAxes(x: Vector, towards: Vector): Tensor | undefined {
  const normal = cross(x, towards);
  const size = norm(normal);
  if (size <= PARALLEL * norm(towards)) return undefined;
  const z = divided(normal, size);
  return [x, cross(z, x), z];
}

/** A member that is parallel to `up` takes its local y from global x. */
export const uprightAxes = (x: Vector, up: "y" | "z") =>
  (spaceAxes(x, GLOBAL[up]) ?? spaceAxes(x, GLOBAL.x)) as Tensor;

export const difference = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const norm = (a: Vector) => Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);

export const divided = (a: Vector, by: number): Vector => [a[0] / by, a[1] / by, a[2] / by];

/** Adding 0 turns −0 into 0. */
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1] + 0,
  a[2] * b[0] - a[0] * b[2] + 0,
  a[0] * b[1] - a[1] * b[0] + 0,
];
