import { readFileSync } from "node:fs";
import { RequestError } from "@eigenframe/modal";
import { decodeText, parseModel, type Model, type ParseOptions } from "@eigenframe/model";
import { Option, type Command } from "commander";
import { collect, collectAssignment, parseNumber, parseWhole } from "./arguments.js";
import { warn } from "./output.js";
import { loadElements } from "./plugins.js";

export interface ModelFlags {
  json?: boolean;
  plot?: string;
  set?: [string, string][];
  plugin?: string[];
  preload?: string | null;
  threads?: number;
}

/** All that a model is made from, as plain data. */
export interface Source {
  readonly text: string;
  readonly file: string;
  readonly plugins: readonly string[];
  readonly parameters: Readonly<Record<string, string>>;
}

export interface Input {
  readonly source: Source;
  readonly options: ParseOptions;
  readonly model: Model;
}

const NOT_OPTIONS = new Set([
  "json",
  "csv",
  "plot",
  "vtk",
  "uff",
  "set",
  "plugin",
  "threads",
  "over",
  "out",
  "shard",
  "history",
]);

/** The flags that an analysis takes, without those on input, output and how it is run. */
export const optionsOf = <Flags extends ModelFlags>(flags: Flags): Flags =>
  Object.fromEntries(Object.entries(flags).filter(([name]) => !NOT_OPTIONS.has(name))) as Flags;

/** A command that reads a model, with the flags that all such commands share. */
export function modelCommand(program: Command, name: string, description: string, example: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<model>", "a YAML or JSON model file, or - for standard input")
    .option("--json", "print JSON at full precision")
    .option("--set <name=value>", "override a parameter of the model (repeatable)", collectAssignment)
    .option("--plugin <package>", "load element types from a package or a file (repeatable)", collect)
    .option("--threads <n>", "use at most this many threads (default: 1)", parseWhole)
    .addHelpText("after", program.parent ? "" : `\nExample:\n  eigenframe ${name} ${example}`);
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
    return path === "-"
      ? await (await import("node:stream/consumers")).buffer(process.stdin)
      : readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new RequestError(`${path}: ${READ_FAULTS.get(code) ?? message}`);
  }
}

export async function parseOptionsOf({ file, plugins, parameters }: Source): Promise<ParseOptions> {
  return { file, parameters, elements: await loadElements(plugins) };
}

export async function loadInput(path: string, flags: ModelFlags): Promise<Input> {
  const file = path === "-" ? "stdin" : path;
  const text = decodeText(await readBytes(path), file);
  const source = { text, file, plugins: flags.plugin ?? [], parameters: Object.fromEntries(flags.set ?? []) };
  const options = await parseOptionsOf(source);
  return { source, options, model: parseModel(text, options) };
}

/** Reads a model, and prints its warnings. */
export async function loadModel(path: string, flags: ModelFlags): Promise<Input> {
  const input = await loadInput(path, flags);
  input.model.warnings.forEach(warn);
  return input;
}
