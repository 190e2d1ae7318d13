import { dampedCsv, dampedVerdict, digits } from "@eigenframe/analysis/internal/base";
import type { DampedMode, RealRoot } from "@eigenframe/dsm";
import { rootsChart } from "@eigenframe/viewer/charts";
import { MODE_RANGE, numbered, PRECISION, preloadNote, type View } from "./view.js";

const decayOf = ({ decay, stable }: RealRoot) => digits(decay, 5) + (stable ? "" : " (grows)");

const modeCells = (mode: DampedMode) => [
  numbered(mode.index, mode.multiplicity),
  digits(mode.hz, PRECISION),
  digits(100 * mode.dampingRatio, 4),
  decayOf(mode),
];

const realCells = (root: RealRoot) => ["real", "0", "", decayOf(root)];

export const damped: View<"damped"> = {
  title: "Damped",
  fields: MODE_RANGE,
  present: (result) => ({
    columns: ["Mode", "f (Hz)", "Damping %", "Decay (1/s)"],
    rows: [...result.modes.map(modeCells), ...result.realRoots.map(realCells)].map((cells) => ({
      cells,
      caption: "",
    })),
    notes: [
      "Damped shapes are not drawn. The Modes view has the undamped ones.",
      dampedVerdict(result),
      ...preloadNote(result.preload),
    ],
    warnings: result.warnings,
    csv: () => dampedCsv(result),
    chart: (options) => rootsChart(result, options),
  }),
};
