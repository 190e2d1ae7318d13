// For Eigenframe's own packages. Any release may change it.
export { uffMergesFrequencies } from "./out/uff-frequencies.js";
