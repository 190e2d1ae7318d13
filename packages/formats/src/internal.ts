// For Eigenframe's own packages. Any release may change it.
export { detectFormat } from "./detect.js";
export { importFrame3dd } from "./frame3dd/index.js";
export type { Imported } from "./imported.js";
export { importNastran } from "./nastran/index.js";
export { writeModel, type Written } from "./write.js";
