import type { ScanPoint, ScanResult } from "@eigenframe/analysis";
import * as Plot from "@observablehq/plot";
import { countPanel, type CountPoint } from "./count.js";
import { Figure, type ChartOptions } from "./figure.js";
import { broken, curve, Panel, type Point } from "./panel.js";
import { FREQUENCY, hertz, linearAxis } from "./scales.js";
import { superscript } from "./text.js";

export interface ScanRoot {
  readonly omega: number;
  readonly multiplicity: number;
}

const derivativeName = (order: number) => ["Δ", "Δ′", "Δ″", "Δ‴"][order] ?? `Δ⁽${superscript(order)}⁾`;

/** Those in range, each once, although a list of modes repeats a multiple one. */
function distinct(roots: readonly ScanRoot[], points: readonly ScanPoint[]): ScanRoot[] {
  const [from, to] = [points.at(0)?.omega ?? 0, points.at(-1)?.omega ?? 0];
  return roots
    .filter(({ omega }) => omega >= from && omega <= to)
    .sort((a, b) => a.omega - b.omega)
    .filter(({ omega }, i, all) => i === 0 || omega - all[i - 1].omega > 1e-9 * omega);
}

/** Steps at the roots themselves if they account for the whole rise, and otherwise at the points. */
function staircase(points: readonly ScanPoint[], roots: readonly ScanRoot[]): readonly CountPoint[] {
  if (points.length === 0) return points;
  const [first, last] = [points[0], points[points.length - 1]];
  let { count } = first;
  const steps = roots.map(({ omega, multiplicity }) => ({ omega, count: (count += multiplicity) }));
  return count === last.count ? [first, ...steps, last] : points;
}

/** Each root changes the sign of det D, so a change that the count does not explain is a pole. */
function poleBetween(a: ScanPoint, b: ScanPoint): boolean {
  const signs = Math.sign(a.stiffness) * Math.sign(b.stiffness);
  return signs !== 0 && signs < 0 !== ((b.count - a.count) % 2 === 1);
}

/** Multiplies a value on the scale sgn f·log₁₀(1 + |f|) by 10^gain. By ω in rad/s, derivatives would look flat. */
function magnified(value: number, gain: number): number {
  const size = Math.abs(value);
  const power = gain + (size > 16 ? size : Math.log10(Math.expm1(size * Math.LN10)));
  return Math.sign(value) * (power > 16 ? power : Math.log1p(10 ** power) / Math.LN10);
}

function rootMarks(figure: Figure, roots: readonly ScanRoot[]): Plot.Markish[] {
  const place = { x: ({ omega }: ScanRoot) => hertz(omega), y: () => 0 };
  const [odd, even] = [1, 0].map((rest) => roots.filter(({ multiplicity }) => multiplicity % 2 === rest));
  const hollow = { fill: figure.palette.paper, stroke: figure.colour(1), strokeWidth: 1.8 };
  return [
    Plot.dot(odd, { ...place, r: 3.5, fill: figure.palette.ink, ariaLabel: () => "odd root" }),
    Plot.dot(even, { ...place, r: 4, symbol: "diamond2", ...hollow, ariaLabel: () => "even root" }),
  ];
}

/** The transfer determinant and its derivatives, the determinant of the dynamic stiffness, and the count. */
export function scanChart(
  result: ScanResult,
  roots: readonly ScanRoot[],
  options: ChartOptions,
): SVGSVGElement {
  const figure = new Figure("Determinants and the count", options);
  const points = [...result.points].sort((a, b) => a.omega - b.omega);
  const marked = distinct(roots, points);
  const poles = points.flatMap((b, i) => (i && poleBetween(points[i - 1], b) ? [i] : []));
  const { faint, ink } = figure.palette;
  figure.legend([
    { label: "root of odd multiplicity", colour: ink, swatch: "dot" },
    { label: "root of even multiplicity", colour: figure.colour(1), swatch: "diamond", hollow: true },
    ...(poles.length > 0 ? [{ label: "pole of det D", colour: faint, swatch: "dashes" } as const] : []),
  ]);
  const x = linearAxis(
    FREQUENCY,
    points.map(({ hz }) => hz),
  );
  const draw = (name: string, line: readonly Point[], height: number, more: Plot.Markish[]) => {
    const y = linearAxis(name, [0, ...line.map((point) => point.y)], 0.12);
    const marks = [Plot.ruleY([0], { stroke: faint }), ...curve(line, figure.colour(0)), ...more];
    return new Panel(figure, { x: { ...x, bare: true }, y, height, marks });
  };
  points.at(0)?.transfer.forEach((_, order) => {
    // A root of multiplicity m is also a zero of the first m − 1 derivatives.
    const zeros = marked.filter(({ multiplicity }) => multiplicity > order);
    const gain = order * Math.log10(points[points.length - 1].omega || 1);
    const line = [
      ...points.map(({ hz, transfer }) => ({ x: hz, y: magnified(transfer[order], gain) })),
      ...zeros.map(({ omega }) => ({ x: hertz(omega), y: 0 })),
    ].sort((a, b) => a.x - b.x);
    const panel = draw(derivativeName(order), line, order ? 96 : 150, rootMarks(figure, zeros));
    for (const { omega, multiplicity } of order ? [] : zeros)
      if (multiplicity > 1) panel.label(`×${multiplicity}`, [{ x: hertz(omega), y: 0 }], -15);
  });
  const stiffness = points.map(({ hz, stiffness: y }) => ({ x: hz, y }));
  const places = poles.map((i) => (points[i - 1].hz + points[i].hz) / 2);
  const isPole = new Set(poles);
  draw(
    "det D",
    broken(stiffness, (i) => isPole.has(i)),
    130,
    [
      Plot.ruleX(places, { stroke: faint, strokeDasharray: "4 3", ariaLabel: () => "pole" }),
      ...rootMarks(figure, marked),
    ],
  );
  countPanel(figure, staircase(points, marked), x, 120);
  figure.note(
    "Δ: transfer matrices; derivatives by ω/max ω. D: dynamic stiffness. Scale: sgn f·log₁₀(1 + |f|).",
  );
  return figure.finish();
}
