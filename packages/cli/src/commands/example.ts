import { existsSync, readdirSync, readFileSync } from "node:fs";
import { RequestError } from "@eigenframe/modal";
import { suggest } from "@eigenframe/model/internal";
import type { Command } from "commander";
import { table } from "../format.js";

/** The build copies the examples beside the bundle. */
const FOLDER = new URL(
  import.meta.url.endsWith(".ts") ? "../../../../examples/" : "examples/",
  import.meta.url,
);

const textOf = (name: string) => readFileSync(new URL(`${name}.yaml`, FOLDER), "utf8");
const titleOf = (name: string) => /^title: "?(.*?)"?$/m.exec(textOf(name))?.[1] ?? "";

async function example(name: string | undefined, { out }: { out?: string }): Promise<void> {
  const names = readdirSync(FOLDER)
    .flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? [])
    .sort();
  if (name === undefined) {
    if (out !== undefined) throw new RequestError("-o needs an example to write. Give its name.");
    const columns = [
      { title: "name", cell: String, text: true },
      { title: "title", cell: titleOf, text: true },
    ];
    process.stdout.write(`${table(names, columns)}\n`);
  } else if (!names.includes(name)) {
    const near = suggest(name, names);
    throw new RequestError(
      `There is no example "${name}". ${near ? `Did you mean "${near}"?` : 'List them with "eigenframe example".'}`,
    );
  } else if (out === undefined) process.stdout.write(textOf(name));
  else if (existsSync(out))
    throw new RequestError(`${out} exists already, and may hold your edits. Give another name.`);
  else await (await import("../files.js")).writeFileSafely(out, textOf(name), []);
}

export function addExample(program: Command): void {
  program
    .command("example")
    .description("list the example models, or write one out")
    .argument("[name]", "the example to write")
    .option("-o, --out <file>", "a new file to write to (default: standard output)")
    .addHelpText("after", "\nExample:\n  eigenframe example portal -o portal.yaml")
    .action(example);
}
