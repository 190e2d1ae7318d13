import { byId, h } from "./dom.js";
import { markRow, tableOf } from "./table.js";
import { currentTheme } from "./theme.js";
import type { Presentation, Row } from "./views/view.js";

/** The chart, table and notes of an answer. */
export class Results {
  shown?: Presentation;
  private table?: HTMLTableElement;
  /** Kept from answer to answer, so that one mode can be watched as the model changes. */
  private chosen?: number;
  private readonly chart = h("div", { id: "chart" });
  private width = 0;

  constructor(private readonly onPick: (row: Row | undefined) => void) {
    this.chart.onclick = ({ target }) => this.pickPeak(target);
    this.chart.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.pickPeak(event.target);
    };
    new ResizeObserver(() => {
      if (this.chart.clientWidth !== this.width) requestAnimationFrame(() => this.drawChart());
    }).observe(this.chart);
  }

  clear(): void {
    this.chosen = undefined;
    this.replace(undefined);
  }

  fail(message: string): void {
    this.replace(undefined, h("p", { className: "failure", role: "alert" }, message));
  }

  show(shown: Presentation): void {
    const { rows, notes, warnings, first = 0 } = shown;
    this.table = tableOf(shown, (row) => this.choose(row));
    this.replace(
      shown,
      ...(shown.chart ? [this.chart] : []),
      ...(rows.length ? [h("div", { className: "scroll" }, this.table)] : []),
      ...notes.map((note) => h("p", { className: "note" }, note)),
      ...warnings.map((warning) => h("p", { className: "warning" }, warning)),
    );
    this.drawChart();
    this.pick(Math.min(this.chosen ?? Math.max(first, 0), rows.length - 1));
  }

  drawChart(): void {
    this.width = this.chart.clientWidth;
    if (!this.shown?.chart || this.width === 0) return;
    this.chart.replaceChildren(this.shown.chart({ document, width: this.width, theme: currentTheme() }));
  }

  private replace(shown: Presentation | undefined, ...parts: HTMLElement[]): void {
    this.shown = shown;
    byId("results").replaceChildren(...parts);
    byId("save-csv").toggleAttribute("disabled", !shown);
    byId("save-chart").toggleAttribute("disabled", !(shown?.chart ?? shown?.sheet));
  }

  private choose(row: number): void {
    this.chosen = row;
    this.pick(row);
  }

  private pick(row: number): void {
    if (this.table) markRow(this.table, row);
    this.onPick(this.shown?.rows[row]);
  }

  private pickPeak(target: EventTarget | null): void {
    const mark = target instanceof Element ? target.closest("[data-omega]") : null;
    if (!mark || !this.shown) return;
    const omega = Number(mark.getAttribute("data-omega"));
    this.choose(this.shown.rows.findIndex((row) => row.omega === omega));
  }
}
