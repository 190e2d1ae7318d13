import type { Mode, ModesResult } from "@eigenframe/modal";
import { escaped } from "../markup.js";

export const MOST_ROWS = 5000;

type Column = readonly [title: string, cell: (mode: Mode) => string];

const digits = (value: number, count = 10) => (value === 0 ? "0" : value.toPrecision(count));
export const brief = (value: number, count = 6): string => String(Number(value.toPrecision(count)));

function note({ kind, multiplicity }: Mode): string {
  if (kind !== "elastic") return kind === "mechanism" ? "mechanism" : "rigid-body mode";
  return multiplicity > 1 ? `multiplicity ${multiplicity}` : "";
}

function columnsOf({ modes, totalMass }: ModesResult, dimensions: number): Column[] {
  const shares = (["x", "y", "z"] as const)
    .slice(0, totalMass > 0 ? dimensions : 0)
    .map((axis): Column => [
      `Mass ${axis}`,
      (mode) => `${((100 * mode.effectiveMass[axis]) / totalMass).toFixed(1)}%`,
    ]);
  return [
    ["Mode", ({ index }) => String(index)],
    ["f (Hz)", ({ hz }) => digits(hz)],
    ["ω (rad/s)", ({ omega }) => digits(omega)],
    ["Error", ({ error }) => (error > 0 ? error.toExponential(0) : "0")],
    ...shares,
    ...(modes.some(note) ? [["Note", note] as const] : []),
  ];
}

export const captionOf = (mode: Mode): string =>
  `Mode ${mode.index} at ${brief(mode.hz)} Hz${note(mode) && ` (${note(mode)})`}`;

export function tableHtml(result: ModesResult, dimensions: number): string {
  if (result.modes.length === 0) return "<p>No mode lies in this range.</p>";
  const columns = columnsOf(result, dimensions);
  const row = (mode: Mode) =>
    `<tr data-caption="${escaped(captionOf(mode))}">${columns.map(([, cell]) => `<td>${cell(mode)}</td>`).join("")}</tr>`;
  const head = columns.map(([title]) => `<th scope="col">${title}</th>`).join("");
  const rows = result.modes.slice(0, MOST_ROWS).map(row).join("\n");
  return `<div class="rows"><table><thead><tr>${head}</tr></thead><tbody>\n${rows}\n</tbody></table></div>`;
}

/** The certificate's frequency is given in as few digits as keep it above the last row. */
export function certificateText({ modes, certificate }: ModesResult): string {
  if (!certificate) return "Not certified: modes may be missing.";
  const { count, omega } = certificate;
  const hz = omega / (2 * Math.PI);
  const needed = Math.ceil(Math.log10(hz / (hz - (modes.at(-1)?.hz ?? 0)))) + 2;
  const shown = brief(hz, Math.min(Math.max(4, needed || 0), 15));
  return `Certified: exactly ${count} ${count === 1 ? "mode lies" : "modes lie"} below ${shown} Hz, so none is missing.`;
}
