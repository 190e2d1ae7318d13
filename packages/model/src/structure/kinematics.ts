import type { Model, Vector } from "../model.js";

export const difference = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** Which of ux, uy, uz, rx, ry, rz a model has. */
export const liveFreedoms = (model: Model): number[] =>
  model.dimensions === 2 ? [0, 1, 5] : [0, 1, 2, 3, 4, 5];

/** The power of two nearest the model's extent. A rotation times this is comparable to a translation. */
export function referenceLength({ nodes, masses }: Model): number {
  let extent = 0;
  for (const { position } of nodes)
    extent = Math.max(extent, Math.hypot(...difference(position, nodes[0].position)));
  for (const { offset } of masses) extent = Math.max(extent, Math.hypot(...offset));
  return extent > 0 ? 2 ** Math.round(Math.log2(extent)) : 1;
}

/**
 * The motion (6 × k) of a point carried at `arm` from an origin whose motion is `basis` (6 × k), in which
 * rotations are multiplied by `length`.
 */
export function carried(basis: ArrayLike<number>, [x, y, z]: Vector, length: number): Float64Array {
  const k = basis.length / 6;
  const out = new Float64Array(6 * k);
  for (let j = 0; j < k; j++) {
    const rx = (out[3 * k + j] = basis[3 * k + j] / length);
    const ry = (out[4 * k + j] = basis[4 * k + j] / length);
    const rz = (out[5 * k + j] = basis[5 * k + j] / length);
    out[j] = basis[j] + ry * z - rz * y;
    out[k + j] = basis[k + j] + rz * x - rx * z;
    out[2 * k + j] = basis[2 * k + j] + rx * y - ry * x;
  }
  return out;
}

/** Labels items so that linked ones share a label. Labels count from 0 in order of first appearance. */
export function connectedGroups(count: number, links: Iterable<readonly number[]>): Int32Array {
  const parent = Int32Array.from({ length: count }, (_, i) => i);
  const root = (item: number) => {
    for (; parent[item] !== item; item = parent[item]) parent[item] = parent[parent[item]];
    return item;
  };
  for (const link of links) {
    for (const item of link) {
      const [a, b] = [root(link[0]), root(item)];
      parent[Math.max(a, b)] = Math.min(a, b);
    }
  }
  const labels = new Int32Array(count);
  for (let i = 0, next = 0; i < count; i++) labels[i] = root(i) === i ? next++ : labels[root(i)];
  return labels;
}

/** The items that carry each label. */
export function membersOfGroups(labels: Int32Array): number[][] {
  const groups: number[][] = [];
  labels.forEach((label, item) => (groups[label] ??= []).push(item));
  return groups;
}
