import type { Scene, SceneMass } from "../scene.js";
import { GLOBAL, minus, norm, sum, times } from "../vector.js";
import { carried } from "./motion.js";
import { beside, fixedTo, type Anchor, type Pen } from "./pen.js";

/** A disc at its centre, on an arm if that is off its node. A cross shows the turning of one with rotary inertia. */
export function drawMass(pen: Pen, scene: Scene, { offset, rotary }: SceneMass, node: Anchor): void {
  const centre = carried(node, offset);
  if (norm(offset) > 0) pen.line("link", [beside(node), beside(centre)]);
  pen.line("mass", [beside(centre)]);
  if (!rotary) return;
  for (const axis of GLOBAL.slice(0, scene.dimensions))
    pen.line("link", [fixedTo(centre, times(axis, -16)), fixedTo(centre, times(axis, 16))]);
}

/** Thick arms from the middle of its nodes to each of them. */
export function drawBody(pen: Pen, nodes: readonly Anchor[], moving: boolean): void {
  const centre = times(sum(nodes.map(({ at }) => at)), 1 / nodes.length);
  const middle = beside(carried(nodes[0], minus(centre, nodes[0].at)));
  for (const node of nodes) {
    const arm = [middle, beside(node)];
    pen.line("bodyEdge", arm);
    pen.line("body", arm);
    if (moving) pen.line("ghost", arm.map((vertex) => ({ ...vertex, move: [0, 0, 0] })));
  }
}
