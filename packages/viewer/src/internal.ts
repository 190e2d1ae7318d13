// For Eigenframe's own packages. Any release may change it.
export { shapeBudget } from "./report/pack.js";
