export type { Mode, ModesOptions, ModesResult, Shape } from "@eigenframe/modal";
export { count, modes, type CountOptions } from "./modes.js";
