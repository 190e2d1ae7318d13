import type { Format, ReadResult } from "@eigenframe/formats";
import { parseModel, type Model, type ParseOptions } from "@eigenframe/model";
import { Option, type Command } from "commander";
import { collect, collectAssignment, parseNumber, parseWhole } from "./arguments.js";
import { warn } from "./output.js";
import { loadElements } from "./plugins.js";
import { includer, readText } from "./read-file.js";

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
  /** In our own format, whatever the file's. */
  readonly text: string;
  readonly file: string;
  readonly plugins: readonly string[];
  readonly parameters: Readonly<Record<string, string>>;
}

export interface Input {
  readonly source: Source;
  readonly options: ParseOptions;
  readonly model: Model;
  readonly format: Format;
  /** The model's file, and those that it includes. */
  readonly files: readonly string[];
}

/** The flags of a `modes` command, whose range may be left to the model's file. */
const openRanges = new WeakSet<object>();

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
  "damped",
]);

/** The flags that an analysis takes, without those on input, output and how it is run. */
export const optionsOf = <Flags extends ModelFlags>(flags: Flags): Flags =>
  Object.fromEntries(Object.entries(flags).filter(([name]) => !NOT_OPTIONS.has(name))) as Flags;

/** A command that reads a model, with the flags that all such commands share. */
export function modelCommand(program: Command, name: string, description: string, example: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<model>", "a YAML, JSON, Frame3DD or Nastran file, or - for standard input")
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
      if (command.name() === "modes") openRanges.add(command.opts());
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

/** Takes the file's request as the flags, unless any of them was given. */
function applyRequest(flags: object, request: ReadResult["request"]): void {
  if (!["count", "below", "from"].some((name) => name in flags)) Object.assign(flags, request);
}

export async function parseOptionsOf({ file, plugins, parameters }: Source): Promise<ParseOptions> {
  return { file, parameters, elements: await loadElements(plugins) };
}

export async function loadInput(path: string, flags: ModelFlags): Promise<Input> {
  const file = path === "-" ? "stdin" : path;
  const text = await readText(path, file);
  const source = { text, file, plugins: flags.plugin ?? [], parameters: Object.fromEntries(flags.set ?? []) };
  const options = await parseOptionsOf(source);
  const files = path === "-" ? [] : [path];
  // Our own files do without the importers' code.
  if (/\.(ya?ml|json)$/i.test(file))
    return { source, options, model: parseModel(text, options), format: "eigenframe", files };
  const { readAnyModel } = await import("@eigenframe/formats");
  const read = readAnyModel(text, { ...options, file, include: includer(files) });
  if (openRanges.has(flags)) applyRequest(flags, read.request);
  return { source: { ...source, text: read.text }, options, model: read.model, format: read.format, files };
}

/** Reads a model, and prints its warnings. */
export async function loadModel(path: string, flags: ModelFlags): Promise<Input> {
  const input = await loadInput(path, flags);
  input.model.warnings.forEach(warn);
  return input;
}
