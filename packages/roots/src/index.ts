export { determinant, Series } from "@eigenframe/linalg";
export { allRoots } from "./analytic/all-roots.js";
export { bisectionRoots } from "./analytic/bisection.js";
export { derivativeRoots, type Criteria, type MultipleRoot } from "./analytic/derivative.js";
export type { Analytic } from "./analytic/function.js";
export type { SearchRange, SteppedRange } from "./analytic/range.js";
export { resaRoots } from "./analytic/resa.js";
export { countRoots } from "./analytic/winding.js";
export { NoAnswerError } from "./no-answer.js";
