import { scanCsv } from "@eigenframe/analysis/internal/base";
import { scanChart } from "@eigenframe/viewer/charts";
import { MODE_COLUMNS, modeRow } from "./modes.js";
import { preloadNote, RANGE, type View } from "./view.js";

export const determinant: View<"determinant"> = {
  title: "Determinant",
  fields: [...RANGE, { name: "order", label: "Derivatives" }, { name: "points", label: "Points" }],
  present: ({ scan, modes }) => ({
    columns: [...MODE_COLUMNS, "Root"],
    rows: modes.map((mode) => modeRow(mode, [mode.multiplicity % 2 ? "odd" : "even"])),
    first: modes.findIndex(({ kind }) => kind === "elastic"),
    notes: [
      "Δ keeps its sign at an even root, so a search for changes of sign misses it. The count does not.",
      ...preloadNote(scan.preload),
    ],
    warnings: scan.warnings,
    csv: () => scanCsv(scan),
    chart: (options) => scanChart(scan, modes, options),
  }),
};
