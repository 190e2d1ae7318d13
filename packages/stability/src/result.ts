import type { AnalysisResult } from "@eigenframe/modal";
import { toHertz } from "@eigenframe/modal/internal";
import type { Family } from "./families.js";
import type { StabilityMethod } from "./request.js";

/** An excitation frequency θ, in rad/s and in Hz. */
export interface Frequency {
  readonly omega: number;
  readonly hz: number;
}

/** A tongue springs from θ = 2ω/order of a mode under the steady load. Order 0 is a mode that has buckled. */
export interface TongueLabel {
  readonly mode: number;
  readonly order: number;
}

/** A frequency at which a periodic motion exists. */
export interface Boundary extends Frequency, TongueLabel {
  readonly family: Family;
}

/** Frequencies between two ends, cut off at those of the range. */
export interface Interval {
  readonly from: Frequency;
  readonly to: Frequency;
}

/** The unstable intervals of one mode and order, by amplitude. */
export interface Tongue extends TongueLabel {
  readonly intervals: readonly (Interval & { readonly amplitude: number })[];
}

/** A resonance near θ = (ωᵢ + ωⱼ)/order, where i and j are its `modes`. */
export interface FloquetRegion {
  readonly kind: "simple" | "combination";
  readonly modes: readonly [number, number];
  readonly order: number;
  /** Where the growth is fastest, and its rate per second: negative if damping wins. */
  readonly peak: Frequency;
  readonly growthRate: number;
  /** The number of modes on which it converged. */
  readonly basis: number;
  /** Null if damping wins. */
  readonly unstable: Interval | null;
  /** With damping: the least amplitude that overcomes it, or null if that is above four times this one. */
  readonly threshold?: number | null;
}

export interface StabilityPoint {
  readonly amplitude: number;
  /** How many terms each family had. */
  readonly harmonics: number;
  readonly boundaries: readonly Boundary[];
  readonly unstable: readonly (Interval & TongueLabel)[];
  readonly floquet?: readonly FloquetRegion[];
}

export interface StabilityResult extends AnalysisResult {
  readonly method: StabilityMethod;
  readonly range: Interval;
  /** Null when every root is listed. */
  readonly minWidth: number | null;
  readonly points: readonly StabilityPoint[];
  /** The same intervals, followed over the amplitudes. */
  readonly tongues: readonly Tongue[];
}

export const frequency = (omega: number): Frequency => ({ omega, hz: toHertz(omega) });
