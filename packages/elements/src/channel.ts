import type { StaticLoads, StaticSolution } from "./builder/static-solution.js";
import type { SubElement } from "./builder/sub-element.js";
import { writeTranslationForces } from "./builder/translation.js";
import { interpolatingModes } from "./interpolate.js";
import type { Pencil } from "./pencil.js";
import { fixedInterfaceModes, NO_MODES, resolvedSubElement, type FixedInterfaceModes } from "./rational.js";

/** From this many poles on, interpolating D is quicker than finding the modes of a polynomial. It affects only speed. */
const MANY_POLES = 4;

/** Where `evaluate` writes the mass and the momenta after R, and how many numbers in all, for n freedoms at each end. */
export const offsetsFor = (n: number) => ({ mass: 4 * n * n, momenta: 8 * n * n, size: 12 * n * n });

/** Adds BᵀB to a square matrix. */
export function addStrainStiffness(out: Float64Array, strains: ArrayLike<number>, size: number): void {
  for (let row = 0; row < strains.length; row += size) {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) out[i * size + j] += strains[row + i] * strains[row + j];
    }
  }
}

/** The matrices of a channel at a λ, as separate arrays. Each `read` overwrites them. */
export class ChannelMatrices {
  private readonly values: Float64Array;
  readonly remainder: Float64Array;
  readonly mass: Float64Array;
  readonly momenta: Float64Array;
  readonly stiffness: Float64Array;

  constructor(private readonly n: number) {
    const { mass, momenta, size } = offsetsFor(n);
    this.values = new Float64Array(size);
    this.remainder = this.values.subarray(0, mass);
    this.mass = this.values.subarray(mass, momenta);
    this.momenta = this.values.subarray(momenta);
    this.stiffness = new Float64Array(this.remainder.length);
  }

  read(channel: Channel, lambda: number): void {
    channel.evaluate(this.values, 0, lambda);
    this.stiffness.set(this.remainder);
    addStrainStiffness(this.stiffness, channel.strains, 2 * this.n);
  }
}

/**
 * The exact solution of a pencil with n freedoms at each end. Vectors hold the start's freedoms, then the
 * end's. The dynamic stiffness is D(λ) = BᵀB + R(λ); the two parts are kept apart because in a short member
 * the first is so much the larger that their sum would lose the second.
 */
export abstract class Channel {
  abstract readonly pencil: Pencil;
  /** B, with rows 2n long. It maps every rigid motion to zero. */
  abstract readonly strains: ArrayLike<number>;
  /** J₀: how many eigenvalues lie below λ when both ends are clamped. They are the poles of D. */
  abstract clampedCount(lambda: number): number;
  /**
   * Writes from `out[at]` on three matrices, each 2n × 2n: R(λ), the mass −dD/dλ, and the momenta P. For a rigid motion
   * with the end values r, rᵀP·x is ∫ρ·r·u: the momentum of the solution x along a translation, or about an axis.
   */
  abstract evaluate(out: Float64Array, at: number, lambda: number): void;
  /** At each position, ascending from 0 to 1: n displacements, then n forces on the face that looks along +x. */
  abstract sample(lambda: number, ends: ArrayLike<number>, positions: readonly number[]): Float64Array;
  /** If D(λ) = S·U(scale·λ)·S, with one function U for all channels of this size that say so: the scale, and S. */
  similarity?(): { lambda: number; ends: number[] } | undefined;
  /** Its solution under some loads, given its end values and the forces on its start. Nothing where cuts serve better. */
  staticSolution?(
    loads: StaticLoads,
    ends: ArrayLike<number>,
    onStart: ArrayLike<number>,
  ): StaticSolution | undefined;
  /** A λ above which its poles are so close together that each count takes long. */
  crowdingPoint?(): number;
  /** Positions that lie in the fixed-end modes of a range of λ, however short the lengths to which those are confined. */
  cutsThrough?(low: number, high: number): number[];
  /** The channel between two positions, if it can share work with this one. */
  part?(from: number, to: number): Channel;
  /** A polynomial sub-element that it has already, if that is the whole channel up to λ. */
  subElementUpTo?(lambda: number): SubElement | undefined;

  /** Its matrices at λ in arrays of their own, for callers outside hot loops. */
  matrices(lambda: number): ChannelMatrices {
    const matrices = new ChannelMatrices(this.pencil.freedoms.length);
    matrices.read(this, lambda);
    return matrices;
  }

  /**
   * Writes R(λ), and then M(λ), times a unit translation along each freedom, with no cancellation. False if the
   * channel is not a single sub-element at λ, and then nothing is written.
   */
  evaluateTranslations(out: Float64Array, at: number, lambda: number): boolean {
    const subElement = this.subElementUpTo?.(lambda);
    if (subElement) writeTranslationForces(subElement, out, at, lambda);
    return subElement !== undefined;
  }

  /** The fixed-interface modes that approximate D between `low` and `high`, where it must have no pole. */
  fixedInterfaceModes(
    shift: number,
    low: number,
    high: number,
    tolerance?: number,
  ): FixedInterfaceModes | undefined {
    const { pencil } = this;
    if (pencil.straight || pencil.inertia.length === 0) return NO_MODES;
    let subElement = this.subElementUpTo?.(high);
    if (!subElement) {
      const poles = this.clampedCount(high);
      const modes =
        poles >= MANY_POLES && interpolatingModes((lambda) => this.matrices(lambda), shift, low, high);
      if (modes) return modes;
      subElement = resolvedSubElement(pencil, high, poles);
    }
    return (
      subElement &&
      fixedInterfaceModes(subElement, this.matrices(shift).mass, this.strains, shift, low, high, tolerance)
    );
  }
}
