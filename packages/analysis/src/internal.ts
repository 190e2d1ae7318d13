// For Eigenframe's own packages. Any release may change it. What loads no solver is in base.ts.
export { mergeResults } from "./parts/merge.js";
export { splitJob } from "./parts/split.js";
export { gridSize } from "./sweep/grid.js";
export { checkSweep, solvePoint, type SolvedPoint, type SweepPlan } from "./sweep/point.js";
export { columnsOf } from "./sweep/rows.js";
export { recorder } from "./sweep/sweep.js";
