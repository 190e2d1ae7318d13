export { SECTION_PROPERTIES } from "./element.js";
export type {
  ElementType,
  Feedback,
  Material,
  MemberOption,
  MemberProperties,
  Section,
  SectionProperty,
} from "./element.js";
export { FREEDOMS } from "./energy.js";
export type { Coefficient, Energy, Form, Freedom, Quantity, Term } from "./energy.js";
export { stockElements } from "./stock/index.js";
export { addStrainStiffness, channelMatrices, evaluationSize, type Channel } from "./channel.js";
export { bucklingPencil, isUniform, partOf, valueAt, vibrationPencil, type Pencil } from "./pencil.js";
export { channelAreas, solvePencil } from "./solve-pencil.js";
export { interiorTerms, StandIns, type InteriorTerms } from "./stand-in.js";
export type * from "./keys.js";
export { rigidInertia } from "./rigid-inertia.js";
export type { SeriesPoint } from "./transfer/state-matrix.js";
export { Transfer } from "./transfer/transfer.js";
export { gaussRule } from "./builder/gauss.js";
export { brokenLaws } from "./conformance.js";
export { integralOf, spanningStrains } from "./ends.js";
export { accumulationPoint } from "./limit.js";
export { energyFault } from "./validate.js";
export { builtChannel } from "./builder/built-channel.js";
export { conventionalChannel } from "./conventional.js";
export { HarmonicPiece, type Complex, type LineLoads } from "./harmonic.js";
export { loadedPieces, type LoadedPiece, type Spacing } from "./loaded.js";
export { breaksOf, madeFrom } from "./profile.js";
