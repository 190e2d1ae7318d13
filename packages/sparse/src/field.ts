import type { FrontKernel } from "@eigenframe/linalg/internal";

/** Real or complex numbers: all that the walk over the fronts needs to know of them. */
export interface Field {
  readonly kernel: FrontKernel;
  /** The doubles in one entry. */
  readonly entrySize: 1 | 2;
}
