import { toHertz } from "@eigenframe/analysis/internal/base";
import { Figure, type ChartOptions } from "./figure.js";
import { curve, Panel } from "./panel.js";
import { FREQUENCY, linearAxis } from "./scales.js";

export interface DispersionPoint {
  readonly omega: number;
  readonly bending: number;
  readonly stretch: number;
  readonly decaying: number;
}

const WAVES = [
  { wave: "bending", label: "bending wave", swatch: "line" },
  { wave: "decaying", label: "decaying wave (imaginary k)", swatch: "dashes" },
  { wave: "stretch", label: "stretching wave", swatch: "line" },
] as const;

/** The magnitudes of a layered beam's three wavenumbers. */
export function dispersionChart(
  points: readonly DispersionPoint[],
  lengthUnit: string,
  options: ChartOptions,
): SVGSVGElement {
  const figure = new Figure("Dispersion curves", options);
  const sorted = [...points].sort((a, b) => a.omega - b.omega);
  const lines = WAVES.map(({ wave }) => sorted.map((point) => ({ x: toHertz(point.omega), y: point[wave] })));
  figure.legend(WAVES.map((key, i) => ({ ...key, colour: figure.colour(i) })));
  new Panel(figure, {
    x: linearAxis(
      FREQUENCY,
      lines[0].map(({ x }) => x),
    ),
    y: linearAxis(`Wavenumber |k| (rad/${lengthUnit})`, [0, ...lines.flat().map(({ y }) => y)], 0.05),
    height: 340,
    marks: lines.flatMap((line, i) => curve(line, figure.colour(i), WAVES[i].swatch === "dashes")),
  });
  return figure.finish();
}
