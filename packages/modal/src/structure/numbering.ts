import type { Freedom } from "@eigenframe/elements";
import { FREEDOMS } from "@eigenframe/elements/internal";
import { compileKernel } from "@eigenframe/linalg/internal";
import type { Member, Model } from "@eigenframe/model";
import { numberExtras, ownComponents } from "./extras.js";
import { idleFreedoms } from "./idle.js";
import { findJoints, rigidRow, type Joint, type JointedModel } from "./joints.js";
import { Kinds, type Kind } from "./kinds.js";
import { referenceLength } from "./kinematics.js";
import { massProperties, type MassProperties } from "./mass.js";
import { offsetsOf } from "./pattern.js";
import { isExtra, isRotation, liveRows, rowOf } from "./rows.js";
import { unknownsOf } from "./sparse-rows.js";
import { TiedSupports } from "./tied-supports.js";
import { tieJoints, type Tie } from "./ties.js";

/**
 * A model's unknowns, in blocks: one for each joint, then any that constraints share among joints, then one for each
 * member with released ends, then one for each extra freedom, such as warping.
 * All have the dimension of length.
 */
export class Numbering implements JointedModel {
  readonly referenceLength: number;
  readonly joints: readonly Joint[];
  readonly jointOf: Int32Array;
  readonly blockStart: Int32Array;
  /** The rows of the freedoms that the nodes have. */
  readonly liveRows: readonly number[];
  /** By member: the block of the freedoms that are released or have end springs, and their rows in its motion. */
  readonly releases = new Map<number, { block: number; rows: number[] }>();
  /** By member with an extra freedom: the block of that at each end, unless it is held there. */
  readonly extras: ReadonlyMap<number, readonly (number | undefined)[]>;
  protected readonly extraLever: number;
  /** The joints that constraints act on. */
  readonly ties: ReadonlyMap<number, Tie>;
  private knownTiedSupports?: TiedSupports;
  private readonly kinds = new Kinds();
  private knownMass?: MassProperties;
  private knownIdle?: ReadonlyMap<number, readonly Freedom[]>;

  constructor(readonly model: Model) {
    // Every analysis starts here, so the engine can optimise the kernel while the structure is set up.
    compileKernel();
    this.referenceLength = referenceLength(model);
    this.liveRows = liveRows(model);
    const found = findJoints(model, this.referenceLength, (member) => this.kindOf(member).freedoms);
    this.joints = found.joints;
    this.jointOf = found.jointOf;
    const { sizes, ties } = tieJoints(this);
    this.ties = ties;
    model.members.forEach(({ releases: { from, to }, endSprings }, index) => {
      if (from.length + to.length === 0 && !endSprings) return;
      const rows = [from, to].flatMap((released, end) =>
        FREEDOMS.filter((name) => released.includes(name) || endSprings?.[end][name]).map((name) =>
          rowOf(name, end),
        ),
      );
      this.releases.set(index, { block: sizes.push(rows.length) - 1, rows });
    });
    this.extras = numberExtras(
      model,
      (member) => this.kindOf(member).extra,
      () => sizes.push(1) - 1,
    );
    const warps = [...this.kinds.known.values()].some(({ extra }) => extra?.slopeOf === "rx");
    this.extraLever = this.referenceLength ** (warps ? 2 : 1);
    this.blockStart = offsetsOf(sizes);
  }

  get unknowns(): number {
    return this.blockStart[this.blockStart.length - 1];
  }

  get massProperties(): MassProperties {
    return (this.knownMass ??= massProperties(this.model, (member) => this.kindOf(member).energies));
  }

  /** The supports of the joints that constraints act on. */
  get tiedSupports(): TiedSupports {
    return (this.knownTiedSupports ??= new TiedSupports(this, this.ties.keys()));
  }

  /** Whether a constraint resists a rigid motion of the whole, and so passes force to the ground. */
  get groundedByConstraints(): boolean {
    const { model, referenceLength } = this;
    return (model.constraints ?? []).some(
      (each) => rigidRow(model, each, model.nodes[0].position, referenceLength).length > 0,
    );
  }

  /** The unknown that each of a joint's coordinates is, or −1 where constraints make it depend on others. */
  unknownsOfJoint(joint: number): readonly number[] {
    return this.ties.get(joint)?.unknownOf ?? unknownsOf([joint], this.blockStart);
  }

  /** By node, the freedoms that have no value because nothing acts on them. Other nodes are left out. */
  get idleFreedoms(): ReadonlyMap<number, readonly Freedom[]> {
    return (this.knownIdle ??= new Map(
      this.model.nodes
        .map((_, node) => [node, idleFreedoms(this, node)] as const)
        .filter(([, own]) => own.length > 0),
    ));
  }

  /** The length that makes a row's motion a length: 1 for a translation, the reference length for a rotation, and its square for warping. */
  lever(row: number): number {
    if (isExtra(row)) return this.extraLever;
    return isRotation(row) ? this.referenceLength : 1;
  }

  /** A member's channels and all their freedoms. Equal members share the result. */
  kindOf(member: Member): Kind {
    return this.kinds.of(member);
  }

  /** A member's extra freedom, and the names of the forces that it has beyond those of nodes. */
  ownComponents(member: number) {
    return ownComponents(this.model.members[member]);
  }
}
