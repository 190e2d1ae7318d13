export { massCentre, springPoint, type Joint } from "./joints.js";
export { carried, difference, liveFreedoms } from "./kinematics.js";
export { rigidGroups } from "./rigid-motions.js";
export { Structure, type Attachment } from "./structure.js";
