import { symmetricEigen } from "@eigenframe/linalg";
import { Arena } from "@eigenframe/linalg/internal";
import { TOLERATED_NOISE } from "./families.js";
import type { LinearMatrix } from "./linear-matrix.js";

/**
 * A root lies within the residual, as a share of θ², and within its square over the gap to the next root. So the
 * residual must be smaller where another root is predicted within the share `apart`. It affects correctness.
 */
const RESIDUAL = { alone: 2e-7, crowded: 2e-8, apart: 1e-5 };
/** A run that takes so many steps has strayed. It affects only speed. */
const MOST_STEPS = 80;

/**
 * Roots of one matrix by shift-invert Lanczos, each from a vector that is mostly its own. Each run starts orthogonal to
 * the roots found since `forget`, so that none is found twice. In the arena, M times a vector follows that vector.
 */
export class NearestRoots {
  private readonly arena = new Arena();
  private readonly empty = this.arena.mark();
  private found: number[] = [];

  constructor(readonly matrix: LinearMatrix) {}

  forget(): void {
    this.found = [];
    this.arena.release(this.empty);
  }

  /**
   * The root whose vector has the largest share of `start`, with the matrix factorised at `shift`, and a relative `gap`
   * to the next prediction. The vector has unit mass, and `inertia` is M times it. Nothing if it does not converge, or if
   * rounding spoils it.
   */
  find(shift: number, start: Float64Array, gap: number) {
    const { arena, matrix } = this;
    const result = arena.allocate(2 * matrix.size);
    const mark = arena.mark();
    const estimate = this.iterate(
      shift,
      start,
      result,
      gap < RESIDUAL.apart ? RESIDUAL.crowded : RESIDUAL.alone,
    );
    arena.release(mark);
    if (estimate === undefined) return undefined;
    // The Rayleigh quotient comes from the strains, and so lacks the factorisation's rounding.
    const vector = arena.load(result, matrix.size);
    const { energy, mass } = matrix.measure(vector, estimate);
    const noise = Math.max(matrix.roundingError(vector), Math.abs(energy));
    if (!(noise < TOLERATED_NOISE * estimate * mass)) return undefined;
    this.orthonormalise(result, this.found);
    this.found.push(result);
    return {
      value: estimate + energy / mass,
      vector,
      inertia: arena.load(result + matrix.size, matrix.size),
    };
  }

  /** T = VᵀM·(K − σM)⁻¹M·V is tridiagonal, and an eigenvalue μ of it is 1/(λ − σ). It adds the vector to `result`. */
  private iterate(shift: number, start: Float64Array, result: number, tolerance: number): number | undefined {
    const { arena, matrix } = this;
    const { kernel } = arena;
    const { size } = matrix;
    const basis = [arena.reserve(2 * size)];
    const [diagonal, beside]: number[][] = [[], []];
    this.view(basis[0]).set(start);
    this.orthonormalise(basis[0], this.found);
    for (let n = 1; n <= MOST_STEPS; n++) {
      const [inertia, next] = [basis[n - 1] + size, arena.reserve(2 * size)];
      this.view(next).set(this.view(inertia));
      matrix.solve(this.view(next));
      diagonal.push(kernel.dot(inertia, next, size));
      // The last two take nearly all of it, and so come twice.
      const length = this.orthonormalise(next, [...basis.slice(-2), ...basis]);
      if (!Number.isFinite(diagonal[n - 1] + length)) return undefined;
      const { value, weights } = mostOfFirst(diagonal, beside);
      const [estimate, residual] = [shift + 1 / value, length * weights[n - 1]];
      if (Math.abs(residual) < tolerance * estimate * value ** 2) {
        // With the residual it is the image of the Ritz vector, which is free of the start's errors in stiff motions.
        basis.forEach((vector, i) => kernel.addScaled(result, weights[i], vector, size));
        kernel.addScaled(result, residual / value, next, size);
        return estimate;
      }
      basis.push(next);
      beside.push(length);
    }
    return undefined;
  }

  /** Leaves what a vector has beside some orthonormal ones, at unit mass. It returns the root of the mass that this had. */
  private orthonormalise(vector: number, others: readonly number[]): number {
    const { kernel } = this.arena;
    const { size } = this.matrix;
    for (const other of others)
      kernel.addScaled(vector, -kernel.dot(other + size, vector, size), other, size);
    this.view(vector + size).set(this.matrix.inertiaOf(this.view(vector)));
    const length = Math.sqrt(Math.max(kernel.dot(vector, vector + size, size), 0));
    if (length > 0) kernel.scale(vector, 1 / length, vector, 2 * size);
    return length;
  }

  private view(address: number): Float64Array {
    return this.arena.f64.subarray(address, address + this.matrix.size);
  }
}

/** The eigenpair of a symmetric tridiagonal matrix whose vector has the largest first entry. */
function mostOfFirst(diagonal: readonly number[], beside: readonly number[]) {
  const n = diagonal.length;
  const matrix = new Float64Array(n * n);
  diagonal.forEach((value, i) => (matrix[i * (n + 1)] = value));
  beside.forEach((value, i) => (matrix[i * (n + 1) + 1] = matrix[i * (n + 1) + n] = value));
  const { values, vectors } = symmetricEigen(matrix, n);
  const best = values.reduce((a, _, b) => (Math.abs(vectors[b * n]) > Math.abs(vectors[a * n]) ? b : a), 0);
  return { value: values[best], weights: vectors.subarray(best * n, (best + 1) * n) };
}
