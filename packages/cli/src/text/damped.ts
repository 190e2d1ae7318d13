import {
  dampedVerdict,
  digits,
  ERROR_COLUMN,
  FREQUENCY_COLUMNS,
  INDEX_COLUMN,
  multiplicityNote,
  type Column,
} from "@eigenframe/analysis/internal/base";
import type { DampedMode, DampedResult, RealRoot } from "@eigenframe/dsm";
import type { Model } from "@eigenframe/model";
import { heading, paragraphs, table } from "./layout.js";

const NOTE_COLUMN: Column<RealRoot> = {
  title: "",
  cell: ({ stable, multiplicity }) =>
    [!stable && "UNSTABLE", multiplicityNote(multiplicity)].filter(Boolean).join(", "),
  text: true,
};

const MODE_COLUMNS: Column<DampedMode>[] = [
  INDEX_COLUMN,
  ...FREQUENCY_COLUMNS,
  { title: "decay (1/s)", cell: ({ decay }) => digits(decay, 7) },
  { title: "damping ratio", cell: ({ dampingRatio }) => digits(dampingRatio, 5) },
  ERROR_COLUMN,
  NOTE_COLUMN,
];

const REAL_COLUMNS: Column<RealRoot>[] = [
  { title: "real roots: decay (1/s)", cell: ({ decay }) => digits(decay) },
  ERROR_COLUMN,
  NOTE_COLUMN,
];

export function dampedText(model: Model, result: DampedResult): string {
  const { modes, realRoots, stable } = result;
  return paragraphs(
    heading(model, result),
    !stable && "UNSTABLE: the structure has a free motion that grows.",
    modes.length > 0 ? table(modes, MODE_COLUMNS) : "No root oscillates in this range.",
    realRoots.length > 0 && table(realRoots, REAL_COLUMNS),
    dampedVerdict(result),
  );
}
