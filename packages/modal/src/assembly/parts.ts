// The parts of an assembly, and the matrices that each kind adds.
import type { Coefficient, Energy } from "@eigenframe/elements";
import { FREEDOMS, Pencil, Profiles, solvePencil } from "@eigenframe/elements/internal";
import type { Mass, Member, Spring } from "@eigenframe/model";
import { quote, SpringMatrices, Vector3 } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { freedomsOfKind, PART_ROWS } from "../structure/rows.js";
import type { Attachment, Structure } from "../structure/structure.js";
import { ChannelComponent } from "./channel-component.js";
import { LumpedComponent, onFirstEnd, sumOfSquares, type Component } from "./component.js";
import type { InitialForces } from "./initial-forces.js";

/** Something that adds matrices to the structure: what it is, where it is attached, and what it adds there. */
export interface Part extends Attachment {
  /** An `arm` is the load stiffness of a joint's rigid arms. A `restraint` holds a motion that nothing resists. */
  readonly kind: "member" | "spring" | "endSpring" | "mass" | "arm" | "restraint";
  /** In the model's list of that kind. That of an end spring is its member, that of an arm its joint, and that of a restraint its unknown. */
  readonly index: number;
  readonly components: readonly Component[];
  /** The relative error that the rounding of its nodes' coordinates leaves in a member's length. */
  readonly lengthError: number;
}

/** Where infinitely many roots gather, because a member has lost its stiffness to waves of every length. */
export interface Limit {
  readonly lambda: number;
  readonly member: string;
  readonly kind: "twist" | "shear" | "stretch";
  /** Whether the member varies, and so gives way at one place. */
  readonly isLocal: boolean;
}

const [TRANSLATIONS, ROTATIONS] = [freedomsOfKind("translation"), freedomsOfKind("rotation")];

const partOf = (
  kind: Part["kind"],
  index: number,
  { ends, blocks, unknowns, motion }: Attachment,
  components: readonly Component[],
  lengthError = 0,
): Part => ({ kind, index, ends, blocks, unknowns, motion, components, lengthError });

/** A member's own axial force and its preload. */
export const steadyForce = ({ axialForce }: Member, preload: Coefficient = 0): Coefficient =>
  axialForce === 0 ? preload : Profiles.sumOfProfiles(axialForce, preload);

function limitOf(pencil: Pencil, { name }: Member): Limit {
  const { freedoms } = pencil;
  const kind = freedoms.includes("rx") ? "twist" : freedoms.includes("ux") ? "stretch" : "shear";
  const lambda = pencil.accumulationPoint();
  if (lambda > 0) return { lambda, member: name, kind, isLocal: !pencil.isUniform };
  throw new NoAnswerError(
    `Member ${quote(name)} has buckled: its compression takes away all its stiffness in ${kind}. Reduce the load, or stiffen the member.`,
  );
}

/** The members' parts, given the initial forces that decide their channels. Equal channels are made once. */
export function memberParts(
  structure: Structure,
  forces: readonly (InitialForces | undefined)[],
  pencilOf: (energy: Energy, member: Member, index: number) => Pencil,
): { parts: Part[]; limit?: Limit } {
  const numbers = new Map<Coefficient, number>();
  const numberOf = (force: Coefficient = 0) =>
    numbers.get(force) ?? numbers.set(force, numbers.size).size - 1;
  let limit: Limit | undefined;
  const unloaded = new Map<Energy, Component[]>();
  const componentsOf = (energy: Energy, member: Member, index: number): Component[] => {
    const pencil = pencilOf(energy, member, index);
    const reached = limitOf(pencil, member);
    if (reached.lambda < (limit?.lambda ?? Infinity)) limit = reached;
    const own: Component[] = [new ChannelComponent(solvePencil(pencil))];
    if (energy.spanning?.length)
      own.push(new LumpedComponent(pencil.freedoms, { strains: pencil.spanningStrains }));
    return own;
  };
  /** A channel with no load stiffness is the same under any axial force. */
  const sharedOf = (energy: Energy, member: Member, index: number): Component[] => {
    const own = unloaded.get(energy) ?? componentsOf(energy, member, index);
    if (!energy.geometric?.length) unloaded.set(energy, own);
    return own;
  };
  const byLoading = new Map<string, Map<readonly Energy[], Component[]>>();
  const given = forces.filter((each) => each !== undefined);
  const anyProducts = given.some(({ products }) => products.size > 0);
  const parts = structure.model.members.map((member, index) => {
    let loading = String(member.axialForce);
    for (let k = 0; k < given.length; k++) loading += ` ${numberOf(given[k].axialForces[index])}`;
    let known = byLoading.get(loading);
    if (!known) byLoading.set(loading, (known = new Map<readonly Energy[], Component[]>()));
    const { energies } = structure.kindOf(member);
    let components = known.get(energies);
    if (anyProducts && given.some(({ products }) => products.has(index))) {
      const channels = Pencil.channels(
        energies,
        given.flatMap(({ products }) => products.get(index) ?? []),
      );
      components = channels.flatMap((energy) => componentsOf(energy, member, index));
    } else if (!components) {
      known.set(energies, (components = []));
      for (const energy of energies) components.push(...sharedOf(energy, member, index));
    }
    const distance = Vector3.norm(structure.model.nodes[member.from].position);
    const lengthError = Number.EPSILON * (distance / member.properties.length + 1);
    return partOf("member", index, structure.member(index), components, lengthError);
  });
  return { parts, limit };
}

/** A weight on each freedom of a spring's stretch, as weights on its two ends. */
const betweenEnds = (weights: readonly number[]) => [...weights.map((weight) => -weight), ...weights];

/** The symmetric part of [K, −K; −K, K] on each group of freedoms. What is positive in K is a sum of squares of strains. */
function springComponents(spring: Spring): LumpedComponent[] {
  return SpringMatrices.groupsOf(spring).map((group) => {
    const { positive, negative } = SpringMatrices.squaresOf(spring, "stiffness", group);
    const external = sumOfSquares(negative.flatMap(betweenEnds), 2 * group.length).map((k) => -k);
    return new LumpedComponent(group, {
      strains: positive.flatMap(betweenEnds),
      dashpots: SpringMatrices.squaresOf(spring, "damping", group).positive.flatMap(betweenEnds),
      ...(negative.length > 0 && { external }),
    });
  });
}

/** The model's springs, and then those at the ends of members. */
export function springParts(structure: Structure): Part[] {
  const { springs, members } = structure.model;
  const parts = springs.map((spring, i) =>
    partOf("spring", i, structure.spring(i), springComponents(spring)),
  );
  members.forEach(({ endSprings }, member) =>
    endSprings?.forEach((stiffnesses, end) => {
      const components = FREEDOMS.flatMap((freedom) => {
        const k = stiffnesses[freedom];
        return k ? new LumpedComponent([freedom], { strains: betweenEnds([Math.sqrt(k)]) }) : [];
      });
      if (components.length > 0)
        parts.push(partOf("endSpring", member, structure.endSprings(member, end), components));
    }),
  );
  return parts;
}

/** About its own centre, a mass's translations and rotations are uncoupled. */
function massComponents({ mass: [x, y, z], inertia }: Mass): LumpedComponent[] {
  const components = [new LumpedComponent(TRANSLATIONS, { mass: onFirstEnd([x, 0, 0, 0, y, 0, 0, 0, z]) })];
  const moments = inertia.flat();
  if (moments.some(Boolean)) components.push(new LumpedComponent(ROTATIONS, { mass: onFirstEnd(moments) }));
  return components;
}

export const massParts = (structure: Structure): Part[] =>
  structure.model.masses.map((mass, i) => partOf("mass", i, structure.mass(i), massComponents(mass)));

/** A part for each joint whose arms have load stiffness, which `componentOf` gets as a lumped external stiffness. */
export const armParts = (
  structure: Structure,
  forces: InitialForces | undefined,
  componentOf = (stiffness: LumpedComponent): Component => stiffness,
): Part[] =>
  Array.from(forces?.arms ?? [], ([joint, stiffness]) =>
    partOf("arm", joint, structure.node(structure.joints[joint].nodes[0]), [
      componentOf(new LumpedComponent(ROTATIONS, { external: onFirstEnd(stiffness) })),
    ]),
  );

/** In buckling the "mass" is the stiffness that the load takes away. */
export const asSoftening = ({ external }: LumpedComponent): Component =>
  new LumpedComponent(ROTATIONS, { mass: Array.from(external, (k) => -k) });

/** A part whose row of ux at its first end is one unknown, and whose other rows stand still. */
export function restraintPart(blockStart: Int32Array, unknown: number, component: Component): Part {
  const blocks = [blockStart.findIndex((start) => start > unknown) - 1];
  const motion = new Float64Array(PART_ROWS.length).fill(1, 0, 1);
  return partOf("restraint", unknown, { ends: [], blocks, unknowns: [unknown], motion }, [component]);
}
