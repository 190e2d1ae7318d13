import type { Coefficient } from "@eigenframe/elements";
import { dot } from "@eigenframe/linalg/internal";
import {
  buckled,
  findFreeMotions,
  holding,
  Layout,
  loadCase,
  Operator,
  vibrationFrame,
  type LoadState,
} from "@eigenframe/modal/internal";
import type { Structure } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { addScaled } from "@eigenframe/roots/internal";
import { System } from "../system.js";
import { factoriseStatic } from "../vibration.js";
import { armStiffness, wrenchesOnJoints } from "./arms.js";
import { equivalentForces } from "./fixed-ends.js";
import { lessInnerLoads } from "./inner-loads.js";
import { addNodeLoads, axialForceAlong, inAxes, loadingOf, type Loading } from "./loads.js";

/** A force below this share of the largest is rounding. */
const NOISE = 1e-12;

/** The forces that the joints put on the ends of every piece. */
function solveForces(
  operator: Operator,
  loading: Loading,
  applied: Float64Array,
  name: string,
): Float64Array {
  const { layout } = operator;
  const nodal = new Float64Array(layout.size);
  addNodeLoads(nodal, layout.frame.structure, loading);
  const forces = applied.map((force) => -force);
  const unbalanced = () => {
    const residual = new Float64Array(layout.size);
    layout.scatter(residual, forces);
    return residual.map((force, i) => nodal[i] - force);
  };
  const load = unbalanced();
  const { free, holdAll } = findFreeMotions(operator);
  if (free.some((motion) => Math.abs(dot(motion, load)) > 1e-8 * Math.sqrt(dot(load, load)))) {
    throw new NoAnswerError(
      `The load case "${name}" moves the structure as a rigid body or a mechanism, so it has no static solution. Add supports.`,
    );
  }
  const system = new System(holding(operator, holdAll), () => {});
  const { unstable, singular } = factoriseStatic(system);
  if (unstable > 0 || singular) throw buckled("has buckled before any load case acts");
  // Forces are refined, and not displacements, since a stiff member's strain is lost in the rounding of those.
  for (let step = 0; step < 3; step++) {
    const correction = unbalanced();
    system.whole.solve(correction);
    addScaled(forces, 1, operator.forcesOnEnds(correction, 0));
  }
  return forces;
}

/** The axial forces and the load stiffness of rigid arms that a load case causes, by exact linear statics. */
export function statics(structure: Structure, name: string): LoadState {
  const loading = loadingOf(loadCase(structure.model, name));
  const layout = new Layout(vibrationFrame(structure));
  const operator = new Operator(layout);
  const applied = equivalentForces(operator, loading);
  const forces = solveForces(operator, loading, applied, name);
  const wrenches = wrenchesOnJoints(layout, forces, loading.nodes);
  let largest = 0;
  // Heat and settlements may leave no force at all, and then those that they start from set the scale.
  const imposed =
    loading.heat.size + loading.settlements.size > 0 ? wrenchesOnJoints(layout, applied, new Map()) : [];
  for (const { forces: own } of [...wrenches, ...imposed].flat()) {
    own.forEach(
      (force, i) => (largest = Math.max(largest, Math.abs(force) / (i > 2 ? structure.referenceLength : 1))),
    );
  }
  const known = new Map<object, Map<string, Coefficient>>();
  const axialForces = structure.model.members.map((member, index) => {
    let atStart = 0;
    for (let piece = layout.partPiece[index]; piece < layout.partPiece[index + 1]; piece++) {
      const row = layout.components[layout.pieceComponent[piece]].rows.indexOf(0);
      if (row >= 0) atStart -= forces[layout.pieceRow[piece] + row];
    }
    const [along] = inAxes(member.axes, loading.gravity);
    const gravity = Math.abs(along) > NOISE * Math.hypot(...loading.gravity) ? along : 0;
    const line = loading.lines.get(index)?.[0] ?? 0;
    // Rounded and shared, so that members which symmetry makes equal are mostly evaluated once.
    const start = Math.abs(atStart) > NOISE * largest ? Number(atStart.toPrecision(13)) : 0;
    const { energies } = structure.kindOf(member);
    const variants = known.get(energies) ?? new Map<string, Coefficient>();
    const key = `${start} ${line} ${gravity}`;
    const force =
      variants.get(key) ?? axialForceAlong(start, member.properties.length, line, gravity, energies);
    known.set(energies, variants.set(key, force));
    return lessInnerLoads(force, loading.inner.get(index) ?? [], member.properties.length);
  });
  return { axialForces, arms: armStiffness(structure, wrenches, NOISE * largest) };
}
