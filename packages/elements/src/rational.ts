// The rational approximation of D(λ) by fixed-interface modes, which turns det D(λ) = 0 into a linear eigenproblem.
//
// As in Craig and Bampton (1968), a member moves by shapes that follow its end values x, and by modes that leave both
// ends fixed, with amplitudes q. Here those shapes are the exact ones at a shift σ. With t = λ − σ, mode j at t = νⱼ,
// N = diag(ν), and the rows cⱼᵀ of C coupling the modes to the ends through the mass,
//
//     ⎛⎡ D(σ)  0 ⎤       ⎡ M(σ)  Cᵀ ⎤⎞ ⎡ x ⎤   ⎡ f ⎤
//     ⎝⎣ 0     N ⎦ − t · ⎣ C     I  ⎦⎠ ⎣ q ⎦ = ⎣ 0 ⎦.
//
// Eliminating q leaves f = D(λ)·x, with
//
//     D(λ) ≈ D(σ) − t·M(σ) − t²·Σⱼ cⱼcⱼᵀ/(νⱼ − t).
//
// That has the exact value and slope at σ. The member must have no pole in the range. The modes are reduced to the few
// combinations that the range needs: for example, at most eight for an Euler beam up to 0.8 of its first pole.
import { definiteEigen, symmetricEigen } from "@eigenframe/linalg";
import { Dense } from "@eigenframe/linalg/internal";
import { SubElement } from "./builder/sub-element.js";
import type { Pencil } from "./pencil.js";

export interface FixedInterfaceModes {
  /** νⱼ */
  readonly poles: ArrayLike<number>;
  /** cⱼ, as rows. */
  readonly couplings: ArrayLike<number>;
}

export const NO_MODES: FixedInterfaceModes = { poles: [], couplings: [] };

// These affect speed, and not correctness: roots are finished on D itself, which measures what they leave.
/** The error allowed in D, relative to λ·M + BᵀB. A frequency keeps its square. */
export const TOLERANCE = 1e-8;
/** The share of the highest bubbles in a resolved sub-element. Its square is the error of the energy. */
const TRUNCATION = 1e-4;
/** A polynomial needs π/2 degrees for each half wave, and a few more. Where these are too few, they grow. */
const BUBBLES = { perPole: 2, extra: 8, growth: 1.5, most: 200 };
/** The tolerance is relative to no less than this share of the range's top. */
const LEAST_SHARE = 0.01;

/** The offsets from a shift at which the modes are made to fit a range. */
export const samplesOf = (shift: number, low: number, high: number) => [
  low - shift,
  (low - shift) / 2,
  (high - shift) / 2,
  high - shift,
];

/** One sub-element that resolves a pencil up to λ, below which it has some poles. */
export function resolvedSubElement(pencil: Pencil, lambda: number, poles: number): SubElement | undefined {
  const { perPole, extra, growth, most } = BUBBLES;
  for (let bubbles = extra + perPole * poles; bubbles < most; bubbles = Math.ceil(growth * bubbles)) {
    const subElement = new SubElement(pencil, bubbles);
    if (!subElement.stable) return undefined;
    if (subElement.truncation(lambda) < TRUNCATION) return subElement;
  }
  return undefined;
}

/** The principal directions of some snapshots, as rows, down to those whose squared length is the tolerance. */
function principalDirections(snapshots: Float64Array, width: number, tolerance: number): Float64Array {
  const { values, vectors } = symmetricEigen(
    Dense.multiplyTransposed(snapshots, snapshots, snapshots.length / width, width, width),
    width,
  );
  const first = values.findIndex((value) => value > 2 * tolerance);
  return vectors.subarray(first < 0 ? vectors.length : first * width);
}

/** Q·diag(d)·Qᵀ */
function project(basis: Float64Array, diagonal: Float64Array): Float64Array {
  const width = diagonal.length;
  const count = basis.length / width;
  return Dense.multiply(
    basis.map((value, k) => value * diagonal[k % width]),
    Dense.transpose(basis, count, width),
    count,
    width,
    count,
  );
}

/** A sub-element's fixed-interface modes about a shift, as the sum Σ eeᵀ/(s − t·m), scaled so that each sign s is ±1. */
function shiftedModes({ theta, externalCoupling, massCoupling, basis }: SubElement, shift: number) {
  const pivots = theta.map((value) => 1 - shift * value);
  return {
    signs: pivots.map(Math.sign),
    masses: theta.map((value, j) => value / Math.abs(pivots[j])),
    forces: massCoupling.map((m, k) => {
      const j = Math.floor(k / basis.ends);
      return (m - externalCoupling[k] * theta[j]) / (pivots[j] * Math.sqrt(Math.abs(pivots[j])));
    }),
  };
}

/**
 * End motions W, as columns, with Wᵀ(diag M + BᵀB/λ)W = I. No mode strains a member with more energy than it has, so a
 * stiff member needs interior terms for little more than its rigid motions.
 */
function unitMotions(
  mass: Float64Array,
  strains: ArrayLike<number>,
  ends: number,
  lambda: number,
): Float64Array {
  const scales = new Float64Array(ends);
  for (let i = 0; i < ends; i++) if (mass[i * ends + i] > 0) scales[i] = 1 / Math.sqrt(mass[i * ends + i]);
  const scaled = Float64Array.from(strains, (strain, k) => strain * scales[k % ends]);
  const stiffness = Dense.multiplyTransposed(scaled, scaled, scaled.length / ends, ends, ends);
  const { values, vectors } = symmetricEigen(stiffness, ends);
  return Dense.transpose(
    vectors.map(
      (entry, k) =>
        (entry * scales[k % ends]) / Math.sqrt(1 + Math.max(values[Math.floor(k / ends)], 0) / lambda),
    ),
    ends,
    ends,
  );
}

/** The fewest modes that approximate a sub-element between `low` and `high`, given its mass M(σ) and its strains B. Nothing if a pole lies there. */
export function fixedInterfaceModes(
  subElement: SubElement,
  mass: Float64Array,
  strains: ArrayLike<number>,
  shift: number,
  low: number,
  high: number,
  tolerance = TOLERANCE,
): FixedInterfaceModes | undefined {
  const ends = subElement.basis.ends;
  const width = subElement.theta.length;
  // 1. All the modes of the sub-element, as a pencil S − t·Θ with the forces e.
  const { signs, masses, forces } = shiftedModes(subElement, shift);
  // 2. The response q = t·(S − t·Θ)⁻¹e of the modes to each end motion of unit energy, at four points of the range.
  const offsets = samplesOf(shift, low, high);
  const loads = Dense.multiply(forces, unitMotions(mass, strains, ends, high), width, ends, ends);
  const snapshots = new Float64Array(offsets.length * ends * width);
  offsets.forEach((t, s) => {
    const scale = t / Math.sqrt(Math.max(shift + t, LEAST_SHARE * high));
    for (let i = 0; i < ends; i++) {
      for (let j = 0; j < width; j++)
        snapshots[(s * ends + i) * width + j] = (scale * loads[j * ends + i]) / (signs[j] - t * masses[j]);
    }
  });
  // 3. The directions Q that span those responses, and the modes of Q·(S − t·Θ)·Qᵀ.
  const basis = principalDirections(snapshots, width, tolerance);
  const count = basis.length / width;
  if (count === 0) return NO_MODES;
  const modes = definiteEigen(project(basis, signs), project(basis, masses), count);
  if (!modes || modes.values.some((pole) => pole > low - shift && pole < high - shift)) return undefined;
  const couplings = Dense.multiply(
    modes.vectors,
    Dense.multiply(basis, forces, count, width, ends),
    count,
    count,
    ends,
  );
  return { poles: modes.values, couplings };
}
