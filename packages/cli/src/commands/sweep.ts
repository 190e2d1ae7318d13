import type { Job } from "@eigenframe/analysis";
import type { Command } from "commander";
import { withPlot } from "../plot/plot.js";
import { collectAxis, parseShard } from "../sweep/arguments.js";
import type { FormatFlags } from "../sweep/report.js";
import type { SweepFlags } from "../sweep/run.js";
import { buckleCommand, buckleJob } from "./buckle.js";
import { countCommand, countJob } from "./count.js";
import { csvOption } from "./csv-option.js";
import { modesCommand, modesJob } from "./modes.js";
import { responseCommand, responseJob } from "./response.js";
import { stabilityCommand, stabilityJob } from "./stability.js";

const EXAMPLE = "\nExample:\n  eigenframe sweep modes examples/portal.yaml --over span=4:8:9 --count 3";
const CURVES = "the results over the parameter";
const JSON_LINES = "print JSON Lines, a point on each";

/** Makes a sweep of an analysis, which keeps all its own flags. */
function swept<Flags>(command: Command, jobOf: (flags: Flags) => Job): void {
  const option = (flag: string) => command.options.find(({ long }) => long === flag);
  if (!option("--csv")) command.addOption(csvOption());
  Object.assign(option("--json") ?? {}, { description: JSON_LINES });
  withPlot(command, CURVES)
    .requiredOption(
      "--over <name=list>",
      "a parameter's values: span=4,6 or angle=20deg:180deg:33 (repeatable)",
      collectAxis,
    )
    .option("--out <file>", "keep each point in this file as it is solved, and resume from it")
    .option("--shard <k/n>", "solve only every nth point, from the kth, for merge", parseShard)
    .action(async (path: string, flags: Flags & SweepFlags) => {
      const { runSweep } = await import("../sweep/run.js");
      await runSweep(path, jobOf(flags), flags);
    });
}

export function addSweep(program: Command): void {
  const sweep = program
    .command("sweep")
    .description("an analysis over a grid of the model's parameters")
    .addHelpText("afterAll", EXAMPLE);
  swept(modesCommand(sweep), modesJob);
  swept(countCommand(sweep), countJob);
  swept(buckleCommand(sweep), buckleJob);
  swept(responseCommand(sweep), responseJob);
  swept(stabilityCommand(sweep), stabilityJob);
  withPlot(program.command("merge"), CURVES)
    .description("print a sweep from the files of its shards")
    .argument("<files...>", "what sweep --out wrote")
    .option("--json", JSON_LINES)
    .addOption(csvOption())
    .addHelpText("after", "\nExample:\n  eigenframe merge part-*.jsonl --csv")
    .action(async (paths: string[], flags: FormatFlags) => {
      const { mergeShards } = await import("../sweep/merge.js");
      await mergeShards(paths, flags);
    });
}
