import type { Mode } from "@eigenframe/modal";
import { modeSheet } from "@eigenframe/viewer/charts";
import { digits, hertz, preloadNote, times, type Row, type View } from "./view.js";

export function modeRow({ index, omega, hz, kind, multiplicity, shape }: Mode, more: readonly string[]): Row {
  const remark = kind === "elastic" ? times(multiplicity) : kind;
  return {
    cells: [remark ? `${index} (${remark})` : String(index), digits(hz), digits(omega), ...more],
    caption: `Mode ${index}: ${kind === "elastic" ? hertz(omega) : kind}`,
    shape,
    omega,
  };
}

export const modes: View<"modes"> = {
  title: "Modes",
  fields: [
    { name: "count", label: "How many" },
    { name: "from", label: "From (Hz)" },
    { name: "method", label: "Method", choices: () => ["Dynamic stiffness", "Transfer matrices"] },
  ],
  present(result, { scene }) {
    const { modes, certificate, totalMass, preload, warnings } = result;
    const axes = (["x", "y", "z"] as const).slice(0, scene.dimensions);
    const shares = ({ effectiveMass }: Mode) =>
      axes.map((axis) => ((100 * effectiveMass[axis]) / totalMass || 0).toFixed(1));
    const rows = modes.map((mode) => modeRow(mode, shares(mode)));
    return {
      columns: ["Mode", "f (Hz)", "ω (rad/s)", ...axes.map((axis) => `${axis} %`)],
      rows,
      first: modes.findIndex(({ kind }) => kind === "elastic"),
      notes: [
        ...(certificate
          ? [`None is missed: the count below ${hertz(certificate.omega)} is exactly ${certificate.count}.`]
          : []),
        "Percentages are effective mass, as a share of the total.",
        ...preloadNote(preload),
      ],
      warnings,
      csv: [
        [
          "index",
          "hz",
          "omega",
          "multiplicity",
          "kind",
          "error",
          ...axes.map((axis) => `effectiveMass.${axis}`),
        ],
        ...modes.map(({ index, hz, omega, multiplicity, kind, error, effectiveMass }) => [
          index,
          hz,
          omega,
          multiplicity,
          kind,
          error,
          ...axes.map((axis) => effectiveMass[axis]),
        ]),
      ],
      sheet: (options) =>
        modeSheet(
          scene,
          rows.flatMap(({ caption, shape }) => (shape ? [{ label: caption, shape }] : [])),
          options,
        ),
    };
  },
};
