// For Eigenframe's own packages. Any release may change it.
export { STABILITY_METHODS } from "./request.js";
export { tonguesOf } from "./tongues.js";
