import { existsSync, readdirSync, readFileSync } from "node:fs";
import { RequestError } from "@eigenframe/modal";
import { Table } from "@eigenframe/modal/internal/analysis";
import { suggest } from "@eigenframe/model/internal";
import type { Command } from "commander";
import { redirectFlag } from "../flags.js";
import { exampleHelp } from "../help.js";
import { printOrWrite, printText } from "../output.js";
import { tableText } from "../text.js";

/** The build copies the examples beside the bundle's folder. */
const FOLDER = new URL(
  import.meta.url.endsWith(".ts") ? "../../../../examples/" : "../examples/",
  import.meta.url,
);

/** A model is named without its extension, and a data file with it. */
const textOf = (name: string) =>
  readFileSync(new URL(name.endsWith(".csv") ? name : `${name}.yaml`, FOLDER), "utf8");
const titleOf = (name: string) => /^title: "?(.*?)"?$/m.exec(textOf(name))?.[1] ?? "";

const namesLike = (pattern: RegExp) =>
  readdirSync(FOLDER)
    .flatMap((file) => pattern.exec(file)?.[1] ?? [])
    .sort();
const exampleNames = () => namesLike(/^(.+)\.yaml$/);
const dataNames = () => namesLike(/^(.+\.csv)$/);

function list(out: string): void {
  if (out !== "-") throw new RequestError("-o needs an example to write. Give its name.");
  const columns = [
    { title: "name", cell: String, text: true },
    { title: "title", cell: titleOf, text: true },
  ];
  printText(tableText(Table.of(exampleNames(), columns)));
}

async function write(name: string, out: string): Promise<void> {
  const names = [...exampleNames(), ...dataNames()];
  if (!names.includes(name)) {
    const near = suggest(name, names);
    const fix = near ? `Did you mean "${near}"?` : 'List them with "eigenframe example".';
    throw new RequestError(`There is no example "${name}". ${fix}`);
  }
  if (out !== "-" && existsSync(out))
    throw new RequestError(`${out} exists already, and may hold your edits. Give another name.`);
  await printOrWrite(out, textOf(name), []);
}

export function addExample(program: Command): void {
  program
    .command("example")
    .description("list the example models, or write one out")
    .argument("[name]", "the example to write, or a data file of one, such as quake.csv")
    .addOption(redirectFlag("a new file to write to"))
    .addHelpText("after", exampleHelp("eigenframe example portal -o portal.yaml"))
    .action((name: string | undefined, { out = "-" }: { out?: string }) =>
      name === undefined ? list(out) : write(name, out),
    );
}
