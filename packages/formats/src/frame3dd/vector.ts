import type { Vector } from "@eigenframe/model";

export type Axes = readonly [x: Vector, y: Vector, z: Vector];

export const scaled = (k: number, [x, y, z]: readonly number[]): Vector => [k * x, k * y, k * z];

export const sum = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const toGlobal = ([x, y, z]: Axes, local: readonly number[]): Vector =>
  sum(sum(scaled(local[0], x), scaled(local[1], y)), scaled(local[2], z));

/** Local y is Z × x, or Y if the member is vertical, and is then rolled about x. */
export function axesOf(x: Vector, rollDegrees: number): Axes {
  const level = Math.hypot(x[0], x[1]);
  const unrolled: Vector = Math.abs(x[2]) === 1 || level === 0 ? [0, 1, 0] : [-x[1] / level, x[0] / level, 0];
  const roll = ((rollDegrees % 360) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(roll), Math.sin(roll)].map((v) =>
    rollDegrees % 90 === 0 ? Math.round(v) : v,
  );
  const y = sum(scaled(cos, unrolled), scaled(sin, cross(x, unrolled)));
  return [x, y, cross(x, y)];
}
