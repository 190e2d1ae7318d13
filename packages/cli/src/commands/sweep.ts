import type { Command, Option } from "commander";
import { CSV, flag, outFlag, plotFlag, required, type OutputFlags } from "../flags.js";
import { exampleHelp, onExample } from "../help.js";
import { declareCommand, optionsOf, type JobCommand } from "../model-command.js";
import { collectAxis, parseShard } from "../sweep/arguments.js";
import type { SweepFlags } from "../sweep/run.js";
import { buckleCommand } from "./buckle.js";
import { countCommand } from "./count.js";
import { modesCommand } from "./modes.js";
import { responseCommand } from "./response.js";
import { stabilityCommand } from "./stability.js";

const GRID = [
  required(
    "--over <name=list>",
    "a parameter's values: span=4,6 or angle=20deg:180deg:33 (repeatable)",
    collectAxis,
  ),
  outFlag("keep each point in this file as it is solved, and resume from it"),
  flag("--shard <k/n>", "solve only every nth point, from the kth, for merge", parseShard),
];

const OUTPUTS = [
  flag("--json", "print JSON Lines, a point on each"),
  CSV,
  plotFlag("the results over the parameter"),
];

const PEAKS = flag("--peaks", "of a response, keep only each output's largest row at each point");

/** A parameter of the model in every job's example. */
const OVER = "--over span=4:8:3";

const exampleOf = ({ name, example }: Pick<JobCommand<never>, "name" | "example">) =>
  exampleHelp(...onExample(example.model, `sweep ${name}`, `${OVER} ${example.flags}`));

function addSwept<Options>(sweep: Command, definition: JobCommand<Options>, ...own: Option[]): void {
  const command = declareCommand(sweep, definition, [...GRID, ...OUTPUTS, ...own]);
  command.addHelpText("after", exampleOf(definition)).action(async (path: string, flags: SweepFlags) => {
    const { runSweep } = await import("../sweep/run.js");
    await runSweep(path, (model) => definition.job(optionsOf(definition, command), model), flags);
  });
}

export function addSweep(program: Command): void {
  const sweep = program
    .command("sweep")
    .description("an analysis over a grid of the model's parameters")
    .addHelpText("after", exampleOf(modesCommand));
  addSwept(sweep, modesCommand);
  addSwept(sweep, countCommand);
  addSwept(sweep, buckleCommand);
  addSwept(sweep, responseCommand, PEAKS);
  addSwept(sweep, stabilityCommand);
}

const MERGE_EXAMPLE = exampleHelp(
  ...onExample("portal", "sweep modes", `${OVER} --shard 1/2 -o part-1.jsonl`),
  `eigenframe sweep modes portal.yaml ${OVER} --shard 2/2 -o part-2.jsonl`,
  "eigenframe merge part-1.jsonl part-2.jsonl --csv",
);

export function addMerge(program: Command): void {
  const merge = program
    .command("merge")
    .description("print a sweep from the files of its shards")
    .argument("<files...>", "what sweep --out wrote")
    .addHelpText("after", MERGE_EXAMPLE)
    .action(async (paths: string[], flags: OutputFlags) => {
      const { mergeShards } = await import("../sweep/merge.js");
      await mergeShards(paths, flags);
    });
  for (const option of [...OUTPUTS, PEAKS]) merge.addOption(option);
}
