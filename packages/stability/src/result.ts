import type { AnalysisOptions, AnalysisResult } from "@eigenframe/modal";
import type { Family } from "./families.js";

export const STABILITY_METHODS = ["exact", "galerkin", "fem"] as const;

/** The load is steady + amplitude·cos θt·pulsating. Frequencies are those of excitation, θ, in rad/s. */
export interface StabilityOptions extends AnalysisOptions {
  readonly pulsating: string;
  readonly steady?: string;
  /** Makes the steady load this times the amplitude: 0.5 gives P(1 + 2 cos θt) at the amplitude 2P. */
  readonly steadyRatio?: number;
  readonly amplitudes: readonly number[];
  /** A fiftieth of `below` by default. */
  readonly from?: number;
  readonly below: number;
  /** Terms in each family. Given, every root is listed. Otherwise they are added until the wide tongues settle. */
  readonly harmonics?: number;
  /** The least relative width of a tongue that is kept when `harmonics` is not given: 1e-3 by default. */
  readonly minWidth?: number;
  /** `exact` by default; `galerkin` is Leung's. */
  readonly method?: (typeof STABILITY_METHODS)[number];
  /** For `fem`: elements in each member, 1 by default. */
  readonly divisions?: number;
  readonly floquet?: boolean;
  /** For `floquet`: the damping ratio of every mode. */
  readonly damping?: number;
}

export interface Frequency {
  readonly omega: number;
  readonly hz: number;
}

/** A tongue springs from θ = 2ω/order of a mode under the steady load. Order 0 is a mode that has buckled. */
export interface Label {
  readonly mode: number;
  readonly order: number;
}

export interface Boundary extends Frequency, Label {
  readonly family: Family;
}

/** Cut off at the ends of the range. */
export interface Interval {
  readonly from: Frequency;
  readonly to: Frequency;
}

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
  readonly harmonics: number;
  readonly boundaries: readonly Boundary[];
  readonly unstable: readonly (Interval & Label)[];
  readonly floquet?: readonly FloquetRegion[];
}

export interface StabilityResult extends AnalysisResult {
  readonly method: (typeof STABILITY_METHODS)[number];
  readonly range: Interval;
  /** Null when every root is listed. */
  readonly minWidth: number | null;
  readonly points: readonly StabilityPoint[];
  /** The same intervals, followed over the amplitudes. */
  readonly tongues: readonly (Label & {
    readonly intervals: readonly (Interval & { readonly amplitude: number })[];
  })[];
}

export const frequency = (omega: number): Frequency => ({ omega, hz: omega / (2 * Math.PI) });
