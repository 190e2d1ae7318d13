// Point and trapezoidal loads. By reciprocity, a load is worth its work on the exact shape of each end freedom.
import { gaussRule, type Channel } from "@eigenframe/elements/internal";
import { NoAnswerError } from "@eigenframe/roots";
import type { InnerLoad } from "./loads.js";

/** A force at a position, from 0 to 1, along a length of a member. */
interface PointForce {
  readonly at: number;
  readonly force: readonly number[];
}

const MOST_PANELS = 4096;

/** The loads between two positions of a member as forces at Gauss points. A length owns a force at its start. */
export function pointForcesOf(
  loads: readonly InnerLoad[],
  length: number,
  [from, to]: readonly [number, number],
  panels = 1,
): PointForce[] {
  const { points, weights } = gaussRule(12);
  const station = (at: number, force: readonly number[]) => ({ at: (at - from) / (to - from), force });
  return loads
    .flatMap((load) => {
      if (load.kind === "point")
        return load.at >= from && (load.at < to || to === 1) ? [station(load.at, load.force)] : [];
      const [[a, b], [first, last]] = [load.between, load.q];
      const start = Math.max(a, from);
      const width = (Math.min(b, to) - start) / panels;
      return Array.from({ length: width > 0 ? panels * points.length : 0 }, (_, k) => {
        const q = k % points.length;
        const at = start + (Math.floor(k / points.length) + points[q]) * width;
        return station(
          at,
          first.map(
            (value, i) => weights[q] * width * length * (value + ((last[i] - value) * (at - a)) / (b - a)),
          ),
        );
      });
    })
    .sort((a, b) => a.at - b.at);
}

/** The end forces that the loads are worth on a whole channel at rest. */
export function staticInnerForces(
  channel: Channel,
  rows: readonly number[],
  loads: readonly InnerLoad[],
): number[] {
  const { length } = channel.pencil;
  let before: number[] = [];
  for (let panels = 1; panels <= MOST_PANELS; panels *= 2) {
    const points = pointForcesOf(loads, length, [0, 1], panels);
    const size = points.reduce((sum, { force }) => sum + Math.hypot(...force), 0);
    const forces = rows.map((_, j) => {
      const shape = channel.sample(
        0,
        rows.map((__, k) => +(k === j)),
        points.map(({ at }) => at),
      );
      let work = 0;
      points.forEach(({ force }, s) => {
        for (let i = 0; 2 * i < rows.length; i++) work += (force[rows[i]] ?? 0) * shape[s * rows.length + i];
      });
      return work;
    });
    if (
      forces.every((force, j) => Math.abs(force - before[j]) <= 1e-12 * size * (rows[j] % 6 > 2 ? length : 1))
    )
      return forces;
    before = forces;
  }
  throw new NoAnswerError(
    "A member bends too sharply under its trapezoidal load. Divide it with more nodes.",
  );
}
