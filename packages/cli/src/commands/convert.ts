import { RequestError } from "@eigenframe/modal";
import type { Command } from "commander";
import { redirectFlag } from "../flags.js";
import { exampleHelp } from "../help.js";
import { loadInput } from "../input.js";
import { printOrWrite, printWarning } from "../output.js";

const EXAMPLE = exampleHelp(
  String.raw`printf 'GRID,1,,0.,0.,0.,,23456\nCONM2,1,1,,2.\nCELAS2,2,50.,1,1\n' > spring.bdf`,
  "eigenframe convert spring.bdf -o spring.yaml",
);

async function convert(path: string, { out = "-" }: { out?: string }): Promise<void> {
  const { model, source, format, files } = await loadInput(path, {});
  model.warnings.forEach(printWarning);
  if (format === "eigenframe")
    throw new RequestError(`${source.file} is already an Eigenframe model. Name a Frame3DD or Nastran file.`);
  if (/\.(json|3dd|csv|bdf|dat|nas|blk|inp|bulk)$/i.test(out))
    throw new RequestError(`${out}: convert writes YAML. Name a file that ends in .yaml.`);
  await printOrWrite(out, source.text, files);
}

export function addConvert(program: Command): void {
  program
    .command("convert")
    .description("write a Frame3DD or Nastran file as an Eigenframe model")
    .argument("<model>", "a Frame3DD or Nastran file, or - for standard input")
    .addOption(redirectFlag("where to write the YAML"))
    .addHelpText("after", EXAMPLE)
    .action(convert);
}
