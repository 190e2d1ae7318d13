export type { Mode, ModesOptions, ModesResult, Shape } from "@eigenframe/modal";
export { count, dynamicStiffness, type CountOptions } from "./count.js";
export { modes } from "./modes.js";
export { buckle, type BuckleOptions, type BuckleResult, type BucklingMode } from "./buckle.js";
export { statics } from "./statics/statics.js";
export { dampedModes, type DampedMode, type DampedOptions, type DampedResult } from "./harmonic/damped.js";
export {
  response,
  type ResponseOptions,
  type ResponsePoint,
  type ResponseResult,
} from "./harmonic/response.js";
export { iteratedModes, type IteratedResult } from "./iterate.js";
export { meshModes, type MeshOptions } from "./mesh.js";
export { meshSpectrum } from "./mesh.js";
export { rootsBelow, spectrumOf } from "./spectrum.js";
export { System } from "./system.js";
export { stableSystem } from "./vibration.js";
export type { View } from "./view.js";
