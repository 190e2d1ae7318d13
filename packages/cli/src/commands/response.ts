import type { Job } from "@eigenframe/analysis";
import { responseCsv } from "@eigenframe/analysis/internal/base";
import type { ResponseOptions, ResponseResult } from "@eigenframe/dsm";
import { collect, listOf, parseFrequency, parseNumber } from "../arguments.js";
import { CSV, flag, plotFlag, PRELOAD, required, uffFlag } from "../flags.js";
import type { Context, JobCommand, Outcome } from "../model-command.js";
import { chartSvg } from "../plot/chart.js";
import { solve } from "../solve.js";
import { titleOf } from "../text/layout.js";
import { responseText } from "../text/response.js";

function parseFrequencies(text: string): ResponseOptions["frequencies"] {
  const parts = text.split(":");
  return parts.length === 2
    ? { from: parseFrequency(parts[0]), to: parseFrequency(parts[1]) }
    : listOf(parseFrequency)(text);
}

const job = (options: ResponseOptions): Job<"response"> => ({ analysis: "response", options });

async function uffOf({ model, options, warn }: Context<ResponseOptions>, result: ResponseResult) {
  const { responseUff } = await import("@eigenframe/formats/out");
  const { uffMergesFrequencies } = await import("@eigenframe/formats/internal");
  if (uffMergesFrequencies(result))
    warn(
      "Universal File Format gives a frequency six digits, so some in the file coincide. --csv keeps them apart.",
    );
  return responseUff(model, result, { load: options.load, base: options.base });
}

async function analyse(context: Context<ResponseOptions>): Promise<Outcome> {
  const { model, options } = context;
  const { response } = await import("@eigenframe/dsm");
  const result = await solve(context, job(options), response);
  return {
    result,
    text: () => responseText(model, result),
    csv: () => responseCsv(result),
    files: {
      uff: () => uffOf(context, result),
      plot: () => chartSvg(titleOf(model, result), ({ responseChart }, look) => responseChart(result, look)),
    },
  };
}

export const responseCommand: JobCommand<ResponseOptions> = {
  name: "response",
  description: "the steady response to harmonic loads",
  example: { model: "portal", flags: "--load roof --at B.ux --frequencies 1:5:9" },
  options: [
    flag("--load <case>", "the load case that acts harmonically"),
    flag("--base <x,y[,z]>", "the acceleration of the ground", (text) => text.split(",").map(parseNumber)),
    required(
      "--at <output>",
      "B.uy, B.uy:velocity, B.uy:acceleration, the reaction A.fy, or girder@0.5.mz (repeatable)",
      collect,
    ),
    required(
      "--frequencies <list>",
      "1,5,20, start:stop:count, or start:stop to have every peak resolved",
      parseFrequencies,
    ),
    PRELOAD,
  ],
  outputs: [CSV, plotFlag("the amplitudes and phases"), uffFlag("the responses")],
  job,
  analyse,
};
