import type { Job } from "@eigenframe/analysis";
import type { BuckleOptions, BuckleResult, BucklingMode } from "@eigenframe/dsm";
import type { Model } from "@eigenframe/model";
import type { Command } from "commander";
import { parseWhole } from "../arguments.js";
import { brief, digits, heading, paragraphs, plural, printable, table } from "../format.js";
import { analysisCommand, loadModel, optionsOf, withShapeFlags, type ModelFlags } from "../input.js";
import { show, warn } from "../output.js";
import { plotter, titleOf, withPlot } from "../plot/plot.js";
import { plotSheet } from "../plot/sheet.js";
import { withProgress } from "../progress.js";
import { buckleCsv } from "../text/csv.js";
import { shapeText } from "../text/shape.js";
import { csvOption } from "./csv-option.js";
import { keepStationsForFile, shapesForFile } from "./export-shapes.js";
import { exporter, vtkOption, type ExportFlags } from "./export.js";

function note({ kind, member, multiplicity }: BucklingMode): string {
  if (multiplicity === null) return `${member} gives way in ${kind}, in every wavelength`;
  return multiplicity > 1 ? `multiplicity ${multiplicity}` : "";
}

function buckleText(model: Model, result: BuckleResult): string {
  const { modes, certificate } = result;
  const load = `"${printable(result.load)}"`;
  if (!certificate)
    return paragraphs(
      heading(model, result),
      `The load ${load} compresses nothing, so no multiple of it buckles the structure.`,
    );
  const verdict = [
    `Certified: exactly ${plural(certificate.count, "critical factor lies", "critical factors lie")} below ${brief(certificate.factor, 7)}.`,
    modes.length > 0 && modes[0].factor < 1 && `The structure buckles before it carries all of ${load}.`,
    "Only axial forces are considered: lateral-torsional buckling is not.",
  ];
  return paragraphs(
    heading(model, result),
    modes.length > 0 &&
      table(modes, [
        { title: "mode", cell: ({ index }) => String(index) },
        { title: `factor on ${load}`, cell: ({ factor }) => digits(factor) },
        { title: "error", cell: ({ error }) => error.toExponential(0) },
        { title: "", cell: note, text: true },
      ]),
    verdict.filter(Boolean).join("\n"),
    ...modes.map(
      ({ index, shape }) =>
        shape && paragraphs(`Mode ${index}, with a largest displacement of 1`, shapeText(model, shape)),
    ),
  );
}

export function buckleCommand(program: Command): Command {
  return withShapeFlags(
    analysisCommand(
      program,
      "buckle",
      "the lowest critical factors of a load case",
      "examples/portal.yaml --load roof",
    ),
  )
    .requiredOption("--load <case>", "the load case that the factors multiply")
    .option("--count <n>", "how many factors (default: 3)", parseWhole);
}

type Flags = ModelFlags & ExportFlags & BuckleOptions & { csv?: boolean };

export const buckleJob = (flags: Flags): Job => ({ analysis: "buckle", options: optionsOf(flags) });

export function addBuckle(program: Command): void {
  withPlot(buckleCommand(program), "the buckled shapes")
    .addOption(csvOption())
    .addOption(vtkOption("the buckled shapes"))
    .hook("preAction", keepStationsForFile)
    .action(async (path: string, flags: Flags) => {
      const { model, files } = await loadModel(path, flags);
      const plot = await plotter(flags, ...files);
      const write = await exporter(flags, ...files);
      const { buckle } = await import("@eigenframe/dsm");
      const result = withProgress("factors", (control) => buckle(model, { ...optionsOf(flags), ...control }));
      result.warnings.forEach(warn);
      show(result, flags.json, () =>
        flags.csv ? buckleCsv(model, result, flags.shapes) : buckleText(model, result),
      );
      if (write) {
        const rows = shapesForFile(
          model,
          flags,
          result.modes,
          (options) =>
            withProgress("shapes", (control) =>
              buckle(model, { ...optionsOf(flags), ...options, ...control }),
            ).modes,
        );
        await write({ vtk: ({ bucklingVtk }) => bucklingVtk(model, rows) });
      }
      await plotSheet(plot, model, {
        title: titleOf(model, result),
        rows: result.modes,
        label: ({ index, factor }) => `Mode ${index}: ${brief(factor, 5)} × ${result.load}`,
        solve: (options) =>
          withProgress("shapes", (control) => buckle(model, { ...optionsOf(flags), ...options, ...control }))
            .modes,
      });
    });
}
