import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { RequestError } from "@eigenframe/modal";
import { decodeText, parseModel, type Model } from "@eigenframe/model";
import { Option, type Command } from "commander";
import { collect, collectAssignment, parseNumber, parseWhole } from "./arguments.js";
import { warn } from "./output.js";
import { loadElements } from "./plugins.js";

export interface ModelFlags {
  json?: boolean;
  set?: [string, string][];
  plugin?: string[];
  preload?: string | null;
}

/** A command that reads a model, with the flags that all such commands share. */
export function modelCommand(program: Command, name: string, description: string, example: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<model>", "a YAML or JSON model file, or - for standard input")
    .option("--json", "print JSON at full precision")
    .option("--set <name=value>", "override a parameter of the model (repeatable)", collectAssignment)
    .option("--plugin <package>", "load element types from a package or a file (repeatable)", collect)
    .option("--threads <n>", "use at most this many threads", parseWhole)
    .addHelpText("after", `\nExample:\n  eigenframe ${name} ${example}`);
}

/** A model command that solves something, and so takes a preload. */
export const analysisCommand = (...args: Parameters<typeof modelCommand>): Command =>
  modelCommand(...args)
    .option("--preload <case>", "the load case whose axial forces act, or none")
    .hook("preAction", (command) => {
      if (command.getOptionValue("preload") === "none") command.setOptionValue("preload", null);
    });

/** The flags of a command that lists modes. */
export const withShapeFlags = (command: Command): Command =>
  command
    .option("--shapes", "add the mode shapes, with the forces inside the members")
    .addOption(
      new Option("--stations <n>", "points along each member in a shape (default: 11)")
        .argParser(parseWhole)
        .implies({ shapes: true }),
    )
    .option(
      "--cluster-tolerance <ratio>",
      "values this close are one multiple value (default: 1e-9)",
      parseNumber,
    );

const READ_FAULTS = new Map([
  ["ENOENT", "there is no such file. Check the path."],
  ["EISDIR", "this is a folder. Name a model file."],
  ["EACCES", "you may not read this file. Check its permissions."],
]);

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return await (path === "-" ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new RequestError(`${path}: ${READ_FAULTS.get(code) ?? message}`);
  }
}

/** Reads a model, and prints its warnings. */
export async function loadModel(path: string, flags: ModelFlags): Promise<Model> {
  const file = path === "-" ? "stdin" : path;
  const text = decodeText(await readBytes(path), file);
  const elements = await loadElements(flags.plugin ?? []);
  const model = parseModel(text, { file, elements, parameters: Object.fromEntries(flags.set ?? []) });
  model.warnings.forEach(warn);
  return model;
}
