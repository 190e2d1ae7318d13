import type { Shape } from "@eigenframe/modal";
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
  /** Ties the row to its mark on the chart. */
  readonly omega?: number;
}

type Draw = (options: { document: Document; width: number; theme: "light" | "dark" }) => Element;

/** An answer, ready for the page. */
export interface Presentation {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** The row to show until the user picks one. */
  readonly first?: number;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** At full precision, with a row of headings. */
  readonly csv: (string | number)[][];
  readonly chart?: Draw;
  /** A chart that is only for download. */
  readonly sheet?: Draw;
}

export interface View<V extends ViewName> {
  readonly title: string;
  readonly fields: readonly Field[];
  present(answer: Answers[V], outline: Outline): Presentation;
}

export const RANGE: readonly Field[] = [
  { name: "from", label: "From (Hz)" },
  { name: "to", label: "To (Hz)" },
];

export function digits(value: number, count = 7): string {
  if (value === 0) return "0";
  return Math.abs(value) < 1e-3 ? value.toExponential(count - 1) : value.toPrecision(count);
}

export const hertz = (omega: number, count = 5) => `${digits(omega / (2 * Math.PI), count)} Hz`;

export const times = (multiplicity: number | null) =>
  multiplicity && multiplicity > 1 ? `×${multiplicity}` : "";

export const preloadNote = (preload: string | null) =>
  preload === null ? [] : [`Preloaded by "${preload}".`];
