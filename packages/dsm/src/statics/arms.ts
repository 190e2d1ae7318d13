import { FREEDOMS } from "@eigenframe/elements/internal";
import { symmetricEigen } from "@eigenframe/linalg";
import { dot, identity, multiply, multiplyTransposed } from "@eigenframe/linalg/internal";
import type { Layout } from "@eigenframe/modal/internal";
import type { Vector } from "@eigenframe/model";
import { carried, difference, massCentre, springPoint, type Structure } from "@eigenframe/model/internal";
import type { Loading } from "./loads.js";

/** Forces and moments, in global axes, at a point that a joint carries. */
export interface Wrench {
  readonly point: Vector;
  readonly forces: Float64Array;
}

/** The node and the point at each end of a part, for the members, springs and masses. */
export function endsOfParts({ model }: Structure): (readonly [node: number, point: Vector])[][] {
  const { nodes, members, springs, masses } = model;
  return [
    ...members.map(({ from, to }) => [from, to].map((node) => [node, nodes[node].position] as const)),
    ...springs.map((spring) =>
      [spring.from, spring.to]
        .filter((node) => node !== undefined)
        .map((node) => [node, springPoint(model, spring)] as const),
    ),
    ...masses.map((mass) => [[mass.node, massCentre(model, mass)] as const]),
  ];
}

/** By joint: everything that acts on it but its supports, given the forces that the joints put on every piece. */
export function wrenchesOnJoints(
  layout: Layout,
  endForces: Float64Array,
  nodeLoads: Loading["nodes"],
): Wrench[][] {
  const { frame, partPiece, pieceRow, cuts } = layout;
  const { model, jointOf, joints } = frame.structure;
  const wrenches = joints.map((): Wrench[] => []);
  for (const [node, forces] of nodeLoads)
    wrenches[jointOf[node]].push({ point: model.nodes[node].position, forces });
  endsOfParts(frame.structure).forEach((ends, part) => {
    const forces = new Float64Array(12);
    const { axes, components } = frame.parts[part];
    let piece = partPiece[part];
    for (const component of components) {
      const last = piece + (cuts.get(component)?.length ?? 1) - 1;
      component.rows.forEach((row, i, { length }) => {
        const force = endForces[pieceRow[2 * i < length ? piece : last] + i];
        axes[row % 3].forEach((along, k) => (forces[row - (row % 3) + k] -= along * force));
      });
      piece = last + 1;
    }
    ends.forEach(([node, point], end) =>
      wrenches[jointOf[node]].push({ point, forces: forces.subarray(6 * end, 6 * end + 6) }),
    );
  });
  return wrenches;
}

/** A joint's held freedoms as rows on its six motions, all scaled to lengths, and the pseudo-inverse of their square. */
export function restraintsOf({ model, joints, referenceLength }: Structure, joint: number) {
  const { nodes, origin } = joints[joint];
  const motionOf = (point: Vector) => carried(identity(6), difference(point, origin), referenceLength);
  const held = nodes.flatMap((node) =>
    model.nodes[node].held.map((freedom) => {
      const i = FREEDOMS.indexOf(freedom);
      return { node, i, unit: i > 2 ? referenceLength : 1 };
    }),
  );
  const rows = Float64Array.from(
    held.flatMap(({ node, i, unit }) =>
      [...motionOf(model.nodes[node].position).subarray(6 * i, 6 * i + 6)].map((value) => value * unit),
    ),
  );
  const { values, vectors } = symmetricEigen(multiplyTransposed(rows, rows, held.length, 6, 6), 6);
  const solve = (right: Float64Array) => {
    const weights = values.map((value, k) =>
      value > 1e-14 * values[5] ? dot(vectors.subarray(6 * k, 6 * k + 6), right) / value : 0,
    );
    return multiply(weights, vectors, 1, 6, 6);
  };
  return { motionOf, held, rows, solve };
}

/** By node of a joint: the reactions that hold it in equilibrium; the least, if its supports are redundant. */
export function reactionsOn(structure: Structure, joint: number, wrenches: readonly Wrench[]) {
  const { motionOf, held, rows, solve } = restraintsOf(structure, joint);
  const resultant = new Float64Array(6);
  for (const { point, forces } of wrenches)
    multiply(forces, motionOf(point), 1, 6, 6).forEach((force, k) => (resultant[k] -= force));
  const sizes = multiply(rows, solve(resultant), held.length, 6, 1);
  const reactions = new Map(held.map(({ node }) => [node, new Float64Array(6)]));
  held.forEach(({ node, i, unit }, k) => reactions.get(node)?.set([sizes[k] * unit], i));
  return reactions;
}

/** Forces f at arms r put Σ[(f·r)·I − (f·rᵀ + r·fᵀ)/2] on a joint's rotations. Forces below `noise` are rounding. */
export function armStiffness(
  structure: Structure,
  wrenches: readonly Wrench[][],
  noise: number,
): Map<number, Float64Array> {
  const arms = new Map<number, Float64Array>();
  structure.joints.forEach(({ origin, nodes }, joint) => {
    if (nodes.length === 1 && wrenches[joint].every(({ point }) => point.every((x, k) => x === origin[k])))
      return;
    const reactions = Array.from(reactionsOn(structure, joint, wrenches[joint]), ([node, forces]) => ({
      point: structure.model.nodes[node].position,
      forces,
    }));
    const stiffness = new Float64Array(9);
    let reach = 0;
    for (const { point, forces: f } of [...wrenches[joint], ...reactions]) {
      const r = difference(point, origin);
      reach = Math.max(reach, Math.hypot(...r));
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++)
          stiffness[3 * i + j] +=
            (i === j ? f[0] * r[0] + f[1] * r[1] + f[2] * r[2] : 0) - (f[i] * r[j] + r[i] * f[j]) / 2;
      }
    }
    const kept = stiffness.map((k, i) =>
      Math.abs(k) > noise * reach && (structure.model.dimensions === 3 || i === 8) ? k : 0,
    );
    if (kept.some((k) => k !== 0)) arms.set(joint, kept);
  });
  return arms;
}
