// What needs no solver. A bundler keeps all that an entry exports together, so a quick start needs this second one.
export { modesBy } from "./by-method.js";
export { csv } from "./csv.js";
export { failureOf, type Failure } from "./failure.js";
export { METHODS, SEARCHES, type MethodMode, type MethodOptions, type MethodResult } from "./methods.js";
export { mostParts } from "./parts/most-parts.js";
