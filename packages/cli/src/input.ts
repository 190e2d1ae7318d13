import type { ReadResult } from "@eigenframe/formats";
import { parseModel, type ParseOptions } from "@eigenframe/model";
import type { InputFlags } from "./flags.js";
import { loadElements } from "./plugins.js";
import { includer, readText } from "./read-file.js";

/** All that a model is made from, as plain data. */
export interface Source {
  /** In our own format, whatever the file's. */
  readonly text: string;
  readonly file: string;
  readonly plugins: readonly string[];
  readonly parameters: Readonly<Record<string, string>>;
}

export interface Input extends Omit<ReadResult, "text"> {
  readonly source: Source;
  readonly parseOptions: ParseOptions;
  /** What no output may replace: the model's file, those that it includes, and the plug-ins. */
  readonly files: readonly string[];
}

export async function parseOptionsOf({ file, plugins, parameters }: Source): Promise<ParseOptions> {
  return { file, parameters, elements: await loadElements(plugins) };
}

/** Adds to `files` those that are included. Our own formats do without the importers' code. */
async function readModel(
  { text, file }: Source,
  options: ParseOptions,
  files: string[],
): Promise<ReadResult> {
  if (/\.(ya?ml|json)$/i.test(file)) return { format: "eigenframe", model: parseModel(text, options), text };
  const { readAnyModel } = await import("@eigenframe/formats");
  return readAnyModel(text, { ...options, include: includer(files) });
}

export async function loadInput(path: string, { plugin = [], set = [] }: InputFlags): Promise<Input> {
  const file = path === "-" ? "stdin" : path;
  const source = {
    text: await readText(path, file),
    file,
    plugins: plugin,
    parameters: Object.fromEntries(set),
  };
  const parseOptions = await parseOptionsOf(source);
  const files = path === "-" ? [...plugin] : [path, ...plugin];
  const { text, ...read } = await readModel(source, parseOptions, files);
  return { ...read, source: { ...source, text }, parseOptions, files };
}
