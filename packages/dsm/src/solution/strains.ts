// A sub-element's elastic stiffness is (1 + iη)·BᵀB. Its strains are the rows of B times its end values.
import { Vectors } from "@eigenframe/linalg/internal";
import type { Component } from "@eigenframe/modal/internal";
import { entry, times, type Complex } from "../complex/numbers.js";
import type { System } from "./system.js";

/** Rounding gives a misfit of at most this share of the motion. A larger one is real, as in members that are nearly in line. */
export const MOST_MISFIT = 32 * Number.EPSILON;

export const modulus = (values: Float64Array, i: number) =>
  Math.abs(values[2 * i]) + Math.abs(values[2 * i + 1]);

const orders = new WeakMap<System, number[]>();

/** The numbers of the strains in the order of the factorisation, where a part's undivided components come first. */
function factorOrder(system: System): number[] {
  const { subdivision } = system;
  let next = 0;
  const numbered = ({ strains, rows }: Component) =>
    Array.from({ length: strains.length / rows.length }, () => next++);
  const order =
    orders.get(system) ??
    subdivision.assembly.parts.flatMap((_, part) =>
      subdivision
        .chainsOf(part)
        .map(({ subElements }) => subElements.map(numbered))
        .sort((a, b) => Number(a.length > 1) - Number(b.length > 1))
        .flat(2),
    );
  orders.set(system, order);
  return order;
}

/**
 * The motion D⁻¹f and its strains. Those of a very stiff sub-element would be lost in the rounding of the motion, so they
 * come from its forces, which the factorisation has as unknowns. Those strains may start from `misfits`, whose share α
 * must then be in the load.
 */
export function solveWithStrains(system: System, load: Float64Array, misfits?: Float64Array) {
  const { factor } = system;
  const unknowns = new Float64Array(2 * factor.assembler.matrices.size);
  unknowns.set(system.withFeedback(load));
  if (misfits) {
    for (const [strain, { force, component }] of factor.assembler.limited) {
      const weight = -Math.sqrt(factor.assembler.shares[strain]);
      const stiffness: Complex = [weight, weight * (factor.lossFactors?.[component] ?? 0)];
      unknowns.set(times(stiffness, entry(misfits, factorOrder(system)[strain])), 2 * force);
    }
  }
  factor.solve(unknowns);
  return motionIn(system, unknowns);
}

/** The motion and the strains that some values of the factorisation's unknowns stand for. */
export function motionIn(system: System, unknowns: Float64Array) {
  const { factor } = system;
  const motion = unknowns.subarray(0, 2 * system.subdivision.size);
  const strains = system.table.strainsOf(system.gather(motion));
  for (const [strain, { force }] of factor.assembler.limited) {
    const [share, at] = [factor.assembler.shares[strain], 2 * factorOrder(system)[strain]];
    for (const part of [0, 1])
      strains[at + part] = (Math.sqrt(share) * unknowns[2 * force + part]) / (1 - share);
  }
  return { motion, strains };
}

/** By strain, the share α of its stiffness that the factorisation has as stiffness. */
export function sharesOf(system: System): Float64Array {
  const { limited, shares } = system.factor.assembler;
  const ordered = new Float64Array(system.table.strainCount).fill(1);
  for (const strain of limited.keys()) ordered[factorOrder(system)[strain]] = shares[strain];
  return ordered;
}

/** By strain, the size of its terms in a motion with these end values, before any cancel. */
export function termSizes(system: System, x: Float64Array, ends = system.gather(x)): Float64Array {
  const { rowStart, entryUnknown, entryValue, componentOf, firstRow } = system.subdivision;
  const sizes = new Float64Array(system.table.strainCount);
  for (let subElement = 0, first = 0; subElement < componentOf.length; subElement++) {
    const { strains: b, rows } = system.components[componentOf[subElement]];
    for (let i = 0, row = firstRow[subElement]; i < rows.length; i++, row++) {
      let size = modulus(ends, row);
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
        size += Math.abs(entryValue[k]) * modulus(x, entryUnknown[k]);
      for (let k = i, s = first; k < b.length; k += rows.length) sizes[s++] += Math.abs(b[k]) * size;
    }
    first += b.length / rows.length;
  }
  return sizes;
}

/** By strain, B·x less the strain, where it is limited and rounding cannot explain that difference. Nothing if there is none such. */
export function misfitsOf(
  system: System,
  strains: Float64Array,
  x: Float64Array,
  settled?: Float64Array,
): Float64Array | undefined {
  const { limited } = system.factor.assembler;
  if (limited.size === 0) return undefined;
  const ends = system.gather(x);
  if (settled) Vectors.addScaled(ends, 1, settled);
  const wanted = system.table.strainsOf(ends);
  const sizes = termSizes(system, x, ends);
  const misfits = new Float64Array(strains.length);
  for (const strain of limited.keys()) {
    const s = factorOrder(system)[strain];
    const [re, im] = [wanted[2 * s] - strains[2 * s], wanted[2 * s + 1] - strains[2 * s + 1]];
    if (Math.abs(re) + Math.abs(im) > MOST_MISFIT * sizes[s]) misfits.set([re, im], 2 * s);
  }
  return misfits.some(Boolean) ? misfits : undefined;
}

/** The stiffness |row of B|² behind each strain, as a force per length. */
export function strainStiffnesses(system: System): Float64Array {
  const { structure } = system.subdivision.assembly;
  const out = new Float64Array(system.table.strainCount);
  let at = 0;
  for (const c of system.subdivision.componentOf) {
    const { strains, rows } = system.components[c];
    for (let k = 0; k < strains.length; at++)
      for (const row of rows) out[at] += (strains[k++] / structure.lever(row)) ** 2;
  }
  return out;
}

/** The largest of the forces on the sub-elements' ends, with moments over the structure's reference length. */
export function largestForce({ table: { levers } }: System, forces: Float64Array): number {
  let largest = 0;
  for (let row = 0; row < levers.length; row++)
    largest = Math.max(largest, modulus(forces, row) / levers[row]);
  return largest;
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}
