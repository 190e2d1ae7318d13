export { ModelError } from "./errors.js";
export type { Problem } from "./errors.js";
export type * from "./model.js";
export { parseModel } from "./parse.js";
export type { ParseOptions } from "./parse.js";
export { suggest } from "./suggest.js";
export { decodeText } from "./text/decode.js";
export * from "./structure/index.js";
