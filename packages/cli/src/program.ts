import { failureOf } from "@eigenframe/analysis/internal/base";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBuckle } from "./commands/buckle.js";
import { addCheck } from "./commands/check.js";
import { addConvert } from "./commands/convert.js";
import { addCount } from "./commands/count.js";
import { addDispersion } from "./commands/dispersion.js";
import { addExample } from "./commands/example.js";
import { addModes } from "./commands/modes.js";
import { addReport } from "./commands/report.js";
import { addResponse } from "./commands/response.js";
import { addScan } from "./commands/scan.js";
import { addSchema } from "./commands/schema.js";
import { addStability } from "./commands/stability.js";
import { addSweep } from "./commands/sweep.js";
import { printable } from "./format.js";

const EXIT_CODES = { "bad-input": 2, "no-answer": 3, fault: 1 };

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES["bad-input"];
  const { kind, message } = failureOf(error);
  console.error(`error: ${message.split("\n").map(printable).join("\n")}`);
  if (kind === "fault") console.error("This is a fault in Eigenframe. Please report it with the model.");
  return EXIT_CODES[kind];
}

/** Runs a command line, and returns its exit code. */
export async function run(args: string[]): Promise<number> {
  const program = new Command("eigenframe")
    .description("Exact vibration and stability analysis of beams, frames and multibody systems.")
    .version(manifest.version)
    .addHelpText(
      "after",
      "\nExample:\n  eigenframe example portal -o portal.yaml\n  eigenframe modes portal.yaml --count 5",
    )
    .exitOverride();
  // A command only declares its flags here. Its action loads what is heavy with import(). Import types
  // from such packages with `import type`: one value, however small, would load the whole package at every start.
  for (const add of [
    addModes,
    addCount,
    addBuckle,
    addResponse,
    addStability,
    addSweep,
    addScan,
    addDispersion,
    addReport,
    addCheck,
    addSchema,
    addConvert,
    addExample,
  ])
    add(program);
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    return exitCodeOf(error);
  }
}
