import type { MemberProperties } from "@eigenframe/elements";
import { Arcs, FREEDOMS } from "@eigenframe/elements/internal";
import type { Tensor, Vector } from "@eigenframe/model";
import { Vector3 } from "@eigenframe/model/internal";
import { checkResisted } from "./idle.js";
import { massCentre, springPoint } from "./joints.js";
import { carried, endPoint, valueInRow } from "./kinematics.js";
import { Numbering } from "./numbering.js";
import { PointMotions } from "./point-motions.js";
import { MOST_ROWS, PART_ROWS, rowOf } from "./rows.js";
import { unknownsOf } from "./sparse-rows.js";
import { settledMotion, type ByNode } from "./supports.js";

/** One end of a part: the point that a node carries, and the axes of the part's rows there. */
export interface End {
  readonly node: number;
  readonly point: Vector;
  readonly axes: Tensor;
  /** That of an arc. */
  readonly curvature?: MemberProperties["curvature"];
}

/** How a member, spring or mass moves with the structure. */
export interface Attachment {
  /** A mass, or a spring to the ground, has one. */
  readonly ends: readonly End[];
  /** The blocks that it touches, and all their unknowns in that order. */
  readonly blocks: readonly number[];
  readonly unknowns: readonly number[];
  /** One row for each of `PART_ROWS` and of any extra freedom, and one column for each of `unknowns`. */
  readonly motion: Float64Array;
}

/** The most numbers in a block from which attachments take their arrays. It affects speed. */
const POOL = 1 << 16;

/**
 * How each part is attached to the numbered unknowns. Supports, rigid bodies, constraints and releases all act through the
 * `motion` of its attachment.
 */
export class Structure extends Numbering {
  /** The most rows that the motion of an attachment has. */
  static readonly MOST_ROWS = MOST_ROWS;

  private readonly ofOrigins = new Map<Float64Array, PointMotions>();
  private pool = new ArrayBuffer(0);
  /** The numbers at the start of the pool that are still free. */
  private pooled = 0;

  member(index: number): Attachment {
    const released = this.releases.get(index);
    const extras = this.extras.get(index);
    const attachment = this.attach(
      [this.memberEnd(index, 0), this.memberEnd(index, 1)],
      released?.block,
      extras,
    );
    const width = attachment.unknowns.length;
    extras?.forEach((block, end) => {
      if (block === undefined) return;
      const column = attachment.unknowns.indexOf(this.blockStart[block]);
      attachment.motion[rowOf("extra", end) * width + column] = 1 / this.extraLever;
    });
    released?.rows.forEach((row, i, { length }) => {
      attachment.motion.fill(0, row * width, (row + 1) * width);
      attachment.motion[(row + 1) * width - length + i] = 1 / this.lever(row);
    });
    return attachment;
  }

  private memberEnd(index: number, end: number): End {
    const member = this.model.members[index];
    return {
      node: end ? member.to : member.from,
      point: endPoint(this.model, member, end),
      axes: Arcs.axesAt(member, end),
      curvature: member.properties.curvature,
    };
  }

  /**
   * The springs at one end of a member: the first rows move with the joint, and the second with the member. It lists no
   * ends, since the member's own end forces are what the joint gets.
   */
  endSprings(index: number, end: number): Attachment {
    const { block, rows = [] } = this.releases.get(index) ?? {};
    const { blocks, unknowns, motion } = this.attach([this.memberEnd(index, end)], block);
    const width = unknowns.length;
    rows.forEach((row, i) => {
      if (PART_ROWS[row].end === end)
        motion[(rowOf(PART_ROWS[row].name, 1) + 1) * width - rows.length + i] = 1 / this.lever(row);
    });
    return { ends: [], blocks, unknowns, motion };
  }

  spring(index: number): Attachment {
    const spring = this.model.springs[index];
    const point = springPoint(this.model, spring);
    const nodes = spring.to === undefined ? [spring.from] : [spring.from, spring.to];
    return this.attach(nodes.map((node) => ({ node, point, axes: spring.axes ?? Vector3.GLOBAL_AXES })));
  }

  mass(index: number): Attachment {
    const mass = this.model.masses[index];
    return this.attach([{ node: mass.node, point: massCentre(this.model, mass), axes: Vector3.GLOBAL_AXES }]);
  }

  node(node: number): Attachment {
    return this.attach([{ node, point: this.model.nodes[node].position, axes: Vector3.GLOBAL_AXES }]);
  }

  /** Adds loads on nodes to a vector of the unknowns. It refuses one that nothing at its node resists. */
  addNodeLoads(out: Float64Array, loads: ByNode): void {
    for (const [node, forces] of loads) {
      checkResisted(this, node, forces);
      const { motion, unknowns } = this.node(node);
      forces.forEach((force, row) =>
        unknowns.forEach((unknown, j) => (out[unknown] += force * motion[row * unknowns.length + j])),
      );
    }
  }

  /** The rows of a part's motion that settlements of the supports give, while every unknown is zero. */
  settledRows(ends: readonly End[], settlements: ByNode): Float64Array {
    const motions = ends.map(({ node, point }) => {
      const joint = this.jointOf[node];
      if (!this.ties.has(joint)) return settledMotion(this, settlements, node, point);
      const arm = Vector3.difference(point, this.joints[joint].origin);
      return carried(this.tiedSupports.settledMotion(settlements, joint), arm, this.referenceLength);
    });
    const rows = new Float64Array(MOST_ROWS);
    PART_ROWS.forEach(({ end }, row) => {
      const motion = motions.at(end);
      if (motion) rows[row] = valueInRow(motion, 1, 0, row, ends[end].axes);
    });
    return rows;
  }

  /** Zeros from a shared block, since each array of its own would be a slow allocation. */
  private take(length: number): Float64Array {
    if (this.pooled < length) {
      const forAll = PART_ROWS.length * 2 * this.liveRows.length * this.model.members.length;
      this.pooled = Math.max(length, Math.min(forAll, POOL));
      this.pool = new ArrayBuffer(this.pooled * Float64Array.BYTES_PER_ELEMENT);
    }
    this.pooled -= length;
    return new Float64Array(this.pool, this.pooled * Float64Array.BYTES_PER_ELEMENT, length);
  }

  /** The motions of a point for each unknown of a joint. Most joints share a few bases, and most points are origins. */
  private motionsOf(basis: Float64Array, origin: Vector, point: Vector): PointMotions {
    const { referenceLength } = this;
    if (point !== origin) return new PointMotions(basis, Vector3.difference(point, origin), referenceLength);
    let motions = this.ofOrigins.get(basis);
    if (!motions)
      this.ofOrigins.set(basis, (motions = new PointMotions(basis, Vector3.ZERO, referenceLength)));
    return motions;
  }

  private attach(
    ends: readonly End[],
    ownBlock?: number,
    extras?: readonly (number | undefined)[],
  ): Attachment {
    const { jointOf, blockStart, ties } = this;
    const blocks: number[] = [];
    for (let end = 0; end < ends.length; end++) {
      const joint = jointOf[ends[end].node];
      const tie = ties.get(joint);
      if (tie) blocks.push(...tie.blocks.filter((block) => !blocks.includes(block)));
      else if (!blocks.includes(joint)) blocks.push(joint);
    }
    if (extras) blocks.push(...extras.filter((block) => block !== undefined));
    if (ownBlock !== undefined) blocks.push(ownBlock);
    const unknowns = unknownsOf(blocks, blockStart);
    const width = unknowns.length;
    const motion = this.take((PART_ROWS.length + (extras?.length ?? 0)) * width);
    for (let end = 0; end < ends.length; end++) {
      const { node, point, axes } = ends[end];
      const joint = this.joints[jointOf[node]];
      const tie = ties.get(jointOf[node]);
      const motions = this.motionsOf((tie ?? joint).basis, joint.origin, point);
      const at = end * FREEDOMS.length * width;
      const columns = tie && unknownsOf(tie.blocks, blockStart).map((unknown) => unknowns.indexOf(unknown));
      motions.write(
        motion,
        tie ? at : at + unknowns.indexOf(blockStart[jointOf[node]]),
        width,
        axes,
        columns,
      );
    }
    return { ends, blocks, unknowns, motion };
  }
}
