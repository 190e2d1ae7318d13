export { modesUff } from "./uff-modes.js";
export { responseUff, uffMergesFrequencies, type Excitation, type Responses } from "./uff-response.js";
export { bucklingVtk, modesVtk } from "./vtk.js";
