import type * as Charts from "@eigenframe/viewer/charts";
import { InvalidArgumentError, type Command } from "commander";
import { heading } from "../format.js";

export interface PlotFlags {
  plot?: string;
  plugin?: string[];
}

type Drawing = (
  charts: typeof Charts,
  options: Charts.ChartOptions,
) => SVGSVGElement | Promise<SVGSVGElement>;

/** Writes the chart, under a title, if one was asked for. */
export type Plotter = (title: string, draw: Drawing) => Promise<void>;

function parsePlot(path: string): string {
  if (/\.svg$/i.test(path)) return path;
  throw new InvalidArgumentError("Name a file that ends in .svg.");
}

export const withPlot = (command: Command, subject: string): Command =>
  command.option("--plot <file.svg>", `also draw ${subject}`, parsePlot);

export const titleOf = (...args: Parameters<typeof heading>): string =>
  heading(...args).replace(/\.?\n/, ". ");

/** Call it before the solve, so that a bad path costs no time. Without `--plot` it loads nothing. */
export async function plotter({ plot, plugin = [] }: PlotFlags, ...files: string[]): Promise<Plotter> {
  if (plot === undefined) return () => Promise.resolve();
  const inputs = [...files, ...plugin];
  const { checkWritable, writeFileSafely } = await import("../files.js");
  await checkWritable(plot, inputs);
  return async (title, draw) => {
    const [charts, { DOMParser }] = await Promise.all([
      import("@eigenframe/viewer/charts"),
      import("linkedom"),
    ]);
    // An XML document, so that what it writes is well formed as a file.
    const document = new DOMParser().parseFromString("<svg/>", "image/svg+xml") as unknown as Document;
    const svg = await draw(charts, { document, title });
    await writeFileSafely(plot, `${svg.outerHTML}\n`, inputs);
  };
}
