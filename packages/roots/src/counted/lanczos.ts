import { multiply, seededRandom, symmetricEigen, transpose } from "@eigenframe/linalg";
import type { ShiftedPencil } from "./problem.js";

/** A Ritz pair has converged when its residual is this share of its value. */
const TOLERANCE = 2e-9;

/** An M-orthonormal block Krylov basis V of K⁻¹M, and the block tridiagonal matrix that K⁻¹M has in it. */
class KrylovBasis {
  readonly blocks: number[] = [];
  /** Aⱼ and Bⱼ in K⁻¹M·Vⱼ = Vⱼ₋₁Bⱼ₋₁ᵀ + VⱼAⱼ + Vⱼ₊₁Bⱼ. */
  private readonly diagonal: Float64Array[] = [];
  private readonly below: Float64Array[] = [];
  private readonly length: number;
  private readonly work: number;
  private readonly weighted: number;
  /** M times the newest block. */
  private readonly inertia: number;
  private readonly small: number;

  constructor(
    private readonly pencil: ShiftedPencil,
    mostBlocks: number,
  ) {
    const { arena, size, width } = pencil;
    this.length = size * width;
    [this.work, this.weighted, this.inertia] = [0, 1, 2].map(() => arena.allocate(this.length));
    this.small = arena.allocate((mostBlocks + 2) * width * width);
  }

  /** Starts in the range of K⁻¹M, which holds no motion without mass. */
  start(): boolean {
    const { pencil, work, inertia } = this;
    const [random, memory] = [seededRandom(pencil.size), pencil.arena.f64];
    for (let i = 0; i < this.length; i++) memory[work + i] = random();
    pencil.mass(inertia, work);
    pencil.solve(work, inertia);
    return this.append() !== undefined;
  }

  /** Adds a block. False if the space is exhausted. */
  extend(): boolean {
    const { pencil, blocks, work } = this;
    const newest = blocks.length - 1;
    pencil.solve(work, this.inertia);
    const a = this.crossProduct(this.inertia, work);
    this.addProduct(work, -1, blocks[newest], a);
    if (newest > 0)
      this.addProduct(
        work,
        -1,
        blocks[newest - 1],
        transpose(this.below[newest - 1], pencil.width, pencil.width),
      );
    const b = this.append();
    if (!b) return false;
    this.diagonal.push(a);
    this.below.push(b);
    return true;
  }

  /** XᵀY */
  private crossProduct(x: number, y: number): Float64Array {
    const { arena, size, width } = this.pencil;
    arena.f64.fill(0, this.small, this.small + width * width);
    arena.multiplyAdd(this.small, width, 1, x, 1, width, y, width, width, width, size);
    return arena.f64.slice(this.small, this.small + width * width);
  }

  /** Y += factor·X·S */
  private addProduct(y: number, factor: number, x: number, s: Float64Array): void {
    const { arena, size, width } = this.pencil;
    arena.f64.set(s, this.small);
    arena.multiplyAdd(y, width, factor, x, width, 1, this.small, width, size, width, width);
  }

  /** Makes the work block W the next block, orthonormal to all before, and returns B in W = V·B. */
  private append(): Float64Array | undefined {
    const { pencil, work, weighted, inertia } = this;
    const { arena, width } = pencil;
    const next = arena.allocate(this.length);
    let factor: Float64Array | undefined;
    for (let pass = 0; pass < 3; pass++) {
      pencil.mass(weighted, work);
      for (const block of this.blocks) this.addProduct(work, -1, block, this.crossProduct(block, weighted));
      pencil.mass(weighted, work);
      const { values, vectors } = symmetricEigen(this.crossProduct(work, weighted), width);
      if (!(values[0] > 1e-15 * values[width - 1])) return undefined;
      const root = (k: number) => Math.sqrt(values[Math.floor(k / width)]);
      const inverse = transpose(
        vectors.map((value, k) => value / root(k)),
        width,
        width,
      );
      const own = vectors.map((value, k) => value * root(k));
      factor = factor ? multiply(own, factor, width, width, width) : own;
      arena.f64.fill(0, next, next + this.length);
      this.addProduct(next, 1, work, inverse);
      if (values[0] > 1e-4 * values[width - 1]) {
        arena.f64.fill(0, inertia, inertia + this.length);
        this.addProduct(inertia, 1, weighted, inverse);
        this.blocks.push(next);
        return factor;
      }
      arena.f64.copyWithin(work, next, next + this.length);
    }
    return undefined;
  }

  /** Ritz values of K⁻¹M, each with its vector's weights on all the blocks and its residual. */
  ritz() {
    const { width } = this.pencil;
    const n = this.diagonal.length * width;
    const matrix = new Float64Array(n * n);
    this.diagonal.forEach((a, j) => {
      for (let r = 0; r < width; r++) {
        for (let c = 0; c < width; c++) {
          const [row, column] = [j * width + r, j * width + c];
          matrix[row * n + column] = (a[r * width + c] + a[c * width + r]) / 2;
          if (row + width >= n) continue;
          matrix[(row + width) * n + column] = matrix[column * n + row + width] =
            this.below[j][r * width + c];
        }
      }
    });
    const { values, vectors } = symmetricEigen(matrix, n);
    const last = this.below[this.below.length - 1];
    return Array.from(values, (value, i) => {
      const own = vectors.subarray(i * n, (i + 1) * n);
      // With these weights on the newest block the vector is K⁻¹M·x/θ: one step better, at no cost.
      const beyond = multiply(last, own.subarray(n - width), width, width, 1).map((weight) => weight / value);
      return { value, own, beyond, residual: Math.hypot(...beyond) };
    });
  }

  /** The first `rows` entries of Ritz vectors. */
  vectors(pairs: ReturnType<KrylovBasis["ritz"]>, rows: number): Float64Array[] {
    const { arena, width } = this.pencil;
    const columns = 4 * Math.ceil(pairs.length / 4);
    const weights = arena.allocate(this.blocks.length * width * columns);
    const out = arena.allocate(rows * columns);
    const memory = arena.f64;
    pairs.forEach(({ own, beyond }, i) => {
      own.forEach((weight, k) => (memory[weights + k * columns + i] = weight));
      beyond.forEach((weight, k) => (memory[weights + (own.length + k) * columns + i] = weight));
    });
    this.blocks.forEach((block, j) => {
      arena.multiplyAdd(
        out,
        columns,
        1,
        block,
        width,
        1,
        weights + j * width * columns,
        columns,
        rows,
        columns,
        width,
      );
    });
    const result = arena.f64;
    return pairs.map((_, i) => {
      const vector = new Float64Array(rows);
      for (let k = 0; k < rows; k++) vector[k] = result[out + k * columns + i];
      return vector;
    });
  }
}

/**
 * The `count` eigenpairs that a pencil is known to have between `low` < 0 < `high`, ascending, by block
 * shift-invert Lanczos. Nothing if it does not find just so many. Vectors are cut to their first `rows` entries.
 */
export function lanczos(pencil: ShiftedPencil, low: number, high: number, count: number, rows: number) {
  const mostBlocks = Math.min(
    Math.ceil((4 * count) / pencil.width) + 24,
    Math.floor(pencil.size / pencil.width) - 1,
  );
  const basis = new KrylovBasis(pencil, mostBlocks);
  if (!basis.start()) return undefined;
  for (let blocks = 1, check = Math.ceil((1.7 * count) / pencil.width) + 5; blocks <= mostBlocks; blocks++) {
    if (!basis.extend()) return undefined;
    if (blocks < check && blocks < mostBlocks) continue;
    const inside = basis.ritz().filter(({ value }) => value < 1 / low || value > 1 / high);
    const worst = Math.max(...inside.map(({ residual }) => residual));
    if (inside.length === count && worst < TOLERANCE) {
      inside.sort((a, b) => 1 / a.value - 1 / b.value);
      return basis.vectors(inside, rows).map((vector, i) => ({
        offset: 1 / inside[i].value,
        residual: inside[i].residual,
        vector,
      }));
    }
    // The residual falls by about a digit a block.
    check += inside.length === count ? Math.max(1, Math.floor(0.8 * Math.log10(worst / TOLERANCE))) : 4;
  }
  return undefined;
}
