// What a problem implements for `RootFinder`, and what it gets back. D(λ) is symmetric, and M(λ) = −dD/dλ is its mass.
import type { Arena } from "@eigenframe/linalg/internal";

/** A nonlinear eigenproblem D(λ)x = 0 whose roots λ > 0 can be counted, as by Wittrick and Williams (1971). */
export interface CountedProblem<Matrix extends MatrixFunction> {
  /** Where to start looking for roots. */
  readonly typical: number;
  /** A guess at the number of roots below `typical`, if they may be many. */
  readonly belowTypical?: number;
  /** The number of roots, which may be infinite. */
  readonly total: number;
  /** All roots of interest lie below this: it is a point where they accumulate, or infinity. */
  readonly limit: number;
  /** Above this the roots are so crowded that a count takes long, so the search passes it in short steps. */
  readonly crowdingPoint?: number;
  /** The most that a step up may be, as a multiple of λ, if counts far above the wanted roots take long. */
  readonly longestStep?: number;
  /** Whether the roots may come to an end far below `limit`. The search then ends where rounding allows no count. */
  readonly mayRunOut?: boolean;
  /** Whether one factorisation should serve many roots, by Lanczos. M must then be positive semi-definite. */
  readonly large: boolean;
  /**
   * D in unknowns for which it has no pole in or near a range, or nothing if there are none. `finely` allows many more
   * unknowns for that. The matrix serves until the next call.
   */
  within(low: number, high: number, finely: boolean): Matrix | undefined;
}

/** D(λ) on a range that holds none of its poles. No method calls back into the search. */
export interface MatrixFunction {
  readonly size: number;
  /** How far at least every pole lies from the range. */
  readonly clearance: number;
  /** Whether M is positive semi-definite. */
  readonly hasPositiveMass: boolean;

  // Solving.
  /** Factorises D(λ), and returns the Wittrick–Williams count: the number of roots below λ. */
  factorise(lambda: number): number;
  /** x ← D⁻¹x by the last factorisation. */
  solve(x: Float64Array): void;

  // Products, which are free of cancellation and so more accurate than the factorisation.
  /** force ← D(λ)·x and inertia ← M(λ)·x. */
  apply(force: Float64Array, inertia: Float64Array, x: Float64Array, lambda: number): void;
  measure(x: Float64Array, lambda: number): QuadraticForms;
  /** Any error in xᵀD(λ)x that `measure` leaves out, since only a finished root repays its cost. */
  dataError?(x: Float64Array, lambda: number): number;

  // The rounding of the last factorisation, which is about a diagonal matrix E added to D.
  /** xᵀEx */
  roundingError(x: Float64Array): number;
  /** x ← Ex */
  roundingForces(x: Float64Array): void;
  /** Makes later factorisations keep xᵀEx below `allowed`. False if it can do no better. */
  reduceRounding(x: Float64Array, allowed: number): boolean;
  /** Whether each further reduction would slow the factorisations much. */
  readonly isCostlyToReduce?: boolean;
  /**
   * `reduceRounding` lowers a limit on stiffness, and too low a limit causes rounding that E leaves out. This raises it
   * again, so that E grows by a factor. False if it cannot.
   */
  undoReduction(factor: number): boolean;
  /** Confines later reductions to the parts that need them, if one has softened stiff parts. It may change `size`. */
  confineReduction?(): boolean;

  // With these, a root of high multiplicity costs little.
  /** Groups the unknowns that move so that D couples no two groups, if it can. */
  piecesAmong?(moves: (unknown: number) => boolean): number[][] | undefined;
  /** The vectors whose products with x are its `participation`. */
  participationWeights?(lambda: number): Float64Array[];

  // Called only in a large problem.
  isFactorisedAt(lambda: number): boolean;
  /** A linear pencil that approximates D across a range, shifted to the last factorisation. `wide` asks for wide blocks. */
  linearise(low: number, high: number, wide: boolean): ShiftedPencil | undefined;
}

/** What a vector x gives at some λ. */
export interface QuadraticForms {
  /** xᵀD(λ)x */
  readonly energy: number;
  /** xᵀM(λ)x */
  readonly mass: number;
  /** The rounding error of `energy`. */
  readonly rounding: number;
  /** rᵀM·x for any vectors r that the problem chooses. The search only scales these along with x. */
  readonly participation: readonly number[];
}

/**
 * K − (λ − σ)·M at a shift σ, with M positive semi-definite. Its first unknowns are those of D. Blocks of vectors are
 * row-major, and are given by their addresses in `arena`.
 */
export interface ShiftedPencil {
  readonly arena: Arena;
  readonly size: number;
  /** The number of unknowns of D. On the others M is the identity. */
  readonly outer: number;
  /** The number of vectors in a block, which is a multiple of 4. */
  readonly width: number;
  /** The outer rows of Y = M·X. */
  mass(y: number, x: number): void;
  /** Y = K⁻¹M·X, given the outer rows F of M·X. */
  solve(y: number, f: number, x: number): void;
}

/** A point clear of every root, and the number of roots below it. */
export interface Count {
  readonly at: number;
  readonly count: number;
}

/** A root λ of det D(λ) = 0, with its vector x. */
export interface Root {
  readonly value: number;
  /** Scaled so that xᵀMx = 1. */
  readonly vector: Float64Array;
  /** The estimated relative error of `value`. */
  readonly error: number;
  /** Its participation factors rᵀM·x. */
  readonly participation: readonly number[];
}

/** Consecutive roots, ascending, whose vectors are in one matrix's unknowns. There may be none. */
export interface Batch<Matrix> {
  readonly matrix: Matrix;
  readonly roots: readonly Root[];
  /** A count in the gap above the last. */
  readonly top: Count;
}
