import type { Mode, ModesResult } from "@eigenframe/modal";
import type { TransferOptions } from "@eigenframe/tmm";

export type Method = "dsm" | "tmm" | "iterate" | "fem";

// No solver is imported here, so that a program can offer the choices without loading them.
export const METHODS = ["dsm", "tmm", "iterate", "fem"] as const satisfies Method[];
export const SEARCHES = ["derivative", "bisection", "resa"] as const satisfies TransferOptions["search"][];

export interface MethodOptions extends TransferOptions {
  /** `dsm` by default. */
  readonly method?: Method;
  /** Adds Lin and Ro's frequency parameter to each row. */
  readonly lambda?: boolean;
  /** For `fem`: elements in each member, 1 by default. By members' names, those not named have 1. */
  readonly divisions?: number | Readonly<Record<string, number>>;
  /** For `fem`: `consistent` by default. */
  readonly mass?: "consistent" | "lumped";
}

export interface MethodMode extends Mode {
  /** λ⁴ = mω²L⁴/EI, where L is the length of all the members. */
  readonly lambda?: number;
  /** By `fem`: the exact frequency of the mode of this index, and omega/exactOmega − 1. */
  readonly exactOmega?: number;
  readonly meshError?: number;
}

export interface MethodResult extends ModesResult {
  readonly method: Method;
  readonly modes: readonly MethodMode[];
  /** By `iterate`: K and M formed at `trial` gave `omega`, in rad/s; null where the count halved a bracket instead. */
  readonly history?: readonly {
    readonly index: number;
    readonly trial: number;
    readonly omega: number | null;
  }[];
}
