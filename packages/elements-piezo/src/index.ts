export { wavenumbers, type Wavenumbers } from "./dispersion.js";
export type { PiezoMember, PiezoOptions } from "./layers.js";
export { piezo } from "./piezo.js";
