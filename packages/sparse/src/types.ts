/** Which blocks of unknowns the elements couple. */
export interface Pattern {
  /** Block v holds the unknowns blockStart[v]..blockStart[v+1]−1. It may be empty, or in no element. */
  blockStart: Int32Array;
  /** Element e couples elementBlocks[elementStart[e]..elementStart[e+1]−1], which may repeat. */
  elementStart: Int32Array;
  elementBlocks: Int32Array;
}

/**
 * A symmetric matrix as a sum of element matrices. An unknown past those of the pattern is an inner
 * unknown, which belongs to one element only.
 */
export interface ElementMatrices {
  /** The number of unknowns, inner ones included. */
  size: number;
  /** Element e acts on the k distinct unknowns[start[e]..start[e+1]−1]: inner ones, or its blocks'. */
  start: Int32Array;
  unknowns: Int32Array;
  /** Its full row-major k×k matrix begins at values[valueStart[e]]. */
  valueStart: Int32Array;
  values: Float64Array;
}

export interface Inertia {
  /** The number of negative eigenvalues. */
  negative: number;
  /** Whether a zero column was met. It gets the pivot 1e-30, so that inverse iteration can go on. */
  singular: boolean;
  /** log |det| of the unscaled matrix. */
  logDeterminant: number;
}

/** det = exp(logDeterminant + i·phase), of the unscaled matrix. */
export interface ComplexDeterminant {
  logDeterminant: number;
  /** In [−π, π]. */
  phase: number;
  /** As in `Inertia`. */
  singular: boolean;
}
