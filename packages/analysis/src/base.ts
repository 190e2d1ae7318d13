// For Eigenframe's own packages, as internal.ts is. Nothing here loads a solver, so the CLI can import it at its start.
export { modesBy } from "./by-method.js";
export { csv } from "./csv.js";
export { failureOf } from "./failure.js";
export { METHODS, SEARCHES } from "./methods.js";
export { mostParts } from "./parts/most-parts.js";
