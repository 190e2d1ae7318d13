import type { Mode } from "@eigenframe/modal";
import { toHertz } from "@eigenframe/modal/internal";
import type { MethodMode } from "../methods.js";
import { axesOf, digits } from "./numbers.js";

/** Of a table for a person to read. */
export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  /** Text is aligned left, and numbers right. */
  readonly text?: boolean;
}

export const INDEX_COLUMN: Column<{ index: number }> = { title: "mode", cell: ({ index }) => String(index) };

export const FREQUENCY_COLUMNS: readonly Column<{ hz: number; omega: number }>[] = [
  { title: "f (Hz)", cell: ({ hz }) => digits(hz) },
  { title: "ω (rad/s)", cell: ({ omega }) => digits(omega) },
];

export const ERROR_COLUMN: Column<{ error: number }> = {
  title: "error",
  cell: ({ error }) => (error > 0 ? error.toExponential(0) : "0"),
};

const LAMBDA_COLUMN: Column<MethodMode> = { title: "λ", cell: ({ lambda = 0 }) => digits(lambda) };

const MESH_COLUMNS: readonly Column<MethodMode>[] = [
  {
    title: "exact f (Hz)",
    cell: ({ exactOmega }) => (exactOmega === undefined ? "" : digits(toHertz(exactOmega))),
  },
  { title: "mesh error", cell: ({ meshError }) => (meshError ? meshError.toExponential(2) : "") },
];

export const multiplicityNote = (multiplicity: number): string =>
  multiplicity > 1 ? `multiplicity ${multiplicity}` : "";

function note({ kind, multiplicity }: Mode): string {
  if (kind === "elastic") return multiplicityNote(multiplicity);
  return kind === "mechanism" ? "mechanism" : "rigid-body mode";
}

/** Effective masses, as shares of the total. A model with no mass has none. */
export const massColumns = (totalMass: number, dimensions: number): Column<Mode>[] =>
  axesOf(totalMass > 0 ? dimensions : 0).map((axis) => ({
    title: `mass ${axis}`,
    cell: ({ effectiveMass }) => `${((100 * effectiveMass[axis]) / totalMass).toFixed(1)}%`,
  }));

export function modeColumns(
  { modes, totalMass, method }: { modes: readonly MethodMode[]; totalMass: number; method?: string },
  dimensions: number,
): Column<MethodMode>[] {
  return [
    INDEX_COLUMN,
    ...FREQUENCY_COLUMNS,
    ...(modes.at(0)?.lambda === undefined ? [] : [LAMBDA_COLUMN]),
    ...(method === "fem" ? MESH_COLUMNS : [ERROR_COLUMN]),
    ...massColumns(totalMass, dimensions),
    ...(modes.some(note) ? [{ title: "", cell: note, text: true }] : []),
  ];
}
