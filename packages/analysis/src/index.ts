export { SEARCHES } from "@eigenframe/tmm";
export { METHODS, modes, type MethodMode, type MethodOptions, type MethodResult } from "./modes.js";
export { scan, type ScanOptions, type ScanPoint, type ScanResult } from "./scan.js";
