export type { Motion } from "./drawing/motion.js";
export { structureSvg, type StructureOptions } from "./picture/svg.js";
export type { Theme } from "./picture/theme.js";
export { sceneOf, type Scene } from "./scene.js";
