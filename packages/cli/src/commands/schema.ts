import { modelJsonSchema } from "@eigenframe/model";
import type { Command } from "commander";
import { collect } from "../arguments.js";
import { loadElements } from "../plugins.js";

export function addSchema(program: Command): void {
  program
    .command("schema")
    .description("print the JSON Schema of a model file, for editors")
    .option("--plugin <package>", "add element types from a package or a file (repeatable)", collect)
    .addHelpText("after", "\nExample:\n  eigenframe schema > model.schema.json")
    .action(async ({ plugin = [] }: { plugin?: string[] }) => {
      const schema = modelJsonSchema(await loadElements(plugin));
      process.stdout.write(`${JSON.stringify(schema, null, 2)}\n`);
    });
}
