export type { Format } from "./detect.js";
export { readAnyModel, type ReadOptions, type ReadResult } from "./read.js";
