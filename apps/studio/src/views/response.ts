import type { ResponsePoint } from "@eigenframe/dsm";
import { responseChart } from "@eigenframe/viewer/charts";
import { digits, hertz, preloadNote, RANGE, type View } from "./view.js";

const amplitude = ({ values }: ResponsePoint, name: string) => Math.hypot(values[name].re, values[name].im);

const isPeak = (points: readonly ResponsePoint[], at: number, name: string) =>
  at > 0 &&
  at < points.length - 1 &&
  amplitude(points[at], name) > amplitude(points[at - 1], name) &&
  amplitude(points[at], name) >= amplitude(points[at + 1], name);

export const response: View<"response"> = {
  title: "Response",
  fields: [
    { name: "drive", label: "Driven by", choices: ({ drives }) => drives },
    {
      name: "at",
      label: "Outputs",
      wide: true,
      hint: "With commas between: B.uy, B.uy:acceleration, A.fy, girder@0.5.mz",
    },
    ...RANGE,
  ],
  present(result) {
    const { points, outputs, preload, warnings } = result;
    const peaks = points.filter((_, at) => outputs.some(({ name }) => isPeak(points, at, name)));
    return {
      columns: ["Peak", "f (Hz)", ...outputs.map(({ name, unit }) => `${name} (${unit})`)],
      rows: peaks.map((point, at) => ({
        cells: [
          String(at + 1),
          digits(point.hz, 4),
          ...outputs.map(({ name }) => digits(amplitude(point, name), 3)),
        ],
        caption: `Deflection at ${hertz(point.omega, 4)}`,
        omega: point.omega,
      })),
      notes: [
        peaks.length
          ? "Click a peak to see its deflection. Peaks are the highest points computed: an undamped resonance has no top."
          : "There is no peak in this range.",
        ...preloadNote(preload),
      ],
      warnings,
      csv: [
        ["hz", "omega", ...outputs.flatMap(({ name }) => [`${name}.re`, `${name}.im`])],
        ...points.map(({ hz, omega, values }) => [
          hz,
          omega,
          ...outputs.flatMap(({ name }) => [values[name].re, values[name].im]),
        ]),
      ],
      chart: (options) => responseChart(result, options),
    };
  },
};
