// Free motions, which have no stiffness, and the zero modes among them.
import { symmetricEigen } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import type { Operator } from "../assembly/operator.js";
import { rigidMotionsByGroup } from "../structure/rigid-motions.js";
import { MET } from "./sparse-kernel.js";
import { Basis, DISTINCT, kernelWithin, orthonormalise, productsWith } from "./subspace.js";
import { unloadedAmong } from "./tilts.js";
import { StaticMatrix } from "./unresisted.js";
import { unstrainedMotions } from "./unstrained.js";

export interface ZeroMode {
  readonly kind: "rigid-body" | "mechanism";
  /** Of unit mass. */
  readonly vector: Float64Array;
}

export interface FreeMotions {
  /** Whether a motion that strains nothing has negative stiffness. */
  readonly topples: boolean;
  /** An orthonormal basis of the motions that have no stiffness. */
  readonly all: readonly Float64Array[];
  /** A basis of the motions that have neither stiffness nor mass, and so are no modes. */
  readonly massless: readonly Float64Array[];
  /** By how little the geometry keeps another motion from being free: about the angle of a slight kink, or else 1. */
  readonly leastStrain: number;
}

/** The rigid motions of each connected group of joints that lie among some motions. */
function rigidMotionsAmong({ subdivision }: Operator, motions: readonly Float64Array[]): Float64Array[] {
  const basis = new Basis(motions);
  return rigidMotionsByGroup(subdivision.assembly.structure).flatMap((vectors) => {
    const group = new Basis();
    for (const x of vectors) group.extend(x, DISTINCT);
    return Vectors.kernelWithin(group.vectors, (x) =>
      basis.addTo(
        x.slice(),
        basis.products(x).map((product) => -product),
      ),
    );
  });
}

/** R(0)·x, in which the terms of a translation do not have to cancel. */
function remainderTimes(operator: Operator, x: Float64Array): Float64Array {
  const force = new Float64Array(x.length);
  operator.apply(force, new Float64Array(x.length), x, 0, false);
  return force;
}

/** The null space of D(0), for an assembly that is not divided. */
export function findFreeMotions(operator: Operator): FreeMotions {
  const { assembly } = operator.subdivision;
  const { motions: unstrained, leastStrain } = unstrainedMotions(assembly);
  if (unstrained.length === 0) return { topples: false, all: [], massless: [], leastStrain };
  // Negative springs and axial forces may yet resist a motion that strains nothing, or drive it.
  const remainder = new StaticMatrix(operator, "remainder");
  const all = unloadedAmong(assembly, remainder, unstrained, leastStrain);
  const mass = new StaticMatrix(operator, "mass");
  const massless = assembly.load ? unloadedAmong(assembly, mass, all, leastStrain) : mass.kernelAmong(all);
  if (all.length === unstrained.length) return { topples: false, all, massless, leastStrain };
  const forces = unstrained.map((x) => remainderTimes(operator, x));
  const [least] = symmetricEigen(Vectors.crossProducts(unstrained, forces), forces.length).values;
  const largest = remainder.magnitudes().reduce((most, value) => Math.max(most, value), 0);
  return { topples: least < -MET * largest, all, massless, leastStrain };
}

/** Rigid-body modes and mechanisms: the free motions that have mass. */
export function findZeroModes(operator: Operator, { all, massless }: FreeMotions): ZeroMode[] {
  if (all.length === massless.length) return [];
  const mass = new StaticMatrix(operator, "mass");
  const massTimes = (x: Float64Array) => mass.times(x);
  // 1. The rigid motions, less what they have of the massless ones.
  const [idle, taken] = [new Basis(massless), new Basis(massless)];
  const rigid = rigidMotionsAmong(operator, all).filter((x) => taken.extend(x.slice(), DISTINCT));
  for (const x of rigid) idle.deflate(x);
  orthonormalise(rigid, massTimes);
  // 2. All the modes, from which each rigid one is then taken by a reflection. Done first, that would fill them in.
  let mechanisms: Float64Array[] = [];
  if (rigid.length < all.length - massless.length) {
    mechanisms = massless.length > 0 ? kernelWithin(all, (x) => idle.products(x)) : all.map((x) => x.slice());
    orthonormalise(mechanisms, massTimes);
    for (const x of rigid)
      mechanisms.splice(Vectors.reflect(mechanisms, productsWith(mechanisms, massTimes(x))), 1);
  }
  return [...rigid, ...mechanisms].map((vector, i) => ({
    kind: i < rigid.length ? "rigid-body" : "mechanism",
    vector,
  }));
}
