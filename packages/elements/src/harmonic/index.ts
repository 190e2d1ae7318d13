export { Gyroscopic } from "./gyroscopic.js";
export { lean } from "../builder/lean.js";
export { SeriesTable } from "./series-table.js";
export { HarmonicSubElement as SubElement } from "./sub-element.js";
