export { structureSvg, type Look, type StructureOptions } from "./picture/svg.js";
export type { Theme } from "./picture/theme.js";
export { sceneOf, type Scene } from "./scene.js";
