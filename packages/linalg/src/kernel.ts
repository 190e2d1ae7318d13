import type { ComplexFrontKernel, RealFrontKernel } from "./front-kernel.js";
import {
  complexKernelByteLength,
  complexKernelWords,
  fusedKernelByteLength,
  fusedKernelWords,
  kernelByteLength,
  kernelWords,
} from "./kernel.generated.js";
import type { SeriesKernel } from "./series-kernel.js";

/** The exports of kernel/index.ts. Addresses are offsets in doubles, except for lists of integers. */
export interface Kernel extends SeriesKernel, RealFrontKernel {
  firstFreeAddress(): number;
  /** C[m×n] += α·A[m×k]·B[k×n], where A[i,p] is at a + i·aRowStride + p·aColumnStride. C overlaps neither. */
  multiplyAdd(
    c: number,
    ldc: number,
    alpha: number,
    a: number,
    aRowStride: number,
    aColumnStride: number,
    b: number,
    ldb: number,
    m: number,
    n: number,
    k: number,
  ): void;
  /** Y += α·A·X, or α·Aᵀ·X, where A runs from `first` to the integer `last` as kernel/sparse-rows.ts lays it out. */
  sparseMultiplyAdd(
    y: number,
    alpha: number,
    first: number,
    last: number,
    transposed: boolean,
    x: number,
    width: number,
  ): void;
  /** These two write such a matrix at `rows`, as kernel/blocks/pencil.ts says, and return its `last`. */
  endMasses(header: number, parts: number, rows: number, work: number): number;
  couplings(header: number, blocks: number, rows: number, flexibilities: number): number;
  /** Copies such a matrix of order n to `rows`, with repeated entries summed, and returns its `last`. `work` holds n zeros. */
  mergeSparseRows(rows: number, first: number, last: number, n: number, work: number): number;
  /** Y += Σ VₖSₖ for blocks that lie `spacing` apart. The width is a multiple of 4, here and in the two beside it. */
  combine(
    y: number,
    v: number,
    spacing: number,
    blocks: number,
    s: number,
    rows: number,
    width: number,
  ): void;
  /** Sₖ += α·VₖᵀY */
  overlaps(
    s: number,
    alpha: number,
    v: number,
    spacing: number,
    blocks: number,
    y: number,
    rows: number,
    width: number,
  ): void;
  /** Destroys A; `values` holds 2n. Returns how many rotations there were, or −1 if A is not finite. */
  bandEigen(values: number, a: number, n: number, width: number, rotations: number, room: number): number;
  /** Applies those rotations, or their inverse, to the rows of X. */
  rotateRows(x: number, width: number, rotations: number, count: number, inverse: boolean): void;
  /** max |x[i]| */
  largest(x: number, n: number): number;
  fillRandom(x: number, n: number, seed: number): void;
  scaleRows(y: number, diagonal: number, x: number, rows: number, width: number): void;
  transpose(y: number, x: number, rows: number, columns: number): void;
  dot(x: number, y: number, n: number): number;
  /** y = α·x. */
  scale(y: number, alpha: number, x: number, n: number): void;
  /** y += α·x. */
  addScaled(y: number, alpha: number, x: number, n: number): void;
  /** (x, y) = (c·x + s·y, c·y − s·x). */
  rotate(x: number, y: number, c: number, s: number, n: number): void;
  applyBlocks(
    sum: number,
    x: number,
    endForces: number,
    endInertias: number,
    force: number,
    inertia: number,
    elastic: boolean,
    unit: number,
  ): void;
  measureBlocks(sum: number, x: number, unit: number, work: number, totals: number): void;
  /** For the blocks from `first` up to `end`. `out` holds the targets from `outStart` on. */
  assembleBlocks(
    sum: number,
    first: number,
    end: number,
    targets: number,
    shares: number,
    out: number,
    outStart: number,
    diagonal: number,
    elasticDiagonal: number,
  ): void;
  /** Destroys A; `work` holds n. Returns 0 if A is not finite. */
  eigen(values: number, vectors: number, a: number, n: number, work: number): number;
  /** B = UᵀU in place. Returns 0 if B is not positive definite. */
  cholesky(b: number, n: number): number;
  /** A = U⁻ᵀA·U⁻¹; `work` holds n². */
  toStandard(a: number, u: number, n: number, work: number): void;
  /** Each row y becomes U⁻¹y; `work` holds n². */
  fromStandard(vectors: number, u: number, n: number, work: number): void;
  /** A = S·A·S with each row's largest entry near 1; `work` holds n. */
  equilibrate(scales: number, a: number, n: number, work: number): void;
}

/** A bound on the doubles that the kernel keeps for itself at the start of a memory. */
export const KERNEL_DOUBLES = 3 * 8192;

let compiled: WebAssembly.Module | undefined;
let compiledComplex: WebAssembly.Module | undefined;

function compile(words: string, byteLength: number): WebAssembly.Module {
  const { buffer } = new Int32Array(JSON.parse(words) as number[]);
  return new WebAssembly.Module(new Uint8Array(buffer, 0, byteLength));
}

/** Whether the engine accepts a module whose one function is x => f64x2.relaxed_madd(x, x, x). */
function hasRelaxedSimd(): boolean {
  const [v128, getX] = [0x7b, [0x20, 0]];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = [1, 6, 1, 0x60, 1, v128, 1, v128];
  const functions = [3, 2, 1, 0];
  const code = [10, 13, 1, 11, 0, ...getX, ...getX, ...getX, 0xfd, 0x87, 2, 0x0b];
  return WebAssembly.validate(Uint8Array.of(...header, ...types, ...functions, ...code));
}

/** The kernel's module. Asked for before it is needed, it may be optimised while other work goes on. */
export function compileKernel(): WebAssembly.Module {
  return (compiled ??= hasRelaxedSimd()
    ? compile(fusedKernelWords, fusedKernelByteLength)
    : compile(kernelWords, kernelByteLength));
}

/** A new instance on `memory`. All share one module, and so its optimised code. */
export function instantiateKernel(memory: WebAssembly.Memory): Kernel {
  return new WebAssembly.Instance(compileKernel(), { env: { memory } }).exports as unknown as Kernel;
}

/** The exports of kernel/complex/index.ts, which keeps nothing of its own in `memory`. */
export function instantiateComplexKernel(memory: WebAssembly.Memory): ComplexFrontKernel {
  compiledComplex ??= compile(complexKernelWords, complexKernelByteLength);
  const env = { memory, "Math.log": Math.log, "Math.atan2": Math.atan2, "Math.LN2": Math.LN2 };
  return new WebAssembly.Instance(compiledComplex, { env }).exports as unknown as ComplexFrontKernel;
}
