export type { Format } from "./detect.js";
export type { ImportOptions } from "./imported.js";
export { readAnyModel, type ReadOptions, type ReadResult } from "./read.js";
