import type { Freedom } from "@eigenframe/elements";
import type { Motion } from "../drawing/motion.js";
import type { Scene } from "../scene.js";
import { largest } from "../vector.js";

/** The numbers in all the shapes of a report. Each takes about four bytes. */
const MOST_NUMBERS = 1_500_000;
const MOST_SHAPES = 200;
const FEWEST_STATIONS = 3;
const LEVELS = 9999;
const FREEDOMS: Record<2 | 3, readonly Freedom[]> = {
  2: ["ux", "uy", "rz"],
  3: ["ux", "uy", "uz", "rx", "ry", "rz"],
};

/** A motion in whole numbers of two steps, one for displacements and one for rotations. */
interface Packed {
  readonly steps: readonly [number, number];
  /** By node or member, and then by freedom. */
  readonly nodes: readonly (readonly number[])[];
  readonly members: readonly (readonly (readonly number[])[])[];
}

/** What the page's script reads. */
export interface PageData {
  readonly scene: Scene;
  /** For the first rows of the table. */
  readonly shapes: readonly (Packed | null)[];
}

/** How many of so many modes a report can animate, and with at most how many stations along a member. */
export function shapeBudget(
  { members, nodes, dimensions }: Scene,
  modes: number,
): { shapes: number; stations: number } {
  const points = MOST_NUMBERS / FREEDOMS[dimensions].length;
  const fitting = Math.floor(points / (nodes.length + FEWEST_STATIONS * members.length));
  const shapes = Math.min(modes, MOST_SHAPES, Math.max(fitting, 1));
  const stations = Math.floor((points / (shapes || 1) - nodes.length) / (members.length || 1));
  return { shapes, stations: Math.max(stations, FEWEST_STATIONS) };
}

/** Every so many of the values, so that they stay evenly spaced and keep both ends. */
function thinned(values: readonly number[], most: number): readonly number[] {
  if (values.length <= most) return values;
  let stride = Math.ceil((values.length - 1) / (most - 1));
  while ((values.length - 1) % stride !== 0) stride++;
  return values.filter((_, i) => i % stride === 0);
}

const kindOf = (freedom: Freedom) => (freedom.startsWith("u") ? 0 : 1);

export function pack(scene: Scene, motion: Motion, stations: number): Packed {
  const freedoms = FREEDOMS[scene.dimensions];
  const nodes = scene.nodes.map(({ name }) => freedoms.map((freedom) => motion.nodes[name]?.[freedom] ?? 0));
  const members = motion.members.map(({ displacements }) =>
    freedoms.map((freedom) => thinned(displacements[freedom] ?? [], stations)),
  );
  const steps: [number, number] = [0, 0];
  freedoms.forEach((freedom, k) => {
    const values = [...nodes.map((node) => node[k]), ...members.flatMap((lists) => lists[k])];
    steps[kindOf(freedom)] = Math.max(steps[kindOf(freedom)], largest(values) / LEVELS);
  });
  const whole = (value: number, k: number) => Math.round(value / (steps[kindOf(freedoms[k])] || 1));
  return {
    steps,
    nodes: nodes.map((values) => values.map(whole)),
    members: members.map((lists) => lists.map((values, k) => values.map((value) => whole(value, k)))),
  };
}

export function unpack(scene: Scene, { steps, nodes, members }: Packed): Motion {
  const freedoms = FREEDOMS[scene.dimensions];
  const real = (value: number, k: number) => value * steps[kindOf(freedoms[k])];
  const node = (values: readonly number[]) =>
    Object.fromEntries(values.map((v, k) => [freedoms[k], real(v, k)]));
  return {
    nodes: Object.fromEntries(scene.nodes.map(({ name }, index) => [name, node(nodes[index])])),
    members: members.map((lists) => ({
      displacements: Object.fromEntries(
        lists.flatMap((values, k) =>
          values.length > 0 ? [[freedoms[k], values.map((v) => real(v, k))] as const] : [],
        ),
      ),
    })),
  };
}
