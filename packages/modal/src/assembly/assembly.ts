import type { Coefficient } from "@eigenframe/elements";
import { Pencil } from "@eigenframe/elements/internal";
import type { Member } from "@eigenframe/model";
import { quote, Vector3 } from "@eigenframe/model/internal";
import type { NoAnswerError } from "@eigenframe/roots";
import type { PatternAnalysis } from "@eigenframe/sparse";
import { RequestError } from "../request-error.js";
import { RIGID } from "../structure/kinematics.js";
import type { Structure } from "../structure/structure.js";
import { ChannelComponent } from "./channel-component.js";
import type { Component, LumpedComponent } from "./component.js";
import { buckledError, isStraightBarWarning, straightBarWarnings, type Combination } from "./compression.js";
import { checkLastRoot } from "./count-limit.js";
import { freeAxes } from "./free-axes.js";
import { AXIAL_FORCE_ERROR, InitialForces } from "./initial-forces.js";
import { writeMomentumWeights } from "./momenta.js";
import {
  armParts,
  asSoftening,
  massParts,
  memberParts,
  restraintPart,
  springParts,
  steadyForce,
} from "./parts.js";
import type { Limit, Part } from "./parts.js";
import { analyseBlocks } from "../structure/pattern.js";

/** The rounding in the energies of a channel that has no closed form. Up to about this has been measured. */
const BUILDER_ERROR = 1e-13;

/** Warping fades over √(EIw/GJ). Sub-elements that are so short lose digits in proportion. */
function layerError({ properties: { material, section, length } }: Member): number {
  const { J, Iw = 0 } = section;
  return Iw > 0 ? 16 * Number.EPSILON * length * Math.sqrt((material.G * J) / (material.E * Iw)) : 0;
}

type PartNumbers = Partial<Record<Part["kind"], number[]>>;
type Fields = Pick<Assembly, "structure" | "parts" | "blockStart" | "limit" | "preload" | "load">;

/** A structure as a sum of parts, D(λ) = Σ Gᵀ(BᵀB + R(λ))G, where G is a part's motion. Equal members share components. */
export class Assembly {
  readonly structure: Structure;
  readonly parts: readonly Part[];
  /** The structure's blocks of unknowns, and any that sub-elements have added. */
  readonly blockStart: Int32Array;
  readonly limit?: Limit;
  readonly preload?: InitialForces;
  /** In buckling, the forces that λ multiplies. */
  readonly load?: InitialForces;
  private numbers?: PartNumbers;

  private constructor(fields: Fields) {
    this.structure = fields.structure;
    this.parts = fields.parts;
    this.blockStart = fields.blockStart;
    this.limit = fields.limit;
    this.preload = fields.preload;
    this.load = fields.load;
  }

  /** For vibration, with λ = ω², and for statics at λ = 0. Channels are joined as the preload and any `later` forces couple them. */
  static vibration(
    structure: Structure,
    preload?: InitialForces,
    later: readonly InitialForces[] = [],
  ): Assembly {
    const members = memberParts(structure, [preload, ...later], (energy, member, i) =>
      Pencil.vibration(
        energy,
        member.properties.length,
        steadyForce(member, preload?.axialForces[i]),
        InitialForces.productsOf(preload, i),
      ),
    );
    const parts = [
      ...members.parts,
      ...springParts(structure),
      ...massParts(structure),
      ...armParts(structure, preload),
    ];
    return new Assembly({
      structure,
      parts,
      blockStart: structure.blockStart,
      limit: members.limit,
      preload,
    });
  }

  /** For buckling, with λ the factor on a load. Its "mass" is the stiffness that the load takes away. */
  static buckling(structure: Structure, load: InitialForces, preload?: InitialForces): Assembly {
    const members = memberParts(structure, [preload, load], (energy, member, i) => {
      const steady = steadyForce(member, preload?.axialForces[i]);
      const products = [preload, load].map((forces) => InitialForces.productsOf(forces, i));
      return Pencil.buckling(energy, member.properties.length, steady, load.axialForces[i], products);
    });
    const arms = [...armParts(structure, preload), ...armParts(structure, load, asSoftening)];
    const parts = [...members.parts, ...springParts(structure), ...arms];
    return new Assembly({
      structure,
      parts,
      blockStart: structure.blockStart,
      limit: members.limit,
      preload,
      load,
    });
  }

  /** A copy with some changes. */
  with(changes: Partial<Pick<Fields, "parts" | "blockStart" | "limit">>): Assembly {
    return new Assembly({ ...this, ...changes });
  }

  /** Where one of the model's members, springs or masses stands among the parts. */
  numberOf(kind: Part["kind"], index: number): number {
    if (!this.numbers) {
      const numbers: PartNumbers = (this.numbers = {});
      this.parts.forEach((part, number) => ((numbers[part.kind] ??= [])[part.index] = number));
    }
    return this.numbers[kind]?.[index] ?? -1;
  }

  /** The distinct channels of its members. */
  get channels(): ChannelComponent[] {
    const channels = new Set<ChannelComponent>();
    for (const { components } of this.parts) {
      for (const component of components) if (component instanceof ChannelComponent) channels.add(component);
    }
    return [...channels];
  }

  /** Whether anything in it could make the static stiffness negative. */
  get mayBeUnstable(): boolean {
    return this.parts.some(({ components }) => components.some(({ loaded }) => loaded));
  }

  /** A member's own axial force and its preload. */
  axialForce(member: number): Coefficient {
    return steadyForce(this.structure.model.members[member], this.preload?.axialForces[member]);
  }

  /** The ordering and the symbolic factorisation of D. */
  analysePattern(): PatternAnalysis {
    return analyseBlocks(this.blockStart, this.parts);
  }

  /** A part that puts a component, with the one freedom ux, between an unknown and the ground. */
  restraint(unknown: number, component: Component): Part {
    return restraintPart(this.blockStart, unknown, component);
  }

  /** Parts for the load stiffness that some other forces give the rigid arms. */
  armParts(
    forces: InitialForces | undefined,
    componentOf: (stiffness: LumpedComponent) => Component,
  ): Part[] {
    return armParts(this.structure, forces, componentOf);
  }

  /** As rows, orthonormal axes about which a node can turn. */
  freeAxes(node: number): Float64Array {
    return freeAxes(this.structure.node(node));
  }

  /** The weights of a unit momentum in a row, at a distance along a part, in the six momenta about the centre of mass. */
  momentumWeights(part: Part, row: number, distance = 0): Float64Array {
    const weights = new Float64Array(RIGID.size);
    writeMomentumWeights(
      weights,
      0,
      part,
      row,
      distance,
      this.structure.massProperties.centreOfMass ?? Vector3.ZERO,
    );
    return weights;
  }

  /** The relative error of a part's stiffnesses, which go as its length to the power −3 at most. */
  dataError({ kind, index, lengthError, components }: Part): number {
    const { extras, model } = this.structure;
    const ofWarping = kind === "member" && extras.has(index) ? layerError(model.members[index]) : 0;
    const ofBuilder = components.some((each) => each instanceof ChannelComponent && each.isBuilt)
      ? BUILDER_ERROR
      : 0;
    return (this.preload || this.load ? AXIAL_FORCE_ERROR : 0) + 3 * lengthError + ofWarping + ofBuilder;
  }

  /** Refuses a frequency that has infinitely many modes below it. */
  checkBelowLimit(lambda: number): void {
    const { limit } = this;
    if (!limit || lambda < limit.lambda) return;
    throw new RequestError(
      `Member ${quote(limit.member)} has infinitely many modes below ${Math.sqrt(limit.lambda).toPrecision(7)} rad/s. Give a lower frequency.`,
    );
  }

  /** Refuses to look for the roots up to the index `last` if a member could not be built at the highest of them. */
  checkLastRoot(last: number): void {
    checkLastRoot(this, last, this.load ? "factor" : "mode");
  }

  /** Warns of bars past their Euler load under the preload and any of some combinations, which `when` describes. */
  barWarnings(when?: string, combinations?: readonly Combination[]): string[] {
    return straightBarWarnings(this.structure, this.preload, when, combinations);
  }

  /** Whether a text is one of those warnings. */
  static isBarWarning(text: string): boolean {
    return isStraightBarWarning(text);
  }

  /** The error to throw if it is not stable. */
  buckledError(state = "has buckled"): NoAnswerError {
    return buckledError(this.structure, this.preload, state);
  }
}
