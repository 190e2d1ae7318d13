export { Lump, rowsOf, Span, type Component } from "./component.js";
export {
  armParts,
  bucklingFrame,
  spansOf,
  steadyForce,
  vibrationFrame,
  type Frame,
  type Limit,
  type LoadState,
  type Part,
} from "./frame.js";
export { Layout, type Cuts } from "./layout.js";
export { massProperties } from "./mass.js";
export { Operator } from "./operator.js";
export { analyseBlocks, unitScale } from "./pattern.js";
export {
  checkFrequency,
  checkShapePoints,
  checkWhole,
  modesRequest,
  Monitor,
  MOST_MODES,
  RequestError,
  type ModesRequest,
} from "./request.js";
export type {
  AnalysisOptions,
  Certificate,
  Control,
  Directions,
  Mode,
  ModesOptions,
  ModesResult,
  Progress,
} from "./result.js";
export { accuracyWarnings, withPositiveSign } from "./rows.js";
export { select, type Selection, type Wanted } from "./select.js";
export { FORCES, resample, shapeOf, type Force, type MemberShape, type Shape } from "./shape.js";
export { summarise, type Summary } from "./summary.js";
export { findFreeMotions, findZeroModes, type FreeMotions, type ZeroModes } from "./zero/zero-modes.js";
export { numberOfRoots, pieceStiffness, scalesOf } from "./scales.js";
export {
  buckled,
  certified,
  checkBelowLimit,
  checkExpected,
  dampingOf,
  mayBeUnstable,
  solveModes,
  vibrationOf,
  type Spectrum,
  type Vibration,
} from "./solve-modes.js";
export { grounded, holding } from "./zero/hold.js";
export { loadCase, preloadOf, type Statics } from "./preload.js";
export { explode } from "./explode.js";
export { kernelWithin, pivotUnknowns } from "./zero/subspace.js";
export { LimitError } from "@eigenframe/linalg";
