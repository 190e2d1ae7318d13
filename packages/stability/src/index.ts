export { LimitError } from "@eigenframe/linalg";
export { RequestError } from "@eigenframe/modal";
export { NoAnswerError } from "@eigenframe/roots";
export type { Family } from "./families.js";
export type {
  Boundary,
  FloquetRegion,
  Interval,
  StabilityOptions,
  StabilityPoint,
  StabilityResult,
} from "./result.js";
export { stability } from "./stability.js";
