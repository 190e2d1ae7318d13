import { modelJsonSchema } from "@eigenframe/model";
import type { Command } from "commander";
import { PLUGIN, redirectFlag } from "../flags.js";
import { exampleHelp } from "../help.js";
import { printOrWrite } from "../output.js";
import { loadElements } from "../plugins.js";

async function schema({ plugin = [], out = "-" }: { plugin?: string[]; out?: string }): Promise<void> {
  const text = JSON.stringify(modelJsonSchema(await loadElements(plugin)), null, 2);
  await printOrWrite(out, `${text}\n`, plugin);
}

export function addSchema(program: Command): void {
  program
    .command("schema")
    .description("print the JSON Schema of a model file, for editors")
    .addOption(PLUGIN)
    .addOption(redirectFlag("where to write it"))
    .addHelpText("after", exampleHelp("eigenframe schema -o model.schema.json"))
    .action(schema);
}
