// For Eigenframe's own packages. Any release may change it.
export { STABILITY_METHODS } from "./result.js";
export { tonguesOf } from "./stability.js";
