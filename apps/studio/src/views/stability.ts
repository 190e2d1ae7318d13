import { digits, stabilityCsv } from "@eigenframe/analysis/internal/base";
import { stabilityChart } from "@eigenframe/viewer/charts";
import { preloadNote, RANGE, type View } from "./view.js";

export const stability: View<"stability"> = {
  title: "Stability",
  fields: [
    { name: "load", label: "Pulsating load", choices: ({ loads }) => loads },
    { name: "amplitude", label: "Up to amplitude", hint: "The largest factor on the pulsating load" },
    { name: "steady", label: "Steady load", choices: ({ loads }) => ["", ...loads] },
    { name: "ratio", label: "Steady ratio", hint: "If given, the steady load is this times the amplitude" },
    ...RANGE,
  ],
  present({ chart, modes }) {
    const { tongues, preload, warnings } = chart;
    const rows = tongues.flatMap(({ mode, order, intervals }) =>
      intervals.slice(-1).map(({ amplitude, from, to }) => ({
        cells: [String(mode), String(order), digits(amplitude, 3), digits(from.hz, 5), digits(to.hz, 5)],
        caption: `Mode ${mode}, without these loads`,
        shape: modes.find(({ index }) => index === mode)?.shape,
      })),
    );
    return {
      columns: ["Mode", "Order", "Amplitude", "From (Hz)", "To (Hz)"],
      rows,
      notes: [
        rows.length
          ? "Motion grows in the shaded tongues. Each row is a tongue at its largest amplitude."
          : "No tongue lies in this range.",
        "The Floquet check, which finds combination resonances, needs the command line.",
        ...preloadNote(preload),
      ],
      warnings,
      csv: () => stabilityCsv(chart),
      chart: (options) => stabilityChart(chart, options),
    };
  },
};
