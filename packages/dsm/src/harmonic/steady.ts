import { HarmonicPiece, type LineLoads } from "@eigenframe/elements/internal";
import { dot } from "@eigenframe/linalg/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { addScaled } from "@eigenframe/roots/internal";
import { addNodeLoads, inAxes, type Loading } from "../statics/loads.js";
import { settledEnds } from "../statics/settlements.js";
import { thermalForces } from "../statics/thermal.js";
import { interleave, partOf } from "./complex.js";
import { addProduct, innerForces, stiffnessOf, stretchesOf } from "./inner-loads.js";
import type { Dynamics } from "./dynamics.js";
import type { HarmonicSystem } from "./system.js";

/** The steady motion at one frequency. */
export interface Steady {
  readonly system: HarmonicSystem;
  readonly loading: Loading;
  readonly omega: number;
  readonly x: Float64Array;
  /** What settlements add to the end values of every piece. */
  readonly settled?: Float64Array;
  /** Those that the joints put on the ends of every piece. */
  readonly forces: Float64Array;
}

/** A frequency this near an undamped root, relatively, is that root. */
const RESONANCE = 1e-9;

/** The loads along a part, for the freedoms in some of its rows. */
export function lineLoads(
  { layout }: HarmonicSystem,
  { gravity, lines }: Loading,
  part: number,
  rows: readonly number[],
): LineLoads {
  const [acceleration, force] = [inAxes(layout.frame.parts[part].axes, gravity), lines.get(part)];
  return {
    force: rows.map((row) => force?.[row] ?? 0),
    acceleration: rows.map((row) => acceleration[row] ?? 0),
  };
}

/** The forces that hold every piece's ends still against the loads on it. */
function fixedEndForces(system: HarmonicSystem, loading: Loading, settled?: Float64Array): Float64Array {
  const { partPiece, pieceRow, pieceComponent, rows: count, frame } = system.layout;
  const forces = new Float64Array(2 * count);
  for (const part of loading.gravity.some((g) => g !== 0) ? frame.parts.keys() : loading.lines.keys()) {
    for (let piece = partPiece[part]; piece < partPiece[part + 1]; piece++) {
      const { source, rows } = system.components[pieceComponent[piece]];
      const loads = lineLoads(system, loading, part, rows);
      const own = forces.subarray(2 * pieceRow[piece], 2 * pieceRow[piece + 1]);
      if (source instanceof HarmonicPiece) addScaled(own, -1, source.equivalentForces(loads));
      else loads.acceleration.forEach((g, i) => (own[2 * i] = -g * source.mass[i * (rows.length + 1)]));
    }
  }
  const endsOf = (values: Float64Array, piece: number) =>
    values.subarray(2 * pieceRow[piece], 2 * pieceRow[piece + 1]);
  for (const member of new Set([...loading.inner.keys(), ...loading.heat.keys()])) {
    for (const [piece, stretch] of stretchesOf(system, member)) {
      const thermal = Float64Array.from(
        thermalForces(frame.structure, loading, member, stretch.source.pencil),
      );
      addScaled(
        endsOf(forces, piece),
        -1,
        interleave(
          thermal,
          thermal.map((force) => stretch.source.lossFactor * force),
        ),
      );
      addScaled(endsOf(forces, piece), -1, innerForces(stretch, loading.inner.get(member) ?? []));
    }
  }
  for (let piece = 0; settled && piece < partPiece[frame.parts.length]; piece++) {
    const [moved, component] = [endsOf(settled, piece), system.components[pieceComponent[piece]]];
    if (moved.some(Boolean))
      addProduct(endsOf(forces, piece), stiffnessOf(component, component.rows.length), moved);
  }
  for (const [member, volts] of loading.voltages) addScaled(forces, -volts, system.oneVolt(member));
  return forces;
}

/** About how far the nearest root that the motion holds is from λ, by a step of inverse iteration. */
function distanceToRoot(system: HarmonicSystem, x: Float64Array): number {
  const [force, re, im] = [0, 1, 2].map(() => new Float64Array(x.length / 2));
  system.factor.operator.apply(force, re, partOf(x, 0), 0, false);
  system.factor.operator.apply(force, im, partOf(x, 1), 0, false);
  const next = system.solve(interleave(re, im));
  return Math.sqrt(dot(x, x) / dot(next, next));
}

/** Solves D(iω)x = f, refining the forces until the joints are in equilibrium. */
export function steadyState(dynamics: Dynamics, loading: Loading, omega: number): Steady {
  const system = dynamics.upTo(omega);
  const at = `${(omega / (2 * Math.PI)).toPrecision(10)} Hz`;
  system.moveTo([0, omega]);
  system.factorise(dynamics.cap(omega));
  const real = new Float64Array(system.layout.size);
  addNodeLoads(real, dynamics.structure, loading);
  const moved = settledEnds(system.layout, loading);
  if (moved && system.loops.length > 0)
    throw new NoAnswerError(
      "Settlements cannot drive a model with feedback. Shake its base, or apply forces.",
    );
  const settled = moved && interleave(moved);
  const [nodal, forces, x] = [
    interleave(real),
    fixedEndForces(system, loading, settled),
    new Float64Array(2 * real.length),
  ];
  const unbalanced = () => {
    const residual = nodal.slice();
    addScaled(residual, -1, system.scatter(forces));
    return residual;
  };
  const unresisted = omega === 0 ? dynamics.vibration.zero.free : dynamics.idle;
  const load = partOf(unbalanced(), 0);
  if (unresisted.some((motion) => Math.abs(dot(motion, load)) > 1e-8 * Math.sqrt(dot(load, load)))) {
    throw new NoAnswerError(
      `The response at ${at} is unbounded: nothing resists the load. Add supports${omega ? "" : ", or start above 0 Hz"}.`,
    );
  }
  for (let step = 0; step < 12; step++) {
    const correction = system.solve(unbalanced());
    addScaled(x, 1, correction);
    system.addForces(forces, correction);
    if (step === 0 && distanceToRoot(system, x) < 2 * RESONANCE * omega ** 2) break;
    if (dot(correction, correction) <= 1e-14 * dot(x, x))
      return { system, loading, omega, x, settled, forces };
  }
  throw new NoAnswerError(
    `The response at ${at} is unbounded: that is an undamped resonance. Add damping, or leave the frequency out.`,
  );
}
