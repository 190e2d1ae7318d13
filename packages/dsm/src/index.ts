export { LimitError } from "@eigenframe/linalg";
export { RequestError } from "@eigenframe/modal";
export { NoAnswerError } from "@eigenframe/roots";
export type { Mode, ModesOptions, ModesResult, Shape } from "@eigenframe/modal";
export { buckle, type BuckleOptions, type BuckleResult, type BucklingMode } from "./buckling/buckle.js";
export { check, type CheckedMember, type CheckResult } from "./check.js";
export { count, type CountOptions, type CountResult } from "./count.js";
export {
  dampedModes,
  type DampedMode,
  type DampedOptions,
  type DampedResult,
  type RealRoot,
} from "./harmonic/damped.js";
export {
  response,
  type ResponseOptions,
  type ResponsePoint,
  type ResponseResult,
} from "./harmonic/response.js";
export { modes } from "./modes.js";
