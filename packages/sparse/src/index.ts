export { analyse, type Analysis } from "./analyse.js";
export { SparseLdl } from "./sparse-ldl.js";
export type { ElementMatrices, Inertia, Pattern } from "./types.js";
