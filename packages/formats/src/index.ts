export type { Format } from "./detect.js";
export type { ImportOptions } from "./imported.js";
export { readAnyModel, type Read, type ReadOptions } from "./read.js";
