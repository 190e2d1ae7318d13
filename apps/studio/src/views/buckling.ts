import { buckleCsv, buckleVerdict, bucklingCaption, digits } from "@eigenframe/analysis/internal/base";
import type { BucklingMode } from "@eigenframe/dsm";
import { COUNT, numbered, PRECISION, preloadNote, type View } from "./view.js";

const cellsOf = ({ index, factor, multiplicity, kind, member }: BucklingMode) => [
  numbered(index, multiplicity),
  digits(factor, PRECISION),
  member === undefined ? kind : `${kind} of ${member}`,
];

export const buckling: View<"buckling"> = {
  title: "Buckling",
  fields: [{ name: "load", label: "Load case", choices: ({ loads }) => loads }, COUNT],
  present: (result) => ({
    columns: ["Mode", "Load factor", "Kind"],
    rows: result.modes.map((mode) => ({
      cells: cellsOf(mode),
      caption: bucklingCaption(mode, result.load),
      shape: mode.shape,
    })),
    notes: [buckleVerdict(result), ...preloadNote(result.preload)],
    warnings: result.warnings,
    csv: () => buckleCsv(result),
  }),
};
