export type { Imported, ImportOptions } from "./imported.js";
export { detectFormat, type Format } from "./detect.js";
export { readAnyModel, type Read, type ReadOptions } from "./read.js";
export { writeModel, type Written } from "./write.js";
export { importFrame3dd } from "./frame3dd/index.js";
export { importNastran } from "./nastran/index.js";
