import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { RequestError } from "@eigenframe/modal";
import { decodeText, parseModel, type Model } from "@eigenframe/model";
import type { Command } from "commander";
import { collectAssignment, parseWhole } from "./arguments.js";
import { warn } from "./output.js";

export interface ModelFlags {
  json?: boolean;
  set?: [string, string][];
}

/** A command that reads a model, with the flags that all such commands share. */
export function modelCommand(program: Command, name: string, description: string, example: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<model>", "a YAML or JSON model file, or - for standard input")
    .option("--json", "print JSON at full precision")
    .option("--set <name=value>", "override a parameter of the model (repeatable)", collectAssignment)
    .option("--threads <n>", "use at most this many threads", parseWhole)
    .addHelpText("after", `\nExample:\n  eigenframe ${name} ${example}`);
}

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
  const model = parseModel(text, { file, parameters: Object.fromEntries(flags.set ?? []) });
  model.warnings.forEach(warn);
  return model;
}
