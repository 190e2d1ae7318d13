import type { MethodResult } from "@eigenframe/analysis";
import {
  digits,
  INDEX_COLUMN,
  massNote,
  modeColumns,
  modesVerdict,
  rowsCsv,
} from "@eigenframe/analysis/internal/base";
import { dampingOf } from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { heading, lines, paragraphs, table } from "./layout.js";
import { shapeText } from "./shape.js";

const historyTable = ({ history = [] }: MethodResult) =>
  table(history, [
    INDEX_COLUMN,
    { title: "trial ω (rad/s)", cell: ({ trial }) => digits(trial, 9) },
    { title: "gives", cell: ({ omega }) => (omega === null ? "none in range" : digits(omega, 9)) },
  ]);

export const historyCsv = ({ history = [] }: MethodResult): string =>
  rowsCsv(
    ["mode", "trial", "omega"],
    history.map(({ index, trial, omega }) => ({ mode: index, trial, omega })),
  );

export function modesText(model: Model, result: MethodResult, withHistory = false): string {
  const { modes } = result;
  return paragraphs(
    heading(model, result),
    modes.length > 0 ? table(modes, modeColumns(result, model.dimensions)) : "No mode lies in this range.",
    lines(
      modesVerdict(result),
      massNote(result),
      dampingOf(model).length > 0 && "For the damped modes, add --damped.",
    ),
    withHistory && historyTable(result),
    ...modes.map(
      ({ index, hz, shape }) =>
        shape && paragraphs(`Mode ${index} at ${digits(hz)} Hz, of unit modal mass`, shapeText(model, shape)),
    ),
  );
}
