// For Eigenframe's own packages. Any release may change it.
export { DEFAULT_FILE } from "./errors.js";
export { massCentre, springPoint, type Joint } from "./structure/joints.js";
export { carried, difference, liveFreedoms } from "./structure/kinematics.js";
export { rigidGroups } from "./structure/rigid-motions.js";
export { Structure, type Attachment } from "./structure/structure.js";
export { suggest } from "./suggest.js";
