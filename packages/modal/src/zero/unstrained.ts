import { FREEDOMS } from "@eigenframe/elements/internal";
import type { Vector } from "@eigenframe/model";
import type { Assembly } from "../assembly/assembly.js";
import { offsetsOf } from "../structure/pattern.js";
import { unknownsOf, type RowGroup } from "../structure/sparse-rows.js";
import { countOf, RIGID, valueInRow } from "../structure/kinematics.js";
import { jointValues, releasedValues } from "../structure/rigid-motions.js";
import { isRotation, PART_ROWS } from "../structure/rows.js";
import type { Structure } from "../structure/structure.js";
import { linkageOf, motionsAt, type Connection, type Linkage } from "./linkage.js";
import { sparseKernel, type Kernel } from "./sparse-kernel.js";
import { orthonormalise } from "./subspace.js";

/** Each equation is scaled to be a length, with coefficients of about 1: only geometry is left, and no stiffness. */
function rowsOf({ ends, axes, equations }: Connection, { links }: Linkage, start: Int32Array): RowGroup {
  const blocks = [...new Set(ends.map(({ link }) => link))];
  const unknowns = unknownsOf(blocks, start);
  const motions = ends.map(({ link, point }) => motionsAt(links[link], point));
  const radius = Math.min(
    ...blocks.map((link) => (links[link].basis.length > 0 ? links[link].radius : Infinity)),
  );
  const rows = equations.map((equation) => {
    const size = equation.reduce(
      (most, c, i) => Math.max(most, Math.abs(c) / (isRotation(i % FREEDOMS.length) ? radius : 1)),
      0,
    );
    const row = new Float64Array(unknowns.length);
    equation.forEach((coefficient, i) => {
      const end = Math.floor(i / FREEDOMS.length);
      if (coefficient === 0 || end >= ends.length) return;
      const [count, first] = [countOf(motions[end]), unknowns.indexOf(start[ends[end].link])];
      for (let j = 0; j < count; j++)
        row[first + j] +=
          (coefficient / size) *
          valueInRow(motions[end], count, j, i % FREEDOMS.length, ends[end].axes ?? axes);
    });
    return row;
  });
  return { blocks, unknowns, rows };
}

/** Marks the unknowns of the links that translate a joint. */
function jointTranslations({ links, linkOfJoint }: Linkage, start: Int32Array, joints: number): Uint8Array {
  const marks = new Uint8Array(start[links.length]);
  for (const link of linkOfJoint.subarray(0, joints)) {
    const { basis } = links[link];
    const count = countOf(basis);
    for (let k = 0; k < RIGID.rotation * count; k++) if (basis[k] !== 0) marks[start[link] + (k % count)] = 1;
  }
  return marks;
}

/** The motions of the links as vectors of the structure's unknowns. */
function lift(
  structure: Structure,
  linkage: Linkage,
  start: Int32Array,
  motions: Float64Array[],
): Float64Array[] {
  const { joints, blockStart } = structure;
  const vectors = motions.map(() => new Float64Array(structure.unknowns));
  const onLink = (link: number) => (point: Vector) => motionsAt(linkage.links[link], point);
  /** The rows of `weights` are some unknowns, and its columns those of a link. */
  const write = (unknowns: readonly number[], link: number, weights: Float64Array) => {
    const k = start[link + 1] - start[link];
    for (let v = 0; v < motions.length; v++) {
      for (let j = 0; j < k; j++) {
        const value = motions[v][start[link] + j];
        for (let i = 0; value !== 0 && i < unknowns.length; i++)
          if (unknowns[i] >= 0) vectors[v][unknowns[i]] += weights[i * k + j] * value;
      }
    }
  };
  joints.forEach((_, joint) => {
    const link = linkage.linkOfJoint[joint];
    write(structure.unknownsOfJoint(joint), link, jointValues(structure, joint, onLink(link)));
  });
  for (const [member, { block, rows }] of structure.releases) {
    const links: readonly number[] = linkage.linksOfMember.get(member) ?? [];
    rows.forEach((row, i) => {
      const link = links[PART_ROWS[row].end];
      write([blockStart[block] + i], link, releasedValues(structure, member, row, onLink(link)));
    });
  }
  return vectors;
}

/** The motions that strain no member, foundation or positive spring. They depend on geometry alone. */
export function unstrainedMotions(assembly: Assembly): Kernel {
  const linkage = linkageOf(assembly);
  if (!linkage) return { motions: [], leastStrain: 1 };
  const start = offsetsOf(linkage.links.map(({ basis }) => countOf(basis)));
  const translates = jointTranslations(linkage, start, assembly.structure.joints.length);
  const { motions, leastStrain } = sparseKernel(
    linkage.connections.map((connection) => rowsOf(connection, linkage, start)),
    start,
    (unknown) => translates[unknown] === 1,
  );
  return {
    motions: motions.length > 0 ? orthonormalise(lift(assembly.structure, linkage, start, motions)) : [],
    leastStrain,
  };
}
