export type Vector = readonly [number, number, number];

/** Three unit vectors, in global components. */
export type Axes = readonly [Vector, Vector, Vector];

export const GLOBAL: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const FREEDOMS = ["ux", "uy", "uz", "rx", "ry", "rz"] as const;

/** Directions that differ by less than this are one. */
export const ALIGNED = 1e-9;

export const each = <Item>(part: (i: number) => Item): [Item, Item, Item] => [part(0), part(1), part(2)];
export const plus = (a: Vector, b: Vector): Vector => each((i) => a[i] + b[i]);
export const minus = (a: Vector, b: Vector): Vector => each((i) => a[i] - b[i]);
export const times = (a: Vector, factor: number): Vector => each((i) => a[i] * factor + 0);
export const norm = (a: Vector) => Math.hypot(...a);
export const unit = (a: Vector): Vector => each((i) => a[i] / norm(a));
export const cross = (a: Vector, b: Vector): Vector =>
  each((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
export const toGlobal = (axes: Axes, v: Vector): Vector =>
  each((i) => v[0] * axes[0][i] + v[1] * axes[1][i] + v[2] * axes[2][i] + 0);

/** x along the first vector and y towards the second, unless they are parallel or zero. */
export function axesOf(along: Vector, towards: Vector): Axes | undefined {
  const normal = cross(along, towards);
  if (!(norm(normal) > 1e-6 * norm(along) * norm(towards))) return undefined;
  return [unit(along), cross(unit(normal), unit(along)), unit(normal)];
}

/** Σ valueₖ·axisₖ·axisₖᵀ as its diagonal, unless it couples global directions. */
export function diagonal(axes: readonly Vector[], values: readonly number[]): Vector | undefined {
  const terms = (i: number, j: number) => axes.map((axis, k) => values[k] * axis[i] * axis[j]);
  const entry = (i: number, j: number) => terms(i, j).reduce((sum, term) => sum + term, 0);
  const scale = Math.max(...values.map(Math.abs));
  if (each((i) => Math.abs(entry(i, (i + 1) % 3)) > ALIGNED * scale).includes(true)) return undefined;
  return each((i) => (Math.abs(entry(i, i)) > ALIGNED ** 2 * scale ? entry(i, i) : 0));
}
