import type { Vector } from "@eigenframe/model";
import type { Scene } from "../scene.js";
import { drawBody, drawMass } from "./masses.js";
import { drawLocalAxes, drawMember } from "./members.js";
import { Curve, nodeAnchor, scaleOf, type Motion } from "./motion.js";
import { beside, Pen, still, type Anchor, type Drawing } from "./pen.js";
import { drawSpring } from "./springs.js";
import { drawSupport } from "./supports.js";
import { Surroundings } from "./surroundings.js";

/** More dots than this would hide the members. */
const MOST_DOTS = 150;

/** A structure and its motion, ready to be seen from any side at any phase. */
export interface Figure {
  readonly scene: Scene;
  readonly drawing: Drawing;
  /** At each node, the directions in which something is drawn. */
  readonly taken: readonly (readonly Vector[])[];
}

export function draw(scene: Scene, motion: Motion | undefined, axes: boolean): Figure {
  const [pen, around] = [new Pen(), new Surroundings(scene)];
  const curves = scene.members.map((_, index) => new Curve(scene, motion, index));
  const scale = motion ? scaleOf(scene, motion, curves) : 0;
  const anchors = scene.nodes.map((_, node) => nodeAnchor(scene, motion, node, scale));
  for (const curve of curves) {
    drawMember(pen, scene, curve, scale);
    if (axes) drawLocalAxes(pen, scene, curve);
  }
  anchors.forEach((anchor, node) => {
    drawSupport(pen, scene, around, node, anchor);
    if (anchors.length <= MOST_DOTS) pen.line("node", [beside(anchor)]);
  });
  for (const spring of scene.springs) drawSpring(pen, scene, around, spring, anchors);
  for (const { from, to } of scale ? scene.springs : [])
    if (to !== undefined)
      pen.line(
        "ghost",
        [from, to].map((node) => beside(still(anchors[node].at))),
      );
  const hubs = new Map<number, Anchor>();
  for (const body of scene.bodies) {
    const hub = drawBody(
      pen,
      body.map((node) => anchors[node]),
      scale > 0,
    );
    hubs.set(body[0], hub);
  }
  for (const mass of scene.masses) drawMass(pen, scene, mass, anchors[mass.node], hubs.get(mass.node));
  return { scene, drawing: pen.drawing, taken: around.taken };
}
