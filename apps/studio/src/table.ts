import { h, stepBy } from "./dom.js";
import type { Presentation } from "./views/view.js";

/** One stop for the Tab key; the arrows move within it. */
export function tableOf({ columns, rows }: Presentation, pick: (row: number) => void): HTMLTableElement {
  const lines = rows.map(({ cells }, at) => {
    const onkeydown = (event: KeyboardEvent) => {
      const to = stepBy(event.key, at, rows.length);
      if (to === undefined) return;
      event.preventDefault();
      lines[to].focus();
      pick(to);
    };
    return h(
      "tr",
      { tabIndex: at ? -1 : 0, onclick: () => pick(at), onkeydown },
      ...cells.map((cell) => h("td", {}, cell)),
    );
  });
  const head = h("tr", {}, ...columns.map((title) => h("th", { scope: "col" }, title)));
  return h("table", { role: "grid", ariaLabel: "Results" }, h("thead", {}, head), h("tbody", {}, ...lines));
}

export function markRow(table: HTMLTableElement, row: number): void {
  [...table.tBodies[0].rows].forEach((line, at) => {
    line.ariaSelected = String(at === row);
    line.tabIndex = at === Math.max(row, 0) ? 0 : -1;
  });
}
