import type { Sketch } from "../drawing/draw.js";
import { ROLES, type Vertex } from "../drawing/pen.js";

/** The texels of one segment, and of one row of the texture. */
export const [TEXELS, ROW] = [8, 2048];

/**
 * Every segment from back to front, as whole rows of a texture. Each end is (at, role), (move, 0), (off, flat x) and
 * (swing, flat y). Lengths are in extents from the centre, which single precision can hold.
 */
export function segmentsOf({ scene: { centre, extent }, drawing }: Sketch) {
  const count = [...drawing.values()].flat().reduce((total, line) => total + Math.max(line.length - 1, 1), 0);
  const rows = Math.ceil((count * TEXELS) / ROW) || 1;
  const data = new Float32Array(4 * ROW * rows);
  let next = 0;
  const put = ({ at, move, off, swing, flat }: Vertex, role: number) => {
    for (let k = 0; k < 3; k++) {
      data[next + k] = (at[k] - centre[k]) / extent;
      data[next + 4 + k] = move[k] / extent;
      data[next + 8 + k] = off[k];
      data[next + 12 + k] = swing[k];
    }
    [data[next + 3], data[next + 11], data[next + 15]] = [role, flat[0], flat[1]];
    next += 16;
  };
  ROLES.forEach((role, index) => {
    for (const line of drawing.get(role) ?? [])
      for (let i = 0; i < Math.max(line.length - 1, 1); i++) {
        put(line[i], index);
        put(line[i + 1] ?? line[i], index);
      }
  });
  return { count, rows, data };
}
