import type { Job } from "@eigenframe/analysis";
import { responseCsv } from "@eigenframe/analysis/internal/base";
import type { ResponseOptions, ResponseResult } from "@eigenframe/dsm";
import type { Model } from "@eigenframe/model";
import { accelerationIn, parseAcceleration } from "../acceleration.js";
import { collect, parseFrequencyList, parseFrequencyRange, type Quantity } from "../arguments.js";
import { CSV, flag, plotFlag, PRELOAD, required, uffFlag } from "../flags.js";
import type { Context, JobCommand, Outcome } from "../model-command.js";
import { chartSvg } from "../plot/chart.js";
import { solve } from "../solve.js";
import { titleOf } from "../text/layout.js";
import { responseText } from "../text/response.js";

/** Those of the library, with two as they were typed. */
interface Options extends Omit<ResponseOptions, "base" | "frequencies"> {
  readonly base?: readonly Quantity[];
  readonly frequencies: { readonly omegas: ResponseOptions["frequencies"]; readonly inRpm: boolean };
}

const parseFrequencies = (text: string): Options["frequencies"] => ({
  omegas: text.split(":").length === 2 ? parseFrequencyRange(text) : parseFrequencyList(text),
  inRpm: /rpm/i.test(text),
});

const job = ({ base, frequencies, ...options }: Options, { units }: Model): Job<"response"> => ({
  analysis: "response",
  options: {
    ...options,
    ...(base && { base: accelerationIn(units, base) }),
    frequencies: frequencies.omegas,
  },
});

async function uffOf({ model, warn }: Context, { load, base }: ResponseOptions, result: ResponseResult) {
  const { responseUff } = await import("@eigenframe/formats/out");
  const { uffMergesFrequencies } = await import("@eigenframe/formats/internal");
  if (uffMergesFrequencies(result))
    warn(
      "Universal File Format gives a frequency six digits, so some in the file coincide. --csv keeps them apart.",
    );
  return responseUff(model, result, { load, base });
}

async function analyse(context: Context<Options>): Promise<Outcome> {
  const { model, options } = context;
  const { response } = await import("@eigenframe/dsm");
  const own = job(options, model);
  const result = await solve(context, own, response);
  return {
    result,
    text: () => responseText(model, result, { base: own.options.base, inRpm: options.frequencies.inRpm }),
    csv: () => responseCsv(result),
    files: {
      uff: () => uffOf(context, own.options, result),
      plot: () => chartSvg(titleOf(model, result), ({ responseChart }, look) => responseChart(result, look)),
    },
  };
}

export const responseCommand: JobCommand<Options> = {
  name: "response",
  description: "the steady response to harmonic loads",
  example: { model: "portal", flags: "--load roof --at B.ux --frequencies 1:5:9" },
  options: [
    flag("--load <case>", "the load case that acts harmonically"),
    flag(
      "--base <x,y[,z]>",
      "the ground's acceleration: in the model's units, or as 2m/s^2 or 0.3g",
      parseAcceleration,
    ),
    required(
      "--at <output>",
      "B.uy, B.uy:velocity, B.uy:acceleration, the ground's reaction A.fy, or girder@0.5.mz (repeatable)",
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
