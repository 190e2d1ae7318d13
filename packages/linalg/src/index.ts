export { Arena, type Triplets } from "./arena.js";
export { dot, identity, multiply, multiplyTransposed, transpose } from "./dense.js";
export { DenseLdl } from "./dense-ldl.js";
export { definiteEigen, type Eigensystem, symmetricEigen } from "./eigen.js";
export type { FrontKernel } from "./front-kernel.js";
export { nullSpace } from "./null-space.js";
export { seededRandom } from "./random.js";
