import type { Failure, SweepRecord } from "@eigenframe/analysis";
import { recorder, type SolvedPoint, type SweepPlan } from "@eigenframe/analysis/internal";
import { plural } from "@eigenframe/analysis/internal/base";
import { RequestError } from "@eigenframe/modal";
import { NoAnswerError } from "@eigenframe/roots";
import type { OutputFlags } from "../flags.js";
import { printText, printWarning } from "../output.js";
import { chartSvg } from "../plot/chart.js";
import { printable } from "../text/layout.js";
import { formatOf, type Format } from "./formats.js";

/** Prints a sweep as its points come, and keeps count of those that failed. */
export class Printer {
  private readonly record: (solved: SolvedPoint) => SweepRecord;
  private readonly format?: Format;
  private readonly warned = new Set<string>();
  private readonly failures: Failure["kind"][] = [];
  private readonly drawn?: SweepRecord[];
  private points = 0;

  /** With no flags it prints only warnings and failures, as for a shard, whose modes cannot be followed yet. */
  constructor(
    private readonly plan: SweepPlan,
    flags?: OutputFlags,
  ) {
    this.record = recorder(plan);
    this.format = flags && formatOf(plan, flags);
    if (flags?.plot) this.drawn = [];
  }

  add(solved: SolvedPoint): void {
    const record = this.record(this.format ? solved : { ...solved, signatures: [] });
    this.printProblems(record);
    if (this.format) printText(`${this.points ? "" : this.format.head}${this.format.text(record)}`);
    this.points++;
    if (record.error) this.failures.push(record.error.kind);
    // Whole results would fill the memory. One is enough to give the chart its units.
    const first = record.result && this.points === this.failures.length + 1;
    this.drawn?.push(first ? record : { ...record, result: undefined });
  }

  private printProblems({ parameters, warnings, error }: SweepRecord): void {
    const place = this.plan.axes
      .map(({ name, unit = "" }) => `${name}=${parameters[name]}${unit}`)
      .join(", ");
    for (const text of warnings) {
      if (!this.warned.has(text)) printWarning(`first at ${place}: ${text}`);
      this.warned.add(text);
    }
    if (error) console.error(printable(`failed at ${place}: ${error.message}`));
  }

  chart(title: string): Promise<string> {
    const units = Object.fromEntries(this.plan.axes.map(({ name, unit }) => [name, unit]));
    return chartSvg(title, ({ sweepChart }, look) => sweepChart(this.drawn ?? [], { ...look, units }));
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
