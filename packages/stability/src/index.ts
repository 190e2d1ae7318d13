export { LimitError } from "@eigenframe/linalg";
export { RequestError } from "@eigenframe/modal";
export { NoAnswerError } from "@eigenframe/roots";
export type { Family } from "./families.js";
export type { StabilityMethod, StabilityOptions } from "./request.js";
export type {
  Boundary,
  FloquetRegion,
  Frequency,
  Interval,
  StabilityPoint,
  StabilityResult,
  Tongue,
  TongueLabel,
} from "./result.js";
export { stability } from "./stability.js";
