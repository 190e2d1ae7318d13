import type { Job } from "@eigenframe/analysis";
import type { StabilityOptions } from "@eigenframe/stability";
import type { STABILITY_METHODS } from "@eigenframe/stability/internal";
import { Option, type Command } from "commander";
import { listOf, parseFrequency, parseNumber, parseWhole } from "../arguments.js";
import { analysisCommand, loadModel, optionsOf, type ModelFlags } from "../input.js";
import { show, warn } from "../output.js";
import { plotter, titleOf, withPlot } from "../plot/plot.js";
import { solve, threadsOf } from "../solve.js";
import { stabilityCsv } from "../text/csv.js";
import { stabilityText } from "../text/stability.js";
import { csvOption } from "./csv-option.js";

// Importing the list would load the solver. Its type keeps this copy true.
const METHODS: typeof STABILITY_METHODS = ["exact", "galerkin", "fem"];

type Flags = ModelFlags & Omit<StabilityOptions, "amplitudes"> & { amplitude: number[]; csv?: boolean };

export function stabilityCommand(program: Command): Command {
  return analysisCommand(
    program,
    "stability",
    "where a pulsating load makes the structure unstable",
    "examples/portal.yaml --pulsating roof --amplitude 2,4 --below 40",
  )
    .requiredOption("--pulsating <case>", "the load case that goes as amplitude·cos θt")
    .option("--steady <case>", "a load case that acts all the time")
    .option("--steady-ratio <ratio>", "make the steady load this times the amplitude", parseNumber)
    .requiredOption("--amplitude <list>", "1,5,20 or start:stop:count", listOf(parseNumber))
    .option(
      "--from <frequency>",
      "the lowest excitation frequency (default: a fiftieth of the highest)",
      parseFrequency,
    )
    .requiredOption("--below <frequency>", "the highest excitation frequency", parseFrequency)
    .option(
      "--harmonics <n>",
      "terms in each family, with every root listed (default: as many as it takes)",
      parseWhole,
    )
    .option(
      "--min-width <ratio>",
      "leave out tongues that are relatively narrower (default: 1e-3)",
      parseNumber,
    )
    .addOption(
      new Option("--method <name>", "exact in space (the default), Leung's, or a mesh").choices(METHODS),
    )
    .option("--divisions <n>", "fem: elements in each member (default: 1)", parseWhole)
    .option("--floquet", "add growth rates and combination resonances")
    .option("--damping <ratio>", "floquet: the damping ratio of every mode", parseNumber);
}

export function stabilityJob({ amplitude, ...flags }: Flags): Job<"stability"> {
  return { analysis: "stability", options: { ...optionsOf(flags), amplitudes: amplitude } };
}

export function addStability(program: Command): void {
  withPlot(stabilityCommand(program), "the unstable regions")
    .addOption(csvOption())
    .action(async (path: string, flags: Flags) => {
      const [input, job] = [await loadModel(path, flags), stabilityJob(flags)];
      const plot = await plotter(flags, path);
      const { stability } = await import("@eigenframe/stability");
      const result = await solve(input, job, { noun: "amplitudes", threads: threadsOf(flags) }, (control) =>
        stability(input.model, { ...job.options, ...control }),
      );
      result.warnings.forEach(warn);
      show(result, flags.json, () => (flags.csv ? stabilityCsv(result) : stabilityText(input.model, result)));
      await plot(titleOf(input.model, result), (charts, options) => charts.stabilityChart(result, options));
    });
}
