import { KrylovBasis, type RitzValue } from "./krylov.js";
import type { ShiftedPencil } from "./problem.js";

/** A Ritz pair has converged when its residual is this share of its value. It affects correctness: the digits of vectors. */
export const TOLERANCE = 1e-8;

// These affect only speed.
/** Lanczos gives up at a basis of so many vectors for each root that may be wanted, and so many more. */
const LARGEST_BASIS = { perRoot: 5, extra: 120 };
/** Ritz values are first computed at so many vectors for each expected root, and so many more blocks. */
const FIRST_CHECK = { perRoot: 1.8, extraBlocks: 6 };
/** In a pencil of so many unknowns they cost little beside a block, and are computed earlier and so many times as often. */
const CHEAP_CHECK = { size: 40_000, extraBlocks: 1, oftener: 4 };
/** The digits that a block will gain: this times those that it has gained so far, within these bounds. */
const DIGITS_PER_BLOCK = { speedUp: 1.3, least: 0.4, most: 1.2 };
/** The basis grows by at most one part in this many between two checks. */
const GROWTH_PARTS = 4;
/** The most blocks in a row that skip reorthogonalisation, where it is partial. */
const MOST_SKIPPED = 4;

/** A Ritz pair, whose eigenvalue is given as its offset λ − σ from the shift. */
export type Approximation = RitzValue & { readonly offset: number };

export interface LanczosOptions {
  /** Offsets below this are of no interest. */
  readonly floor: number;
  /** About how many eigenvalues are wanted, and how many at most. */
  readonly expected: number;
  readonly most: number;
  /** Whether every block is made orthogonal to all before, or only enough of them. */
  readonly reorthogonalisation: "full" | "partial";
}

/**
 * The eigenvalues of K − (λ − σ)·M nearest a shift σ, by block shift-invert Lanczos (Grimes, Lewis and Simon 1994).
 * M must be positive semi-definite. The caller decides when enough has converged:
 *
 *     let found = lanczos.start();
 *     while (found && largestResidual(found) >= TOLERANCE) found = lanczos.resume(largestResidual(found));
 */
export class Lanczos {
  private readonly basis: KrylovBasis;
  private readonly mostBlocks: number;
  private blocks = 0;
  /** The number of blocks at which Ritz values are computed next, and how things stood the time before. */
  private nextCheck: number;
  private last = { blocks: 0, residual: Infinity };

  constructor(
    private readonly pencil: ShiftedPencil,
    private readonly options: LanczosOptions,
  ) {
    const { width, size } = pencil;
    const { expected, most, reorthogonalisation } = options;
    this.mostBlocks = Math.min(
      Math.ceil((LARGEST_BASIS.perRoot * most + LARGEST_BASIS.extra) / width),
      Math.floor(size / width) - 1,
    );
    this.basis = new KrylovBasis(pencil, this.mostBlocks, reorthogonalisation === "full" ? 0 : MOST_SKIPPED);
    const { extraBlocks } = size < CHEAP_CHECK.size ? FIRST_CHECK : CHEAP_CHECK;
    this.nextCheck = Math.ceil((FIRST_CHECK.perRoot * expected) / width) + extraBlocks;
  }

  /** The number of vectors in the basis. */
  get size(): number {
    return this.blocks * this.pencil.width;
  }

  get isFull(): boolean {
    return this.blocks >= this.mostBlocks;
  }

  /** The first approximations, ascending. Nothing if the basis breaks down. */
  start(): Approximation[] | undefined {
    return this.basis.start() ? this.iterate() : undefined;
  }

  /** Better ones, after as many blocks as a residual should need to converge. Nothing once the basis can grow no more. */
  resume(residual: number): Approximation[] | undefined {
    const { blocks, last } = this;
    const { speedUp, least, most } = DIGITS_PER_BLOCK;
    const gained = Math.log10(last.residual / residual) / (blocks - last.blocks) || 0;
    const rate = Math.min(Math.max(speedUp * gained, least), most);
    const more = Math.min(Math.log10(residual / TOLERANCE) / rate, blocks / GROWTH_PARTS);
    this.nextCheck += Math.ceil(this.pencil.size < CHEAP_CHECK.size ? more : more / CHEAP_CHECK.oftener);
    this.last = { blocks, residual };
    return this.iterate();
  }

  /** Some of the last approximations with their vectors, in the unknowns of D. */
  withVectors(found: Approximation[]) {
    return this.basis.vectors(found).map((vector, i) => ({ ...found[i], vector }));
  }

  private iterate(): Approximation[] | undefined {
    do {
      if (this.isFull || !this.basis.extend()) return undefined;
    } while (++this.blocks < Math.min(this.nextCheck, this.mostBlocks));
    // An eigenvalue θ of K⁻¹M is 1/(λ − σ).
    return this.basis
      .ritz()
      .map(({ value, index, residual }) => ({ value, index, residual, offset: 1 / value }))
      .filter(({ offset }) => offset > this.options.floor)
      .sort((a, b) => a.offset - b.offset);
  }
}
