import { FREEDOMS, type Complex } from "@eigenframe/elements/internal";
import { addScaled } from "@eigenframe/roots/internal";
import { forcesPerVolt } from "../statics/voltage.js";
import { settledMotion } from "../statics/settlements.js";
import { misfitForces } from "../statics/misfits.js";
import { clampedState, placedPiecesOf, type PlacedPiece } from "./placed-piece.js";
import { product, times, withLoss } from "./complex.js";
import type { HarmonicComponent } from "./components.js";
import { lineLoads } from "./fixed-ends.js";
import type { Steady } from "./steady.js";

/** A position this near a seam between two pieces is read from the earlier one. */
const SEAM = 1e-12;

/** The end values of every piece. The next call overwrites them. */
export function pieceEnds({ system, x, settled }: Steady): Float64Array {
  const ends = system.gather(x);
  if (settled) addScaled(ends, 1, settled);
  return ends;
}

/** A node's six displacements, in global axes. */
export function nodeMotion({ system, loading, x }: Steady, node: number): Complex[] {
  const { structure } = system.layout.frame;
  const { motion, unknowns } = structure.node(node);
  const settled = settledMotion(structure, loading, node, structure.model.nodes[node].position);
  const sum = (row: number, part: number) =>
    unknowns.reduce(
      (total, unknown, j) => total + motion[row * unknowns.length + j] * x[2 * unknown + part],
      0,
    );
  return FREEDOMS.map((_, row) => [sum(row, 0) + (settled?.[row] ?? 0), sum(row, 1)]);
}

/** Six displacements and six internal forces at a section, in the member's axes. */
type State = Complex[];

function add(state: State, k: number, [re, im]: Complex): void {
  state[k] = [state[k][0] + re, state[k][1] + im];
}

/** What spans a whole member carries the same forces all along it. */
function addSpanning(
  state: State,
  { rows, strains, lossFactor }: HarmonicComponent,
  ends: Float64Array,
): void {
  const n = rows.length / 2;
  for (let at = 0; at < strains.length; at += 2 * n) {
    const row = Float64Array.from(rows, (_, j) => strains[at + j]);
    const stress = product(withLoss(row, lossFactor), ends);
    for (let i = 0; i < n; i++) add(state, 6 + rows[i], times([row[n + i], 0], stress));
  }
}

function voltageOn({ system, loading, x }: Steady, member: number): Complex {
  const loop = system.loops.find((each) => each.member === member);
  const [re, im] = loop ? system.voltage(loop, x) : [0, 0];
  return [re + (loading.voltages.get(member) ?? 0), im];
}

/** A piece's part of the state at a position along its member. */
function addPiece(
  state: State,
  steady: Steady,
  member: number,
  placed: PlacedPiece,
  ends: Float64Array,
  position: number,
): void {
  const { system, loading, omega } = steady;
  const { structure } = system.layout.frame;
  const { source, rows, range } = placed;
  const n = rows.length / 2;
  const within = Math.min((position - range[0]) / (range[1] - range[0]), 1);
  const addValue = (value: Complex, k: number) => add(state, k < n ? rows[k] : 6 + rows[k - n], value);
  const subtractForces = (onEnds: number[], factor: Complex) =>
    onEnds.slice(n).forEach((force, i) => add(state, 6 + rows[i], times([-force, 0], factor)));
  source.sample(ends, lineLoads(system, loading, member, rows), within).forEach(addValue);
  const inner = loading.inner.get(member);
  if (inner) clampedState(placed, inner, within, omega).forEach(addValue);
  if (loading.misfits.has(member))
    subtractForces(misfitForces(structure, loading, member, source.pencil), [1, source.lossFactor]);
  subtractForces(forcesPerVolt(structure.model.members[member], source.pencil), voltageOn(steady, member));
}

/**
 * A member's state at some positions from 0 to 1, given the end values of all pieces. The forces are the whole
 * section's, and so include what heat, pretension or a voltage puts on it.
 */
export function memberStates(
  steady: Steady,
  ends: Float64Array,
  member: number,
  positions: readonly number[],
): State[] {
  const { layout, components } = steady.system;
  const { partPiece, pieceRow, pieceComponent } = layout;
  const pieces = placedPiecesOf(steady.system, member);
  const holds = ({ range: [from, to] }: PlacedPiece, position: number) =>
    (from === 0 || position > from + SEAM) && position <= to + SEAM;
  return positions.map((position) => {
    const state = new Array<Complex>(12).fill([0, 0]);
    for (let piece = partPiece[member]; piece < partPiece[member + 1]; piece++) {
      const placed = pieces.get(piece);
      if (placed && !holds(placed, position)) continue;
      const own = ends.subarray(2 * pieceRow[piece], 2 * pieceRow[piece + 1]);
      if (placed) addPiece(state, steady, member, placed, own, position);
      else addSpanning(state, components[pieceComponent[piece]], own);
    }
    return state;
  });
}
