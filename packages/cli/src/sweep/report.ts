import type { SweepRecord } from "@eigenframe/analysis";
import { columnsOf, recorder, type SolvedPoint, type SweepPlan } from "@eigenframe/analysis/internal";
import { csv } from "@eigenframe/analysis/internal/base";
import { RequestError } from "@eigenframe/modal";
import { NoAnswerError } from "@eigenframe/roots";
import { brief, digits, plural, printable } from "../format.js";
import { warn } from "../output.js";
import type { Plotter } from "../plot/plot.js";

export interface FormatFlags {
  json?: boolean;
  csv?: boolean;
  plot?: string;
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

function csvFormat(plan: SweepPlan) {
  const columns = columnsOf(plan.job);
  const text = (record: SweepRecord) => {
    const place = plan.axes.map(({ name }) => record.parameters[name]);
    const lines = linesOf(record, columns, (_, value) => value);
    return csv(lines.map((line) => [...place, ...line, record.error?.message ?? ""]));
  };
  return { head: `${csv([[...axisTitles(plan), "track", ...columns, "failure"]])}\n`, text };
}

/** Lines are printed before later ones are known, so the widths are fixed. */
function tableFormat(plan: SweepPlan) {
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

const JSON_LINES = { head: "", text: (record: SweepRecord) => JSON.stringify(record) };

/** Prints a sweep as its points come, and keeps count of those that failed. */
export class Report {
  private readonly record;
  private readonly format;
  private readonly warned = new Set<string>();
  private readonly failures: string[] = [];
  private readonly drawn?: SweepRecord[];
  private points = 0;

  /** With no flags it prints only warnings and failures, as for a shard, whose modes cannot be followed yet. */
  constructor(
    private readonly plan: SweepPlan,
    flags?: FormatFlags,
  ) {
    this.record = recorder(plan);
    if (flags?.plot) this.drawn = [];
    this.format = flags && (flags.json ? JSON_LINES : flags.csv ? csvFormat(plan) : tableFormat(plan));
  }

  add(solved: SolvedPoint): void {
    const record = this.record(this.format ? solved : { ...solved, signatures: [] });
    const place = this.plan.axes
      .map(({ name, unit = "" }) => `${name}=${record.parameters[name]}${unit}`)
      .join(", ");
    for (const text of record.warnings) {
      if (!this.warned.has(text)) warn(`first at ${place}: ${text}`);
      this.warned.add(text);
    }
    if (record.error) {
      this.failures.push(record.error.kind);
      console.error(printable(`failed at ${place}: ${record.error.message}`));
    }
    if (this.format)
      process.stdout.write(`${this.points ? "" : this.format.head}${this.format.text(record)}\n`);
    this.points++;
    // Whole results would fill the memory. One is enough to give the chart its units.
    const first = record.result && this.points === this.failures.length + 1;
    this.drawn?.push(first ? record : { ...record, result: undefined });
  }

  draw(plot: Plotter, title: string): Promise<void> {
    const units = Object.fromEntries(this.plan.axes.map(({ name, unit }) => [name, unit]));
    return plot(title, (charts, options) => charts.sweepChart(this.drawn ?? [], { ...options, units }));
  }

  /** Throws what gives the exit code, if any point failed. */
  finish(): void {
    const { failures, points } = this;
    if (failures.length === 0) return;
    const text = `${failures.length} of ${plural(points, "point")} failed, for the reasons above.`;
    if (failures.includes("fault")) throw new Error(text);
    const hopeless = failures.length === points && failures.every((kind) => kind === "bad-input");
    throw hopeless ? new RequestError(text) : new NoAnswerError(text);
  }
}
