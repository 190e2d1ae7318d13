export { countBelow, probeNear } from "./counted/probe.js";
export type {
  Batch,
  CountedProblem,
  Measure,
  Probe,
  Root,
  ShiftedPencil,
  SmoothView,
} from "./counted/problem.js";
export { countedRoots, rootsBetween } from "./counted/search.js";
export { addScaled, combine, crossProducts, normalise, randomVectors } from "./counted/vectors.js";
export { runs } from "./runs.js";
export { NoAnswerError } from "./no-answer.js";
export { determinant, Series } from "@eigenframe/linalg";
export { allRoots, rootsCounted } from "./analytic/all-roots.js";
export { bisectionRoots } from "./analytic/bisection.js";
export { derivativeRoots, type Criteria, type MultipleRoot } from "./analytic/derivative.js";
export { expand, pointClearOfRoots, type Analytic, type Range, type Scan } from "./analytic/function.js";
export { resaRoots } from "./analytic/resa.js";
export { countRoots } from "./analytic/winding.js";
export { finishRoot, ritzPairs } from "./counted/vectors.js";
export { rootsInBox, type Box, type ComplexProblem, type ComplexRoot } from "./complex/box-search.js";
export { successiveLinearProblems, type Iteration } from "./counted/successive.js";
