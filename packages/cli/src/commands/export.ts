import type * as Formats from "@eigenframe/formats/out";
import { InvalidArgumentError, Option } from "commander";

export interface ExportFlags {
  vtk?: string;
  uff?: string;
  plugin?: string[];
}

type Writers = Partial<Record<"vtk" | "uff", (formats: typeof Formats) => string>>;

/** Other programs choose their reader by the ending. It also keeps two flags from naming one file. */
const endingIn = (pattern: RegExp, endings: string) => (path: string) => {
  if (pattern.test(path)) return path;
  throw new InvalidArgumentError(`Name a file that ends in ${endings}.`);
};

export const vtkOption = (subject: string): Option =>
  new Option("--vtk <file.vtk>", `also write ${subject} for ParaView`).argParser(endingIn(/\.vtk$/i, ".vtk"));

export const uffOption = (subject: string): Option =>
  new Option("--uff <file.uff>", `also write ${subject} in Universal File Format`).argParser(
    endingIn(/\.(uff|unv)$/i, ".uff or .unv"),
  );

/** Call it before the solve, so that a bad path costs no time. With no file to write it loads and returns nothing. */
export async function exporter(
  flags: ExportFlags,
  ...files: string[]
): Promise<((writers: Writers) => Promise<void>) | undefined> {
  const targets = (["vtk", "uff"] as const).flatMap((format) => {
    const path = flags[format];
    return path === undefined ? [] : [{ format, path }];
  });
  if (targets.length === 0) return undefined;
  const inputs = [...files, ...(flags.plugin ?? [])];
  const { checkWritable, writeFileSafely } = await import("../files.js");
  for (const { path } of targets) await checkWritable(path, inputs);
  return async (writers) => {
    const formats = await import("@eigenframe/formats/out");
    for (const { format, path } of targets) {
      const write = writers[format];
      if (write) await writeFileSafely(path, write(formats), inputs);
    }
  };
}
