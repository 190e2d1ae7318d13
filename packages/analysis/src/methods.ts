import type { IteratedResult, MeshOptions } from "@eigenframe/dsm/internal";
import type { Mode, ModesResult } from "@eigenframe/modal";
import type { TransferOptions } from "@eigenframe/tmm";
import type * as tmm from "@eigenframe/tmm/internal";

// No solver is imported here, so that a program can offer the choices without loading them.
export const SEARCHES: typeof tmm.SEARCHES = ["derivative", "bisection", "resa"];
export const METHODS = ["dsm", "tmm", "iterate", "fem"] as const;
export type Method = (typeof METHODS)[number];

export interface MethodOptions extends TransferOptions, MeshOptions {
  /** `dsm` by default. */
  readonly method?: Method;
  /** Adds Lin and Ro's frequency parameter to each row. */
  readonly lambda?: boolean;
}

export interface MethodMode extends Mode {
  /** λ⁴ = mω²L⁴/EI, where L is the length of all the members. */
  readonly lambda?: number;
  /** By `fem`: the exact frequency of the mode of this index, and omega/exactOmega − 1. */
  readonly exactOmega?: number;
  readonly meshError?: number;
}

export interface MethodResult extends ModesResult, Partial<Pick<IteratedResult, "history">> {
  readonly method: Method;
  readonly modes: readonly MethodMode[];
}
