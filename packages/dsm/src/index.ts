export type { Mode, ModesOptions, ModesResult, Shape } from "@eigenframe/modal";
export { count, dynamicStiffness, type CountOptions } from "./count.js";
export { modes } from "./modes.js";
export { buckle, type BuckleOptions, type BuckleResult, type BucklingMode } from "./buckle.js";
export { statics } from "./statics/statics.js";
