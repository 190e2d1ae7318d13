import type { Arena } from "@eigenframe/linalg/internal";
import type { SparseLdl } from "@eigenframe/sparse";
import type { LocalLimits } from "./local-limits.js";

/**
 * The least limit of all strains together, as a share of all the inertia: at `first`, and beside a slight kink or once it
 * has softened a stiff strain. Across a kink of 1e-9 a strain is 1e18 times as stiff as the inertia, which `confined` leaves whole. It affects
 * correctness: see `LocalLimits`.
 */
export const LEAST_COMMON_LIMIT = { first: 1e-6, confined: 1e5 };

export interface Solver {
  readonly factor: SparseLdl;
  /** The matrix that the factor is of. */
  factorised?: object;
}

/** What all the matrices of one assembly share. */
export interface Workspace {
  readonly solver: Solver;
  /** Holds one linear pencil at a time. It is kept, because fresh memory is slow. */
  scratch?: { arena: Arena; empty: number };
  /** The limit on a sub-element's stiffness at λ > 0 is this times λ; at λ = 0 it is `staticLimit`. */
  limitPerLambda: number;
  staticLimit: number;
  /** Once a soft motion is held, no low λ lowers the limit below this. Only measured rounding does. */
  leastLimit: number;
  /** No reduction takes the limit of all strains together below this share of all the inertia. */
  leastCommonLimit: number;
  readonly localLimits: LocalLimits;
  /** One unknown of each motion that the factorisation's rounding would hide: see `SoftMotions`. */
  held: readonly number[];
  /** The trace of the mass matrix. */
  mass: number;
  /** The stiffness of the softest unknown. */
  readonly softest: number;
  /** Whether only a slight kink keeps some motion from being free. */
  hasSlightKink(): boolean;
  /** The error allowed in the rational approximations of a slice, if the usual one is too large. */
  rationalTolerance?: number;
  /** Called often, to report progress. It throws to abort. */
  checkpoint(): void;
}
