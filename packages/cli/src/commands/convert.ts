import { RequestError } from "@eigenframe/modal";
import type { Command } from "commander";
import { loadModel } from "../input.js";

async function convert(path: string, { out = "-" }: { out?: string }): Promise<void> {
  const { source, format, files } = await loadModel(path, {});
  if (format === "eigenframe")
    throw new RequestError(`${source.file} is already an Eigenframe model. Name a Frame3DD or Nastran file.`);
  if (out === "-") return void process.stdout.write(source.text);
  const { checkWritable, writeFileSafely } = await import("../files.js");
  await checkWritable(out, files);
  if (/\.(json|3dd|csv|bdf|dat|nas|blk|inp|bulk)$/i.test(out))
    throw new RequestError(`${out}: convert writes YAML. Name a file that ends in .yaml.`);
  await writeFileSafely(out, source.text, files);
}

export function addConvert(program: Command): void {
  program
    .command("convert")
    .description("write a Frame3DD or Nastran file as an Eigenframe model")
    .argument("<model>", "a Frame3DD or Nastran file, or - for standard input")
    .option("-o, --out <file>", "where to write the YAML (default: standard output)")
    .addHelpText("after", "\nExample:\n  eigenframe convert tower.3dd -o tower.yaml")
    .action(convert);
}
