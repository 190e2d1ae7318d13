import { modeCaption, modeColumns } from "@eigenframe/analysis/internal/base";
import type { Mode, ModesResult } from "@eigenframe/modal";
import { escaped } from "../markup.js";

export const MOST_ROWS = 5000;

export function tableHtml(result: ModesResult, dimensions: number): string {
  if (result.modes.length === 0) return "<p>No mode lies in this range.</p>";
  const columns = modeColumns(result, dimensions);
  const cells = (mode: Mode) => columns.map(({ cell }) => `<td>${cell(mode)}</td>`).join("");
  const row = (mode: Mode) => `<tr data-caption="${escaped(modeCaption(mode))}">${cells(mode)}</tr>`;
  const head = columns.map(({ title }) => `<th scope="col">${title || "note"}</th>`).join("");
  const rows = result.modes.slice(0, MOST_ROWS).map(row).join("\n");
  return `<div class="rows"><table><thead><tr>${head}</tr></thead><tbody>\n${rows}\n</tbody></table></div>`;
}
