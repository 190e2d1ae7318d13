export type { Imported, ImportOptions } from "./imported.js";
