import { scanChart } from "@eigenframe/viewer/charts";
import { modeRow } from "./modes.js";
import { preloadNote, RANGE, type View } from "./view.js";

export const determinant: View<"determinant"> = {
  title: "Determinant",
  fields: [...RANGE, { name: "order", label: "Derivatives" }, { name: "points", label: "Points" }],
  present: ({ scan, modes }) => ({
    columns: ["Mode", "f (Hz)", "ω (rad/s)", "Root"],
    rows: modes.map((mode) => modeRow(mode, [mode.multiplicity % 2 ? "odd" : "even"])),
    first: modes.findIndex(({ kind }) => kind === "elastic"),
    notes: [
      "Δ keeps its sign at an even root, so a search for changes of sign misses it. The count does not.",
      ...preloadNote(scan.preload),
    ],
    warnings: [],
    csv: [
      ["hz", "omega", ...scan.points[0].transfer.map((_, k) => `transfer${k}`), "stiffness", "count"],
      ...scan.points.map(({ hz, omega, transfer, stiffness, count }) => [
        hz,
        omega,
        ...transfer,
        stiffness,
        count,
      ]),
    ],
    chart: (options) => scanChart(scan, modes, options),
  }),
};
