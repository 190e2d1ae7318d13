import type { Freedom } from "@eigenframe/elements";
import { addStrainStiffness, FREEDOMS } from "@eigenframe/elements/internal";
import { multiply } from "@eigenframe/linalg/internal";
import { liveFreedoms } from "@eigenframe/model/internal";
import { Span, type Component } from "./component.js";
import type { Layout } from "./layout.js";

export const FORCES = ["fx", "fy", "fz", "mx", "my", "mz"] as const;
export type Force = (typeof FORCES)[number];

/** The exact motion of a member at evenly spaced stations, in its local axes. */
export interface MemberShape {
  readonly name: string;
  /** Distances from the member's start. */
  readonly stations: number[];
  readonly displacements: Partial<Record<Freedom, number[]>>;
  /** On the face that looks along local +x, so that tension is positive. */
  readonly forces: Partial<Record<Force, number[]>>;
}

export interface Shape {
  /** In global axes. */
  readonly nodes: Record<string, Partial<Record<Freedom, number>>>;
  readonly members: MemberShape[];
}

/** Samples a chain of pieces: for each position, n displacements and n forces. */
function samplePieces(
  pieces: readonly Span[],
  ends: Float64Array,
  lambda: number,
  positions: number[],
): number[] {
  const length = pieces.reduce((sum, { channel }) => sum + channel.pencil.length, 0);
  const values: number[] = [];
  let [from, next] = [0, 0];
  pieces.forEach(({ channel, rows }, p) => {
    const share = channel.pencil.length / length;
    const own: number[] = [];
    while (next < positions.length && (positions[next] <= from + share || p === pieces.length - 1)) {
      own.push(Math.min((positions[next++] - from) / share, 1));
    }
    if (own.length > 0)
      values.push(...channel.sample(lambda, ends.subarray(p * rows.length, (p + 1) * rows.length), own));
    from += share;
  });
  return values;
}

/** What spans a whole member carries the same forces all along it. Its channel gives the displacements. */
function sampleSpanning({ rows, strains }: Component, ends: Float64Array, positions: number[]): number[] {
  const stiffness = new Float64Array(rows.length ** 2);
  addStrainStiffness(stiffness, strains, rows.length);
  const forces = multiply(stiffness, ends.subarray(0, rows.length), rows.length, rows.length, 1);
  return positions.flatMap(() => [...forces]);
}

function memberShape(
  layout: Layout,
  index: number,
  ends: Float64Array,
  lambda: number,
  positions: number[],
): MemberShape {
  const { name, properties } = layout.frame.structure.model.members[index];
  const shape: MemberShape = {
    name,
    stations: positions.map((p) => p * properties.length),
    displacements: {},
    forces: {},
  };
  let piece = layout.partPiece[index];
  for (const component of layout.frame.parts[index].components) {
    const pieces = layout.cuts.get(component) ?? [component];
    const own = ends.subarray(layout.pieceRow[piece]);
    const spans = pieces.filter((each) => each instanceof Span);
    const values =
      spans.length > 0
        ? samplePieces(spans, own, lambda, positions)
        : sampleSpanning(component, own, positions);
    piece += pieces.length;
    const n = component.rows.length / 2;
    component.rows.slice(0, n).forEach((row, i) => {
      const before = shape.forces[FORCES[row]];
      shape.displacements[FREEDOMS[row]] ??= positions.map((_, s) => values[2 * n * s + i]);
      shape.forces[FORCES[row]] = positions.map((_, s) => values[2 * n * s + n + i] + (before?.[s] ?? 0));
    });
  }
  return shape;
}

/** The nodes' and members' motion in a solution of D(λ)x = 0. */
export function shapeOf(layout: Layout, x: Float64Array, lambda: number, stations: number): Shape {
  const { structure } = layout.frame;
  const live = liveFreedoms(structure.model);
  const nodes = structure.model.nodes.map(({ name }, index) => {
    const { motion, unknowns } = structure.node(index);
    const values = multiply(
      motion,
      Float64Array.from(unknowns, (unknown) => x[unknown]),
      6,
      unknowns.length,
      1,
    );
    return [name, Object.fromEntries(live.map((i) => [FREEDOMS[i], values[i]]))] as const;
  });
  const ends = new Float64Array(layout.rows);
  layout.gather(ends, x);
  const positions = Array.from({ length: stations }, (_, i) => i / (stations - 1));
  return {
    nodes: Object.fromEntries(nodes),
    members: structure.model.members.map((_, index) => memberShape(layout, index, ends, lambda, positions)),
  };
}

/** A solution of D(λ)x = 0 in the unknowns of the same structure cut in another way, into pieces of given lengths. */
export function resample(
  from: Layout,
  x: Float64Array,
  lambda: number,
  to: Layout,
  lengthOf: (piece: Component) => number,
): Float64Array {
  const { structure } = from.frame;
  const ends = new Float64Array(from.rows);
  from.gather(ends, x);
  const inner: number[] = [];
  structure.model.members.forEach(({ properties }, index) => {
    let piece = from.partPiece[index];
    from.frame.parts[index].components.forEach((component, c) => {
      const pieces = from.cuts.get(component) ?? [component];
      let reached = 0;
      const positions = (to.cuts.get(to.frame.parts[index].components[c]) ?? [])
        .slice(0, -1)
        .map((own) => (reached += lengthOf(own) / properties.length));
      const values = samplePieces(
        pieces.filter((each) => each instanceof Span),
        ends.subarray(from.pieceRow[piece]),
        lambda,
        positions,
      );
      const { rows } = component;
      values.forEach((value, k) => {
        const i = k % rows.length;
        if (2 * i < rows.length) inner.push(rows[i] > 2 ? value * structure.referenceLength : value);
      });
      piece += pieces.length;
    });
  });
  const vector = new Float64Array(to.size);
  vector.set(x.subarray(0, structure.unknowns));
  vector.set(inner, structure.unknowns);
  return vector;
}
