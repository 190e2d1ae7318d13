import { RequestError } from "@eigenframe/modal";
import { ModelError } from "@eigenframe/model";
import { NoAnswerError } from "@eigenframe/roots";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBuckle } from "./commands/buckle.js";
import { addCheck } from "./commands/check.js";
import { addCount } from "./commands/count.js";
import { addModes } from "./commands/modes.js";
import { addResponse } from "./commands/response.js";
import { addScan } from "./commands/scan.js";
import { addStability } from "./commands/stability.js";
import { printable } from "./format.js";

const [BAD_INPUT, NO_ANSWER, FAULT] = [2, 3, 1];

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const message = (error instanceof Error ? error.message : String(error))
    .split("\n")
    .map(printable)
    .join("\n");
  const code =
    error instanceof ModelError || error instanceof RequestError
      ? BAD_INPUT
      : error instanceof NoAnswerError
        ? NO_ANSWER
        : FAULT;
  console.error(
    code === FAULT
      ? `error: ${message}\nThis is a fault in Eigenframe. Please report it with the model.`
      : `error: ${message}`,
  );
  return code;
}

/** Runs a command line, and returns its exit code. */
export async function run(args: string[]): Promise<number> {
  const program = new Command("eigenframe")
    .description("Exact vibration and stability analysis of beams, frames and multibody systems.")
    .version(manifest.version)
    .addHelpText("after", "\nExample:\n  eigenframe modes examples/portal.yaml --count 5")
    .exitOverride();
  for (const add of [addModes, addCount, addBuckle, addResponse, addStability, addScan, addCheck])
    add(program);
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    return exitCodeOf(error);
  }
}
