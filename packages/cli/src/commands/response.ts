import type { Job } from "@eigenframe/analysis";
import { csv } from "@eigenframe/analysis/internal/base";
import type { ResponseOptions, ResponsePoint, ResponseResult } from "@eigenframe/dsm";
import type { Command } from "commander";
import { collect, listOf, parseFrequency, parseNumber } from "../arguments.js";
import { digits, heading, paragraphs, table, type Column } from "../format.js";
import { analysisCommand, loadModel, optionsOf, type ModelFlags } from "../input.js";
import { show, warn } from "../output.js";
import { plotter, titleOf, withPlot } from "../plot/plot.js";
import { solve, threadsOf } from "../solve.js";
import { csvOption } from "./csv-option.js";
import { exporter, uffOption, type ExportFlags } from "./export.js";

function parseFrequencies(text: string): ResponseOptions["frequencies"] {
  const parts = text.split(":");
  return parts.length === 2
    ? { from: parseFrequency(parts[0]), to: parseFrequency(parts[1]) }
    : listOf(parseFrequency)(text);
}

const amplitude = ({ re, im }: ResponsePoint["values"][string]) => Math.hypot(re, im);
const degrees = ({ re, im }: ResponsePoint["values"][string]) => (Math.atan2(im, re) * 180) / Math.PI;

const responseTable = ({ points, outputs }: ResponseResult) =>
  table(points, [
    { title: "f (Hz)", cell: ({ hz }) => digits(hz, 7) },
    ...outputs.flatMap(({ name, unit }): Column<ResponsePoint>[] => [
      { title: `${name} (${unit})`, cell: ({ values }) => amplitude(values[name]).toExponential(6) },
      {
        title: "phase (°)",
        cell: ({ values }) => (Math.round(100 * degrees(values[name])) / 100 + 0).toFixed(2),
      },
    ]),
  ]);

const responseCsv = ({ points, outputs }: ResponseResult) =>
  csv([
    [
      "hz",
      "omega",
      ...outputs.flatMap(({ name }) => ["re", "im", "amplitude", "phase"].map((part) => `${name} ${part}`)),
    ],
    ...points.map(({ hz, omega, values }) => [
      hz,
      omega,
      ...outputs.map(({ name }) => values[name]).flatMap((z) => [z.re, z.im, amplitude(z), degrees(z)]),
    ]),
  ]);

export function responseCommand(program: Command): Command {
  return analysisCommand(
    program,
    "response",
    "the steady response to harmonic loads",
    "examples/footbridge.yaml --load walker --at mid.uy --frequencies 0:5",
  )
    .option("--load <case>", "the load case that acts harmonically")
    .option("--base <x,y[,z]>", "the acceleration of the ground", (text) => text.split(",").map(parseNumber))
    .requiredOption(
      "--at <output>",
      "B.uy, B.uy:velocity, B.uy:acceleration, the reaction A.fy, or girder@0.5.mz (repeatable)",
      collect,
    )
    .requiredOption(
      "--frequencies <list>",
      "1,5,20, start:stop:count, or start:stop to have every peak resolved",
      parseFrequencies,
    )
    .addOption(csvOption());
}

type Flags = ModelFlags & ExportFlags & ResponseOptions & { csv?: boolean };

export const responseJob = (flags: Flags): Job => ({ analysis: "response", options: optionsOf(flags) });

export function addResponse(program: Command): void {
  withPlot(responseCommand(program), "the amplitudes and phases")
    .addOption(uffOption("the responses"))
    .action(async (path: string, flags: Flags) => {
      const input = await loadModel(path, flags);
      const plot = await plotter(flags, ...input.files);
      const write = await exporter(flags, ...input.files);
      const { response } = await import("@eigenframe/dsm");
      const result = await solve(
        input,
        responseJob(flags),
        { noun: "points", threads: threadsOf(flags) },
        (control) => response(input.model, { ...optionsOf(flags), ...control }),
      );
      result.warnings.forEach(warn);
      show(result, flags.json, () =>
        flags.csv ? responseCsv(result) : paragraphs(heading(input.model, result), responseTable(result)),
      );
      await write?.({
        uff({ responseUff, uffMergesFrequencies }) {
          if (uffMergesFrequencies(result))
            warn(
              "Universal File Format gives a frequency six digits, so some in the file coincide. --csv keeps them apart.",
            );
          return responseUff(input.model, result, flags);
        },
      });
      await plot(titleOf(input.model, result), (charts, options) => charts.responseChart(result, options));
    });
}
