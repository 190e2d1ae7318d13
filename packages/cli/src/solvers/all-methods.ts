export { modes, scan } from "@eigenframe/analysis";
