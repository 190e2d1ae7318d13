// For Eigenframe's own packages. Any release may change it.
export { characteristicWith } from "./characteristic.js";
export { modesWith } from "./modes.js";
