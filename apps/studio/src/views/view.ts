import type { Shape } from "@eigenframe/modal";
import type { ChartOptions } from "@eigenframe/viewer/charts";
import type { Answers, Outline, ViewName } from "../protocol.js";

export interface Field {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  readonly wide?: boolean;
  readonly choices?: (outline: Outline) => readonly string[];
}

export interface Row {
  readonly cells: readonly string[];
  /** Of the shape that a click on the row shows. */
  readonly caption: string;
  readonly shape?: Shape;
  /** Of a peak: it ties the row to its mark on the chart. */
  readonly omega?: number;
}

type Draw = (options: ChartOptions) => Element;

/** An answer, ready for the page. */
export interface Presentation {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** The row to show until the user picks one. */
  readonly first?: number;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** What the command line prints with --csv. */
  readonly csv: () => string;
  readonly chart?: Draw;
  /** A chart that is only for download. */
  readonly sheet?: Draw;
}

export interface View<V extends ViewName> {
  readonly title: string;
  readonly fields: readonly Field[];
  present(answer: Answers[V], outline: Outline): Presentation;
}

/** The significant digits of a table's main values. */
export const PRECISION = 7;

const FROM: Field = { name: "from", label: "From (Hz)" };
export const COUNT: Field = { name: "count", label: "How many" };
export const RANGE: readonly Field[] = [FROM, { name: "to", label: "To (Hz)" }];
export const MODE_RANGE: readonly Field[] = [
  COUNT,
  FROM,
  { name: "below", label: "Below (Hz)", hint: "All the modes below this, in place of a count" },
];

/** A row's number, with its multiplicity. */
export const numbered = (index: number, multiplicity: number | null) =>
  multiplicity && multiplicity > 1 ? `${index} (×${multiplicity})` : String(index);

export const preloadNote = (preload: string | null) =>
  preload === null ? [] : [`Preloaded by "${preload}".`];
