export type { Family } from "./families.js";
export { STABILITY_METHODS } from "./result.js";
export type {
  Boundary,
  FloquetRegion,
  Interval,
  StabilityOptions,
  StabilityPoint,
  StabilityResult,
} from "./result.js";
export { stability, tonguesOf } from "./stability.js";
