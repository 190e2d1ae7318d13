export { ComplexLu } from "./complex-lu.js";
export { DenseLdl } from "./dense-ldl.js";
export { determinant } from "./determinant.js";
export { definiteEigen, type Eigensystem, symmetricEigen } from "./eigen.js";
export { LimitError } from "./limit-error.js";
export { nullSpace } from "./null-space.js";
export { Series } from "./series.js";
