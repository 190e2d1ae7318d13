import { FREEDOMS, HarmonicPiece, type Complex } from "@eigenframe/elements/internal";
import type { Shape } from "@eigenframe/modal";
import { FORCES } from "@eigenframe/modal/internal";
import { liveFreedoms } from "@eigenframe/model/internal";
import { addScaled } from "@eigenframe/roots/internal";
import { forcesPerVolt } from "../statics/loads.js";
import { settledMotion } from "../statics/settlements.js";
import { thermalForces } from "../statics/thermal.js";
import { clampedState, stretchesOf } from "./inner-loads.js";
import { entry, product, times } from "./complex.js";
import { lineLoads, type Steady } from "./steady.js";

/** The end values of every piece. The next call overwrites them. */
export function pieceEnds({ system, x, settled }: Steady): Float64Array {
  const ends = system.gather(x);
  if (settled) addScaled(ends, 1, settled);
  return ends;
}

export function nodeMotion({ system, loading, x }: Steady, node: number, row: number): Complex {
  const { structure } = system.layout.frame;
  const { motion, unknowns } = structure.node(node);
  const settled = settledMotion(structure, loading, node, structure.model.nodes[node].position)?.[row] ?? 0;
  const sum = (part: number) =>
    unknowns.reduce(
      (total, unknown, j) => total + motion[row * unknowns.length + j] * x[2 * unknown + part],
      0,
    );
  return [sum(0) + settled, sum(1)];
}

/**
 * Six displacements and six internal forces in a member, given the end values of all pieces. The forces are the
 * whole section's, and so include what a voltage puts on it.
 */
export function memberState(
  { system, loading, omega, x }: Steady,
  ends: Float64Array,
  member: number,
  position: number,
): Complex[] {
  const { frame, partPiece, pieceRow, pieceComponent } = system.layout;
  const own = frame.structure.model.members[member];
  const loop = system.loops.find((each) => each.member === member);
  const [fed, fedTurned] = loop ? system.voltage(loop, x) : [0, 0];
  const volts: Complex = [fed + (loading.voltages.get(member) ?? 0), fedTurned];
  const state = new Array<Complex>(12).fill([0, 0]);
  const add = (k: number, factor: number, [re, im]: Complex) =>
    (state[k] = [state[k][0] + factor * re, state[k][1] + factor * im]);
  // By a channel's first row: how far the position lies beyond its pieces so far, or Infinity once it is read.
  const ahead = new Array<number>(6).fill(position * own.properties.length);
  for (let piece = partPiece[member]; piece < partPiece[member + 1]; piece++) {
    const { source, rows, strains, lossFactor } = system.components[pieceComponent[piece]];
    const n = rows.length / 2;
    const values = ends.subarray(2 * pieceRow[piece], 2 * pieceRow[piece + 1]);
    if (!(source instanceof HarmonicPiece)) {
      for (let k = 0; k < strains.length; k++) {
        const strain = times([strains[k], lossFactor * strains[k]], entry(values, k % (2 * n)));
        for (let i = 0; i < n; i++) add(6 + rows[i], strains[k - (k % (2 * n)) + n + i], strain);
      }
    } else if (ahead[rows[0]] <= source.pencil.length + 1e-12 * own.properties.length) {
      const within = Math.min(ahead[rows[0]] / source.pencil.length, 1);
      const addState = (value: Complex, k: number) => add(k < n ? rows[k] : 6 + rows[k - n], 1, value);
      source.sample(values, lineLoads(system, loading, member, rows), within).forEach(addState);
      const inner = loading.inner.get(member);
      const stretch = inner && stretchesOf(system, member).get(piece);
      if (stretch) clampedState(stretch, inner, within, omega).forEach(addState);
      thermalForces(frame.structure, loading, member, source.pencil)
        .slice(n)
        .forEach((force, i) => add(6 + rows[i], -force, [1, lossFactor]));
      forcesPerVolt(own, source.pencil)
        .slice(n)
        .forEach((force, i) => add(6 + rows[i], -force, volts));
      ahead[rows[0]] = Infinity;
    } else ahead[rows[0]] -= source.pencil.length;
  }
  return state;
}

/** The deflection at the instant of the cycle when it is largest. */
export function largestDeflection(steady: Steady, stations: number): Shape {
  const { structure } = steady.system.layout.frame;
  const { model } = structure;
  // Σ Re(x·e^(iφ))² is greatest where 2φ = −arg Σ x².
  const [re, im] = product(steady.x, steady.x);
  const phase = -Math.atan2(im, re) / 2;
  const now = (value: Complex) => times(value, [Math.cos(phase), Math.sin(phase)])[0];
  const ends = pieceEnds(steady);
  const positions = Array.from({ length: stations }, (_, i) => i / (stations - 1));
  const nodes = model.nodes.map(
    ({ name }, node) =>
      [
        name,
        Object.fromEntries(
          liveFreedoms(model).map((row) => [FREEDOMS[row], now(nodeMotion(steady, node, row))]),
        ),
      ] as const,
  );
  const members = model.members.map((member, index) => {
    const states = positions.map((position) => memberState(steady, ends, index, position));
    const rows = structure.kindOf(member).freedoms.map((freedom) => FREEDOMS.indexOf(freedom));
    const columns = (names: readonly string[], first: number) =>
      Object.fromEntries(rows.map((row) => [names[row], states.map((state) => now(state[first + row]))]));
    return {
      name: member.name,
      stations: positions.map((position) => position * member.properties.length),
      displacements: columns(FREEDOMS, 0),
      forces: columns(FORCES, 6),
    };
  });
  return { nodes: Object.fromEntries(nodes), members };
}
