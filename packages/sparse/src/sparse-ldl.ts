import { Arena } from "@eigenframe/linalg";
import type { Analysis } from "./analyse.js";
import { Factor } from "./factor.js";
import { Multifrontal } from "./multifrontal.js";
import { storeMatrix } from "./stored-matrix.js";
import type { ElementMatrices, Inertia } from "./types.js";

/** Below this length a loop copies faster than a view can be made. */
const SHORT = 64;

/** A first guess at the doubles needed. Untouched memory is free, whereas growing may cost a collection. */
function expectedRoom({ factorEntries, unknowns }: Analysis): number {
  return Math.min(2 ** 26, 2 ** 15 + 4 * factorEntries + 64 * unknowns);
}

/** Multifrontal P·S·A·S·Pᵀ = L·D·Lᵀ with threshold pivoting, for many matrices on one pattern. */
export class SparseLdl {
  private readonly analysis: Analysis;
  private readonly arena: Arena;
  private readonly base: number;
  private readonly factor: Factor;
  private readonly multifrontal: Multifrontal;
  private solvable = false;
  private size = 0;
  private scales = 0;

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    this.arena = new Arena(expectedRoom(analysis));
    this.base = this.arena.mark();
    this.factor = new Factor(this.arena);
    this.multifrontal = new Multifrontal(analysis, this.arena);
  }

  /**
   * Replaces the factor. `scale` is the diagonal of S, and should make the entries of S·A·S about 1 at most.
   * With `keep` false only the inertia is found, in less memory, and there is no factor to solve with.
   */
  factorise(matrix: ElementMatrices, scale: Float64Array, keep = true): Inertia {
    const { arena, analysis } = this;
    const kernel = arena.fronts;
    this.solvable = false;
    if (!(matrix.size >= analysis.unknowns)) {
      throw new RangeError(
        `The matrix has ${matrix.size} unknowns, but its pattern has ${analysis.unknowns}.`,
      );
    }
    arena.release(this.base);
    const stored = storeMatrix(arena, matrix, scale, analysis.fronts.elements.items.length);
    this.factor.reset();
    kernel.resetInertia();
    this.multifrontal.run(stored, keep ? this.factor : undefined);
    kernel.unscaleDeterminant(stored.scales, matrix.size);

    this.solvable = keep;
    this.size = matrix.size;
    this.scales = stored.scales;
    return {
      negative: kernel.negativePivots(),
      singular: kernel.metZeroPivot() !== 0,
      logDeterminant: kernel.logDeterminant(),
    };
  }

  /**
   * Overwrites the row-major block `rhs` with A⁻¹·rhs. It may stop short of the inner unknowns' rows,
   * which are then zero on input and dropped on output.
   */
  solve(rhs: Float64Array, width: number): void {
    const { arena, size, scales } = this;
    if (!this.solvable) throw new Error("There is no factor to solve with: factorise first, and keep it.");
    if (rhs.length === 0 && width * this.analysis.unknowns === 0) return;
    const rows = rhs.length / width;
    if (!(Number.isInteger(rows) && rows >= this.analysis.unknowns && rows <= size)) {
      throw new RangeError(
        `Expected ${this.analysis.unknowns} to ${size} rows of width ${width}, got ${rows}.`,
      );
    }
    const x = arena.reserve(size * width);
    arena.f64.set(rhs, x);
    if (rows < size) arena.f64.fill(0, x + rhs.length, x + size * width);
    arena.scaleRows(x, scales, x, rows, width);
    this.factor.substitute(x, width);
    arena.scaleRows(x, scales, x, rows, width);

    const { f64 } = arena;
    if (rhs.length > SHORT) rhs.set(f64.subarray(x, x + rhs.length));
    else for (let i = 0; i < rhs.length; i++) rhs[i] = f64[x + i];
    arena.release(x);
  }
}
