export type { Mode, ModesOptions, ModesResult, Shape } from "@eigenframe/modal";
export { count, dynamicStiffness, type CountOptions } from "./count.js";
export { modes } from "./modes.js";
