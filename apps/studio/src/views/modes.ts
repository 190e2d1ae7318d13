import {
  axesOf,
  digits,
  massColumns,
  massNote,
  modeCaption,
  modesCsv,
  modesVerdict,
} from "@eigenframe/analysis/internal/base";
import type { Mode } from "@eigenframe/modal";
import { modeSheet } from "@eigenframe/viewer/charts";
import { MODE_RANGE, numbered, PRECISION, preloadNote, type Row, type View } from "./view.js";

export const MODE_COLUMNS = ["Mode", "f (Hz)", "ω (rad/s)"];

export function modeRow(mode: Mode, more: readonly string[]): Row {
  const { index, omega, hz, kind, multiplicity, shape } = mode;
  const name = kind === "elastic" ? numbered(index, multiplicity) : `${index} (${kind})`;
  return {
    cells: [name, digits(hz, PRECISION), digits(omega, PRECISION), ...more],
    caption: modeCaption(mode),
    shape,
  };
}

export const modes: View<"modes"> = {
  title: "Modes",
  fields: [
    ...MODE_RANGE,
    { name: "method", label: "Method", choices: () => ["Dynamic stiffness", "Transfer matrices"] },
  ],
  present(result, { scene }) {
    const { modes, totalMass, preload, warnings } = result;
    const masses = massColumns(totalMass, scene.dimensions);
    const shares = (mode: Mode) => masses.map(({ cell }) => cell(mode));
    const rows = modes.map((mode) => modeRow(mode, shares(mode)));
    const tiles = rows.flatMap(({ caption, shape }) => (shape ? { label: caption, shape } : []));
    return {
      columns: [...MODE_COLUMNS, ...axesOf(masses.length)],
      rows,
      first: modes.findIndex(({ kind }) => kind === "elastic"),
      notes: [modesVerdict(result), massNote(result), ...preloadNote(preload)].filter(Boolean),
      warnings,
      csv: () => modesCsv(result, scene.dimensions),
      sheet: (options) => modeSheet(scene, tiles, options),
    };
  },
};
