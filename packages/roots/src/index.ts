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
export { countedRoots } from "./counted/search.js";
export { addScaled, combine, crossProducts, normalise, randomVectors } from "./counted/vectors.js";
export { runs } from "./counted/window.js";
export { NoAnswerError } from "./no-answer.js";
