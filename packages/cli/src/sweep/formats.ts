import type { SweepRecord } from "@eigenframe/analysis";
import { columnsOf, type SweepPlan } from "@eigenframe/analysis/internal";
import { brief, csv, digits } from "@eigenframe/analysis/internal/base";
import type { OutputFlags } from "../flags.js";
import { printable } from "../text/layout.js";

/** How a sweep is printed: a head, and then each point as it comes. */
export interface Format {
  readonly head: string;
  readonly text: (record: SweepRecord) => string;
}

type Cell = string | number;

const WHOLE = new Set(["index", "multiplicity", "count"]);

function shown(column: string, value: number): string {
  if (column === "mac") return value.toFixed(3);
  return WHOLE.has(column) ? String(value) : digits(value);
}

const axisTitles = ({ axes }: SweepPlan) => axes.map(({ name, unit }) => (unit ? `${name} (${unit})` : name));

/** A line for each row. A point with none still gets a line, so that it is not taken for missing. */
function linesOf(
  { rows, error }: SweepRecord,
  columns: string[],
  cell: (column: string, value: number) => Cell,
): Cell[][] {
  if (rows.length === 0) return [[error ? "failed" : "none", ...columns.map(() => "")]];
  return rows.map(({ track, values }) => [
    track,
    ...columns.map((name) => (values[name] === null ? "" : cell(name, values[name]))),
  ]);
}

function csvFormat(plan: SweepPlan): Format {
  const columns = columnsOf(plan.job);
  const text = (record: SweepRecord) => {
    const place = plan.axes.map(({ name }) => record.parameters[name]);
    const lines = linesOf(record, columns, (_, value) => value);
    return csv(lines.map((line) => [...place, ...line, record.error?.message ?? ""]));
  };
  return { head: `${csv([[...axisTitles(plan), "track", ...columns, "failure"]])}\n`, text };
}

/** Lines are printed before later ones are known, so the widths are fixed. */
function tableFormat(plan: SweepPlan): Format {
  const { job, axes } = plan;
  const columns = columnsOf(job);
  const names = job.analysis === "response" ? job.options.at : [];
  const track = Math.max(job.analysis === "stability" ? 20 : 7, ...names.map(({ length }) => length));
  const titles = [...axisTitles(plan), "track", ...columns];
  const least = [
    ...axes.map(() => 10),
    track,
    ...columns.map((name) => (WHOLE.has(name) || name === "mac" ? 5 : 16)),
  ];
  const line = (cells: Cell[]) =>
    cells
      .map((cell, i) => printable(String(cell)).padStart(Math.max(least[i], titles[i].length)))
      .join("  ")
      .trimEnd();
  const text = (record: SweepRecord) => {
    const place = axes.map(({ name }) => brief(record.parameters[name], 8));
    return linesOf(record, columns, shown)
      .map((cells) => line([...place, ...cells]))
      .join("\n");
  };
  return { head: `${line(titles)}\n`, text };
}

export function formatOf(plan: SweepPlan, flags: OutputFlags): Format {
  if (flags.json) return { head: "", text: (record) => JSON.stringify(record) };
  return flags.csv ? csvFormat(plan) : tableFormat(plan);
}
