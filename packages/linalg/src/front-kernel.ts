type Substitution = (
  x: number,
  width: number,
  front: number,
  order: number,
  pivots: number,
  labels: number,
  work: number,
) => void;

/**
 * All the arithmetic of a multifrontal LDLᵀ, on addresses in an arena.
 *
 * A front is an order×order array whose upper triangle holds a symmetric matrix. `labels` lists the
 * unknown of each row and `positions` gives the row of each unknown: these two are offsets into
 * `Arena.i32`, and every other address is an offset into `Arena.f64`.
 */
export interface FrontKernel {
  /** The doubles of `work` needed to assemble and eliminate a front. */
  workSize(order: number): number;
  clearFront(front: number, order: number): void;
  /** Adds S·A·S, for a full count×count matrix A and S = diag(scales) indexed by unknown. */
  addElement(
    front: number,
    order: number,
    positions: number,
    labels: number,
    values: number,
    count: number,
    scales: number,
    work: number,
  ): void;
  /** Adds a triangle written by `packContribution`. */
  addContribution(
    front: number,
    order: number,
    positions: number,
    labels: number,
    values: number,
    count: number,
    work: number,
  ): void;
  /**
   * Eliminates those of the first `summed` unknowns that give stable pivots (all, if summed = order),
   * moves them and their labels to the top, and tallies them. Their rows become the factor.
   * Returns their number, or −1 if an entry is not finite.
   */
  eliminate(front: number, order: number, summed: number, labels: number, work: number): number;
  /** Writes the upper triangle of the Schur complement, row after row. */
  packContribution(packed: number, front: number, order: number, pivots: number): void;
  /** This front's part of X = D⁻¹L⁻¹X; `work` holds order·width entries. */
  forward: Substitution;
  /** This front's part of X = L⁻ᵀX; `work` holds order·width entries. */
  backward: Substitution;
  /** Starts the tally that the methods below correct and read. */
  resetInertia(): void;
  /** Divides the determinant by det(S)². */
  unscaleDeterminant(scales: number, count: number): void;
  /** 1 if a zero column was given the pivot 1e-30, else 0. */
  metZeroPivot(): number;
  /** log |det|. */
  logDeterminant(): number;
}

export interface RealFrontKernel extends FrontKernel {
  negativePivots(): number;
  /**
   * Moves an eliminated front down to `panels`, in a layout for quicker solves, and returns its new end. `work` holds
   * 4·order. From then on the two below take the place of `forward` and `backward`.
   */
  packFactor(panels: number, front: number, order: number, pivots: number, work: number): number;
  forwardPacked: Substitution;
  backwardPacked: Substitution;
}

/**
 * For complex symmetric matrices. Entries are pairs (re, im) and scales are real. Orders, counts and widths
 * count entries, whereas addresses still count doubles.
 */
export interface ComplexFrontKernel extends FrontKernel {
  /** arg det, in [−π, π]. */
  phase(): number;
}
