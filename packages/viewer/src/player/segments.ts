import type { Figure } from "../drawing/draw.js";
import { ROLES, type Vertex } from "../drawing/pen.js";

const VERTEX = [
  ["at", 3],
  ["move", 3],
  ["off", 3],
  ["swing", 3],
  ["flat", 2],
] as const;

/** The names and sizes of the attributes of one segment, in order. */
export const LAYOUT = [
  ...[0, 1].flatMap((end) => VERTEX.map(([name, size]) => [`${name}${end}`, size] as const)),
  ["role", 1] as const,
];
export const STRIDE = LAYOUT.reduce((total, [, size]) => total + size, 0);

/** Every segment, from back to front. Lengths are in extents from the centre, which single precision can hold. */
export function segmentsOf({ scene: { centre, extent }, drawing }: Figure): Float32Array {
  const count = [...drawing.values()].flat().reduce((total, line) => total + Math.max(line.length - 1, 1), 0);
  const data = new Float32Array(count * STRIDE);
  let next = 0;
  const put = ({ at, move, off, swing, flat }: Vertex) => {
    for (let k = 0; k < 3; k++) {
      data[next + k] = (at[k] - centre[k]) / extent;
      data[next + 3 + k] = move[k] / extent;
      data[next + 6 + k] = off[k];
      data[next + 9 + k] = swing[k];
    }
    data.set(flat, next + 12);
    next += 14;
  };
  ROLES.forEach((role, index) => {
    for (const line of drawing.get(role) ?? [])
      for (let i = 0; i < Math.max(line.length - 1, 1); i++) {
        put(line[i]);
        put(line[i + 1] ?? line[i]);
        data[next++] = index;
      }
  });
  return data;
}
