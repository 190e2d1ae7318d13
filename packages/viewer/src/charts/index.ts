export { countChart, type CountPoint } from "./count.js";
export { dispersionChart, type DispersionPoint } from "./dispersion.js";
export type { ChartOptions } from "./figure.js";
export { responseChart } from "./response.js";
export { rootsChart } from "./roots.js";
export { scanChart, type ScanRoot } from "./scan.js";
export { modeSheet, type LabelledShape } from "./sheet.js";
export { stabilityChart } from "./stability.js";
export { sweepChart, type SweepChartOptions } from "./sweep.js";
