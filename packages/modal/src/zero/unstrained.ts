import { dot, identity, multiply, multiplyTransposed } from "@eigenframe/linalg/internal";
import { rigidGroups } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { addScaled, randomVectors } from "@eigenframe/roots/internal";
import { SparseLdl, type ElementMatrices } from "@eigenframe/sparse";
import { Span } from "../component.js";
import type { Frame, Part } from "../frame.js";
import { analyseBlocks, offsetsOf } from "../pattern.js";
import { kernelWithin, orthonormalise } from "./subspace.js";

const MOST_MOTIONS = 2000;

/** A block of the structure's unknowns in terms of a cluster's: a matrix with a column for each of the latter. */
interface Lift {
  readonly cluster: number;
  readonly matrix: Float64Array;
}

/** Rows on the unknowns of some clusters, which an unstrained motion sends to zero. */
interface Constraint {
  readonly blocks: number[];
  readonly unknowns: number[];
  readonly rows: Float64Array[];
}

/** Joins the joints that members hold rigidly together. Of a usual frame this leaves nothing to solve. */
function clusters({ structure, parts }: Frame) {
  const { members, dimensions } = structure.model;
  const rank = ({ components }: Part) =>
    components.reduce((sum, c) => sum + (c instanceof Span ? c.strains.length / c.rows.length : 0), 0);
  const whole = members.map((_, i) => !structure.releases.has(i) && rank(parts[i]) === 3 * (dimensions - 1));
  const lifts: Lift[] = [];
  const sizes: number[] = [];
  const keep = (block: number) => {
    const size = structure.blockStart[block + 1] - structure.blockStart[block];
    lifts[block] = { cluster: sizes.push(size) - 1, matrix: identity(size) };
  };
  for (const group of rigidGroups(
    structure,
    members.filter((_, i) => whole[i]),
  )) {
    if (group.joints.length === 1) keep(group.joints[0]);
    else {
      const cluster = sizes.push(group.count) - 1;
      const none = { cluster, matrix: new Float64Array(0) };
      for (const joint of group.joints)
        lifts[joint] = group.count ? { cluster, matrix: group.jointValues(joint) } : none;
    }
  }
  for (const { block } of structure.releases.values()) keep(block);
  return { lifts, start: offsetsOf(sizes), others: parts.filter((_, i) => !whole[i]) };
}

function unconstrained(blocks: number[], start: Int32Array): Constraint {
  const unknowns = blocks.flatMap((b) =>
    Array.from({ length: start[b + 1] - start[b] }, (_, i) => start[b] + i),
  );
  return { blocks, unknowns, rows: [] };
}

/** A part's strains, each scaled to unit length: only geometry is left in them, and no stiffness. */
function unitStrains({ components, motion, unknowns: { length: width } }: Part): Float64Array[] {
  return components.flatMap(({ rows, strains }) =>
    Array.from({ length: strains.length / rows.length }, (_, s) => {
      const strain = new Float64Array(width);
      let magnitude = 0;
      rows.forEach((row, i) => {
        const [weight, values] = [
          strains[s * rows.length + i],
          motion.subarray(row * width, (row + 1) * width),
        ];
        addScaled(strain, weight, values);
        magnitude += weight ** 2 * dot(values, values);
      });
      return strain.map((value) => (magnitude > 0 ? value / Math.sqrt(magnitude) : 0));
    }),
  );
}

/** CᵀC + shift·I */
function normalMatrix(constraints: Constraint[], size: number, shift: number): ElementMatrices {
  const valueStart = offsetsOf(constraints.map(({ unknowns }) => unknowns.length ** 2));
  const values = new Float64Array(valueStart[constraints.length]);
  const shifted = new Uint8Array(size);
  constraints.forEach(({ unknowns, rows }, e) => {
    const k = unknowns.length;
    for (const row of rows)
      addScaled(values.subarray(valueStart[e], valueStart[e + 1]), 1, multiplyTransposed(row, row, 1, k, k));
    unknowns.forEach((unknown, i) => {
      if (!shifted[unknown]) values[valueStart[e] + i * k + i] += shift;
      shifted[unknown] = 1;
    });
  });
  const start = offsetsOf(constraints.map(({ unknowns }) => unknowns.length));
  return {
    size,
    start,
    unknowns: new Int32Array(constraints.flatMap(({ unknowns }) => unknowns)),
    valueStart,
    values,
  };
}

/** The null space of sparse rows C: inertia says how many motions are soft, and C itself which of them are free. */
function sparseKernel(constraints: Constraint[], start: Int32Array): Float64Array[] {
  const size = start[start.length - 1];
  const factor = new SparseLdl(analyseBlocks(start, constraints));
  const scale = new Float64Array(size).fill(1);
  const soft = factor.factorise(normalMatrix(constraints, size, -1e-9), scale, false).negative;
  if (soft === 0) return [];
  if (soft > MOST_MOTIONS) {
    throw new NoAnswerError(
      `The model has ${soft} mechanisms, and at most ${MOST_MOTIONS} are handled. Add supports or members.`,
    );
  }
  factor.factorise(normalMatrix(constraints, size, 1e-13), scale);
  const strainsOf = (x: Float64Array) =>
    constraints.flatMap(({ unknowns, rows }) =>
      rows.map((row) => row.reduce((sum, c, i) => sum + c * x[unknowns[i]], 0)),
    );
  const vectors = randomVectors(soft, size);
  for (let step = 0; step < 5; step++) {
    for (const x of vectors) {
      // x −= (CᵀC + τ)⁻¹Cᵀ(Cx): inverse iteration that does not square C's rounding.
      const [strains, correction] = [strainsOf(x), new Float64Array(size)];
      let next = 0;
      for (const { unknowns, rows } of constraints) {
        for (const row of rows) {
          const strain = strains[next++];
          row.forEach((c, i) => (correction[unknowns[i]] += c * strain));
        }
      }
      factor.solve(correction, 1);
      addScaled(x, -1, correction);
    }
    orthonormalise(vectors);
  }
  return kernelWithin(vectors, (x) => Float64Array.from(strainsOf(x)));
}

/** An orthonormal basis of the motions that strain no member and no positive spring. It depends on geometry alone. */
export function unstrainedMotions(frame: Frame): Float64Array[] {
  const { blockStart, unknowns } = frame.structure;
  const { lifts, start, others } = clusters(frame);
  if (start[start.length - 1] === 0) return [];
  const constraints = others.map((part) => {
    const constraint = unconstrained([...new Set(part.blocks.map((block) => lifts[block].cluster))], start);
    for (const strain of unitStrains(part)) {
      const row = new Float64Array(constraint.unknowns.length);
      let at = 0;
      for (const block of part.blocks) {
        const { cluster, matrix } = lifts[block];
        const [own, width] = [blockStart[block + 1] - blockStart[block], start[cluster + 1] - start[cluster]];
        const first = constraint.unknowns.indexOf(start[cluster]);
        if (width > 0)
          addScaled(
            row.subarray(first, first + width),
            1,
            multiply(strain.subarray(at, at + own), matrix, 1, own, width),
          );
        at += own;
      }
      constraint.rows.push(row);
    }
    return constraint;
  });
  // Every cluster needs an element to carry its shift.
  for (let b = 0; b < start.length - 1; b++) constraints.push(unconstrained([b], start));
  const lifted = sparseKernel(constraints, start).map((reduced) => {
    const x = new Float64Array(unknowns);
    lifts.forEach(({ cluster, matrix }, block) => {
      const own = reduced.subarray(start[cluster], start[cluster + 1]);
      if (matrix.length > 0)
        x.set(multiply(matrix, own, matrix.length / own.length, own.length, 1), blockStart[block]);
    });
    return x;
  });
  return orthonormalise(lifted);
}
