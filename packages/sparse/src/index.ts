export { analysePattern, type PatternAnalysis } from "./analyse.js";
export { ComplexSparseLdl } from "./complex-sparse-ldl.js";
export { SparseLdl } from "./sparse-ldl.js";
export type { ComplexDeterminant, ElementMatrices, Inertia, Pattern } from "./types.js";
