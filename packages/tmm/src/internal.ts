// For Eigenframe's own packages. Any release may change it.
export { characteristicWith } from "./characteristic.js";
export { modesWith, SEARCHES } from "./modes.js";
