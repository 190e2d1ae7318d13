// For Eigenframe's own packages. Any release may change it.
export { modesBy } from "./by-method.js";
export { csv } from "./csv.js";
export { failureOf } from "./failure.js";
export { METHODS, SEARCHES } from "./methods.js";
export { mergeResults } from "./parts/merge.js";
export { mostParts } from "./parts/most-parts.js";
export { splitJob } from "./parts/split.js";
export { gridSize } from "./sweep/grid.js";
export { checkSweep, solvePoint, type SolvedPoint, type SweepPlan } from "./sweep/point.js";
export { columnsOf } from "./sweep/rows.js";
export { recorder } from "./sweep/sweep.js";
