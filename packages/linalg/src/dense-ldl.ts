import { checkShape } from "./check-shape.js";
import { emptyScratch } from "./scratch.js";

/** P·S·A·S·Pᵀ = L·D·Lᵀ for a symmetric A, with 1×1 and 2×2 pivots and an equilibrating diagonal S. */
export class DenseLdl {
  /** The number of negative eigenvalues. */
  readonly negative: number;
  /** Whether a zero column was met. It gets the pivot 1e-30, so that inverse iteration can go on. */
  readonly singular: boolean;
  /** log |det A|. */
  readonly logDeterminant: number;
  private readonly n: number;
  /** The eliminated front (n²), S (n) and P (n). */
  private readonly factor: Float64Array;

  constructor(a: Float64Array, n: number) {
    checkShape(a, n, n);
    const scratch = emptyScratch();
    const { kernel } = scratch;
    const front = scratch.store(a, n * n);
    const scales = front + n * n;
    scratch.reserve(2 * n);
    const labels = 2 * scratch.reserve(n);
    const work = scratch.reserve(kernel.workSize(n));
    const { f64, i32 } = scratch;
    for (let i = 0; i < n; i++) i32[labels + i] = i;

    kernel.equilibrate(scales, front, n, work);
    kernel.resetInertia();
    if (kernel.eliminate(front, n, n, labels, work) < 0) {
      throw new RangeError("Cannot factorise a matrix with entries that are not finite.");
    }
    kernel.unscaleDeterminant(scales, n);
    for (let i = 0; i < n; i++) f64[scales + n + i] = i32[labels + i];

    this.negative = kernel.negativePivots();
    this.singular = kernel.metZeroPivot() !== 0;
    this.logDeterminant = kernel.logDeterminant();
    this.n = n;
    this.factor = scratch.load(front, n * n + 2 * n);
  }

  /** Overwrites the n×width block `rhs` with A⁻¹·rhs. */
  solve(rhs: Float64Array, width: number): void {
    const { n, factor } = this;
    checkShape(rhs, n, width);
    const scratch = emptyScratch();
    const front = scratch.store(factor, factor.length);
    const scales = front + n * n;
    const x = scratch.store(rhs, n * width);
    const labels = 2 * scratch.reserve(n);
    const work = scratch.reserve(n * width);
    const { kernel, i32 } = scratch;
    for (let i = 0; i < n; i++) i32[labels + i] = factor[n * n + n + i];

    kernel.scaleRows(x, scales, x, n, width);
    kernel.forward(x, width, front, n, n, labels, work);
    kernel.backward(x, width, front, n, n, labels, work);
    kernel.scaleRows(x, scales, x, n, width);
    scratch.load(x, n * width, rhs);
  }
}
