import type { FrontKernel } from "@eigenframe/linalg/internal";

/** Real or complex numbers. All arithmetic goes through the kernel: this package handles indices and addresses. */
export interface Field {
  readonly kernel: FrontKernel;
  /** The doubles in one entry. */
  readonly entrySize: 1 | 2;
}
