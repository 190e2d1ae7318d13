// For Eigenframe's own packages. Any release may change it.
export { builtChannel } from "./builder/built-channel.js";
export { gaussRule } from "./builder/gauss.js";
export { addStrainStiffness, channelMatrices, type Channel } from "./channel.js";
export { conventionalChannel } from "./conventional.js";
export { SECTION_PROPERTIES } from "./element.js";
export { integralOf, spanningStrains } from "./ends.js";
export { FREEDOMS } from "./energy.js";
export { HarmonicPiece, type Complex, type LineLoads } from "./harmonic.js";
export { accumulationPoint } from "./limit.js";
export { loadedPieces, type LoadedPiece, type Spacing } from "./loaded.js";
export { bucklingPencil, isUniform, partOf, vibrationPencil, type Pencil } from "./pencil.js";
export { breaksOf, sumOfProfiles, valueAt } from "./profile.js";
export { rigidInertia } from "./rigid-inertia.js";
export { channelAreas, solvePencil } from "./solve-pencil.js";
export { interiorTerms, StandIns, type InteriorTerms } from "./stand-in.js";
export type { SeriesPoint } from "./transfer/state-matrix.js";
export { Transfer } from "./transfer/transfer.js";
export { energyFault } from "./validate.js";
