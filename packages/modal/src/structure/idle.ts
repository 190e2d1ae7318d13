// Freedoms of nodes that nothing acts on, such as the rotation of a hinge that is released on both sides.
import type { Freedom } from "@eigenframe/elements";
import { Dense } from "@eigenframe/linalg/internal";
import { quote, Vector3 } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { UNFELT, type JointedModel } from "./joints.js";
import { carried, countOf, RIGID, rigidComponent } from "./kinematics.js";
import { isRotation, liveRows, PART_ROWS } from "./rows.js";

function idleMotions({ model, joints, jointOf, referenceLength }: JointedModel, node: number): Float64Array {
  const { idle, origin } = joints[jointOf[node]];
  return idle.length > 0
    ? carried(idle, Vector3.difference(model.nodes[node].position, origin), referenceLength)
    : idle;
}

/** The freedoms of a node that have no value, since a motion that nothing acts on would change them. */
export function idleFreedoms(jointed: JointedModel, node: number): Freedom[] {
  const motions = idleMotions(jointed, node);
  const count = countOf(motions);
  if (count === 0) return [];
  return liveRows(jointed.model).flatMap((row) => {
    const first = rigidComponent(row) * count;
    const size = Math.hypot(...motions.subarray(first, first + count));
    return size * (isRotation(row) ? jointed.referenceLength : 1) > UNFELT ? PART_ROWS[row].name : [];
  });
}

/** Refuses a load on a node that does work on a motion which nothing acts on. */
export function checkResisted(jointed: JointedModel, node: number, forces: Float64Array): void {
  const motions = idleMotions(jointed, node);
  if (motions.length === 0) return;
  const lost = Dense.multiply(forces, motions, 1, RIGID.size, countOf(motions));
  const size = Math.hypot(
    ...forces.map((force, i) => (i < RIGID.rotation ? force : force / jointed.referenceLength)),
  );
  if (Math.hypot(...lost) <= UNFELT * size) return;
  throw new NoAnswerError(
    `Nothing at node ${quote(jointed.model.nodes[node].name)} resists its load in that direction. Add a support, a spring or a member.`,
  );
}
