// For Eigenframe's own packages. Any release may change it.
export { Arena } from "./arena.js";
/** Products and transposes of small row-major matrices. */
export * as Dense from "./dense.js";
export { SeriesProduct } from "./determinant.js";
export { compileKernel } from "./kernel.js";
/** Products with large matrices that are sums of small blocks. */
export * as Sparse from "./sparse.js";
/** Operations on vectors and on blocks of vectors: sums, combinations, products and orthogonalisation. */
export * as Vectors from "./vectors.js";
