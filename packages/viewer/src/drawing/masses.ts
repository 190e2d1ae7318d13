import type { Scene, SceneMass } from "../scene.js";
import { GLOBAL, minus, norm, sum, times } from "../vector.js";
import { carried } from "./motion.js";
import { beside, fixedTo, still, type Anchor, type Pen } from "./pen.js";

/** A disc, on an arm from its node or its body's hub. A cross shows the turning of one with rotary inertia. */
export function drawMass(
  pen: Pen,
  scene: Scene,
  { offset, rotary }: SceneMass,
  node: Anchor,
  hub = node,
): void {
  const centre = carried(node, offset);
  if (norm(offset) > 0) pen.line("link", [beside(hub), beside(centre)]);
  pen.line("mass", [beside(centre)]);
  if (!rotary) return;
  for (const axis of GLOBAL.slice(0, scene.dimensions))
    pen.line("link", [fixedTo(centre, times(axis, -16)), fixedTo(centre, times(axis, 16))]);
}

/** Thick arms to its nodes from a hub in their middle. Returns the hub. */
export function drawBody(pen: Pen, nodes: readonly Anchor[], moving: boolean): Anchor {
  const middle = times(sum(nodes.map(({ at }) => at)), 1 / nodes.length);
  const hub = carried(nodes[0], minus(middle, nodes[0].at));
  for (const node of nodes) {
    const arm = [beside(hub), beside(node)];
    pen.line("bodyEdge", arm);
    pen.line("body", arm);
    if (moving) pen.line("ghost", [beside(still(hub.at)), beside(still(node.at))]);
  }
  return hub;
}
