import { rootsChart } from "@eigenframe/viewer/charts";
import { digits, hertz, preloadNote, type View } from "./view.js";

export const damped: View<"damped"> = {
  title: "Damped",
  fields: [{ name: "count", label: "How many" }],
  present(result) {
    const { modes, realRoots, certificate, preload, warnings } = result;
    const decayOf = ({ decay, stable }: { decay: number; stable: boolean }) =>
      digits(decay, 5) + (stable ? "" : " (grows)");
    return {
      columns: ["Mode", "f (Hz)", "Damping %", "Decay (1/s)"],
      rows: [
        ...modes.map((mode) => ({
          cells: [String(mode.index), digits(mode.hz), digits(100 * mode.dampingRatio, 4), decayOf(mode)],
          caption: "",
          omega: mode.omega,
        })),
        ...realRoots.map((root) => ({ cells: ["real", "0", "", decayOf(root)], caption: "" })),
      ],
      notes: [
        "Damped shapes are not drawn. The Modes view has the undamped ones.",
        `No other root lies below ${hertz(certificate.omega)} with a decay under ${digits(certificate.decay, 4)} 1/s.`,
        ...preloadNote(preload),
      ],
      warnings,
      csv: [
        ["index", "hz", "omega", "decay", "dampingRatio", "multiplicity"],
        ...modes.map((mode) => [
          mode.index,
          mode.hz,
          mode.omega,
          mode.decay,
          mode.dampingRatio,
          mode.multiplicity,
        ]),
        ...realRoots.map(({ decay, multiplicity }) => ["", 0, 0, decay, "", multiplicity]),
      ],
      chart: (options) => rootsChart(result, options),
    };
  },
};
