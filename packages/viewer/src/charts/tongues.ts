import * as Plot from "@observablehq/plot";
import type { Figure, Key } from "./figure.js";
import { groupBy } from "./group.js";
import { Panel } from "./panel.js";
import { linearAxis, type Axis } from "./scales.js";
import { numberText, subscript, textWidth } from "./text.js";

/** One mode for a tongue of period T or 2T, and two for a region of the Floquet check. */
interface Resonance {
  readonly modes: readonly number[];
  readonly order: number;
}

/** An unstable range of excitation in Hz, at one level of the load or of a parameter. */
export interface Slice extends Resonance {
  readonly level: number;
  readonly from: number;
  readonly to: number;
}

export const EXCITATION = "Excitation frequency θ (Hz)";

const isCheck = ({ modes }: Resonance) => modes[0] === modes[1];
const isCombination = (resonance: Resonance) => resonance.modes.length > 1 && !isCheck(resonance);

function nameOf(resonance: Resonance): string {
  const { modes, order } = resonance;
  const [first, second] = modes.map((mode) => `ω${subscript(mode)}`);
  if (order === 0) return `mode ${modes[0]} buckled`;
  if (isCombination(resonance)) return order > 1 ? `(${first}+${second})/${order}` : `${first}+${second}`;
  return order > 1 ? `2${first}/${order}` : `2${first}`;
}

function keyOf(figure: Figure, resonance: Resonance): Key {
  const { ink, faint, danger } = figure.palette;
  const [mode] = resonance.modes;
  if (isCheck(resonance)) return { label: "Floquet check", colour: ink, swatch: "dashes" };
  if (isCombination(resonance)) return { label: "combination (Floquet)", colour: faint, swatch: "area" };
  if (resonance.order === 0) return { label: "buckled", colour: danger, swatch: "area" };
  return { label: `mode ${mode}`, colour: figure.colour(mode - 1), swatch: "area" };
}

export function tongueLegend(figure: Figure, slices: readonly Slice[]): void {
  const sorted = [...slices].sort((a, b) => a.modes.length - b.modes.length || a.modes[0] - b.modes[0]);
  const keys = new Map(sorted.map((slice) => keyOf(figure, slice)).map((key) => [key.label, key]));
  figure.legend([...keys.values()]);
  if (slices.length === 0) figure.note("Nothing is unstable in this range.");
}

function styleOf(figure: Figure, slice: Slice) {
  const { colour } = keyOf(figure, slice);
  return isCheck(slice)
    ? { fill: "none", stroke: colour, strokeWidth: 1, strokeDasharray: "4 3" }
    : { fill: colour, fillOpacity: 0.3, stroke: colour, strokeWidth: 1.2 };
}

const byResonance = (slices: readonly Slice[]) => [
  ...groupBy(slices, ({ modes, order }) => `${modes.join()} ${order}`).values(),
];

/** Joins the slices of one resonance on neighbouring levels, and never across a level where it is absent. */
function runsOf(slices: readonly Slice[], levels: readonly number[]): Slice[][] {
  const byLevel = groupBy(slices, ({ level }) => level);
  const runs: Slice[][] = [];
  let open: Slice[][] = [];
  for (const level of levels) {
    const free = open;
    open = (byLevel.get(level) ?? []).map((slice) => {
      const distance = (run: Slice[]) => Math.abs(run[run.length - 1].from - slice.from);
      const run = free.sort((a, b) => distance(a) - distance(b)).shift() ?? [];
      if (run.push(slice) === 1) runs.push(run);
      return run;
    });
  }
  return runs;
}

const middle = ({ from, to, level }: Slice) => ({ x: (from + to) / 2, y: level });
const breadth = (run: readonly Slice[]) => run.reduce((sum, { from, to }) => sum + to - from, 0);
const BAR = { x1: "from", x2: "to", y1: "level", y2: "level" };

function runMark(figure: Figure, run: readonly Slice[]): Plot.Markish {
  const style = styleOf(figure, run[0]);
  if (run.length === 1)
    return Plot.rect(run, { ...BAR, ...style, insetTop: -3, insetBottom: -3, insetRight: -0.1 });
  const outline = [
    ...run.map((own) => [own.from, own.level]),
    ...run.map((own) => [own.to, own.level]).reverse(),
  ];
  return Plot.line(outline, { ...style, curve: "linear-closed" });
}

/** Shaded regions over the excitation frequency and the sorted levels. */
export function tonguePanel(
  figure: Figure,
  slices: readonly Slice[],
  { x, levels, label, caption }: { x: Axis; levels: readonly number[]; label: string; caption?: string },
): void {
  const runs = byResonance(slices)
    .flatMap((own) => runsOf(own, levels))
    .sort((a, b) => Number(isCheck(a[0])) - Number(isCheck(b[0])) || breadth(b) - breadth(a));
  const marks = runs.map((run) => runMark(figure, run));
  const y = linearAxis(label, levels, caption ? 0.1 : 0.06);
  const panel = new Panel(figure, { x, y, height: caption ? 260 : 380, marks, caption });
  const named = new Set<string>();
  for (const run of runs) {
    const name = nameOf(run[0]);
    const upperHalf = run.slice(run.length >> 1).map(middle);
    if (!named.has(name)) panel.label(name, upperHalf.reverse(), 9, keyOf(figure, run[0]).colour);
    named.add(name);
  }
}

/** One level gives no outline, so each resonance gets a row, with its ranges as bars. */
export function barPanel(figure: Figure, slices: readonly Slice[], x: Axis, caption: string): void {
  const sorted = slices.toSorted((a, b) => a.from - b.from);
  const rows = [...groupBy(sorted, nameOf)];
  const bars = rows.flatMap(([, own], level) => own.map((slice) => ({ ...slice, level })));
  const y: Axis = {
    label: "",
    domain: [-0.6, Math.max(rows.length, 1) - 0.2],
    ticks: rows.map((_, i) => i),
    format: (row) => rows[row][0],
  };
  const marks = bars.map((bar) =>
    Plot.rect([bar], { ...BAR, ...styleOf(figure, bar), insetTop: -6, insetBottom: -6, insetRight: -0.1 }),
  );
  const left = rows.reduce((most, [name]) => Math.max(most, textWidth(name) + 24), 80);
  const panel = new Panel(figure, { x, y, height: 38 * Math.max(rows.length, 2), marks, caption, left });
  for (const bar of bars.filter((own) => !isCheck(own)))
    panel.label(`${numberText(bar.from, 4)} – ${numberText(bar.to, 4)}`, [middle(bar)], 16);
}
