import type { Job, MethodMode, MethodOptions } from "@eigenframe/analysis";
import { METHODS, modesBy, SEARCHES } from "@eigenframe/analysis/internal/base";
import { RequestError } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import { Option, type Command } from "commander";
import { collectAssignment, parseFrequency, parseNumber, parseWhole } from "../arguments.js";
import { brief } from "../format.js";
import { analysisCommand, loadModel, optionsOf, withShapeFlags, type ModelFlags } from "../input.js";
import { show, warn } from "../output.js";
import { plotter, titleOf, withPlot, type Plotter } from "../plot/plot.js";
import { plotSheet } from "../plot/sheet.js";
import { withProgress } from "../progress.js";
import { solve, threadsOf } from "../solve.js";
import { dampedCsv, modesCsv } from "../text/csv.js";
import { dampedText } from "../text/damped.js";
import { modesText } from "../text/modes.js";
import { csvOption } from "./csv-option.js";
import { keepStationsForFile, shapesForFile } from "./export-shapes.js";
import { exporter, uffOption, vtkOption, type ExportFlags } from "./export.js";
import { withRangeFlags } from "./range.js";

type Flags = ModelFlags &
  ExportFlags &
  MethodOptions & { csv?: boolean; damped?: boolean; history?: boolean };

const UNDAMPED_ONLY = [
  "shapes",
  "lambda",
  "search",
  "step",
  "epsilon",
  "alpha",
  "beta",
  "history",
  "divisions",
  "mass",
];

function parseDivisions(text: string): MethodOptions["divisions"] {
  if (!text.includes("=")) return parseWhole(text);
  const pairs = text
    .split(",")
    .reduce<[string, string][]>((earlier, pair) => collectAssignment(pair, earlier), []);
  return Object.fromEntries(pairs.map(([name, count]) => [name, parseWhole(count)]));
}

export function modesCommand(program: Command): Command {
  const command = analysisCommand(
    program,
    "modes",
    "natural frequencies, with proof that none is missing",
    "examples/portal.yaml --below 100Hz",
  );
  return withRangeFlags(withShapeFlags(command))
    .option("--lambda", "add the frequency parameter λ = L·(mω²/EI)^¼ of Lin and Ro")
    .addOption(
      new Option(
        "--method <name>",
        "dsm, the default, is the fastest; fem is a mesh, for comparison",
      ).choices(METHODS),
    )
    .addOption(
      new Option("--search <name>", "tmm: how to find the roots (default: derivative)").choices(SEARCHES),
    )
    .option("--step <frequency>", "tmm: the scanning step of bisection and resa", parseFrequency)
    .option("--epsilon <frequency>", "tmm: the absolute error of a root of the determinant", parseFrequency)
    .option("--alpha <factor>", "tmm: the safety factor for even roots (default: 1.5)", parseNumber)
    .option("--beta <factor>", "tmm: the safety factor for multiplicities (default: 1)", parseNumber)
    .option("--history", "iterate: show every step")
    .option("--divisions <n>", "fem: elements in each member, or name=n,name=n (default: 1)", parseDivisions)
    .addOption(
      new Option("--mass <kind>", "fem: the mass matrix (default: consistent)").choices([
        "consistent",
        "lumped",
      ]),
    )
    .addOption(
      new Option("--damped", "complex roots, with loss factors, dashpots and feedback").conflicts(
        UNDAMPED_ONLY,
      ),
    );
}

export function modesJob(flags: Flags): Job {
  if (flags.damped && (flags.method ?? "dsm") !== "dsm")
    throw new RequestError("--damped works by dynamic stiffness only. Leave out --method.");
  if (flags.history && flags.method !== "iterate")
    throw new RequestError("--history needs --method iterate.");
  return { analysis: flags.damped ? "damped" : "modes", options: optionsOf(flags) };
}

/** The default method does without the others' code. */
async function loadSolver({ method = "dsm" }: Flags) {
  if (method !== "dsm") return (await import("@eigenframe/analysis")).modes;
  const { modes: dsm } = await import("@eigenframe/dsm");
  return (model: Model, options: MethodOptions) => modesBy({ dsm }, model, options);
}

async function showDamped(model: Model, flags: Flags, plot: Plotter): Promise<void> {
  const { dampedModes } = await import("@eigenframe/dsm");
  const result = withProgress("roots", (control) => dampedModes(model, { ...optionsOf(flags), ...control }));
  result.warnings.forEach(warn);
  show(result, flags.json, () => (flags.csv ? dampedCsv(result) : dampedText(model, result)));
  await plot(titleOf(model, result), (charts, options) => charts.rootsChart(result, options));
}

function tileLabel({ index, kind, hz, lambda }: MethodMode): string {
  if (kind !== "elastic") return `Mode ${index}: ${kind}`;
  return `Mode ${index}: ${brief(hz, 5)} Hz${lambda === undefined ? "" : `, λ = ${brief(lambda, 5)}`}`;
}

export function addModes(program: Command): void {
  withPlot(modesCommand(program), "the mode shapes, or the damped roots")
    .addOption(csvOption())
    .addOption(vtkOption("the mode shapes").conflicts("damped"))
    .addOption(uffOption("the modes").conflicts("damped"))
    .hook("preAction", keepStationsForFile)
    .action(async (path: string, flags: Flags) => {
      if (flags.csv && flags.shapes && flags.history)
        throw new RequestError("CSV holds one table. Leave out --shapes or --history, or use --json.");
      const [input, job] = [await loadModel(path, flags), modesJob(flags)];
      const { model } = input;
      const plot = await plotter(flags, ...input.files);
      const write = await exporter(flags, ...input.files);
      if (flags.damped) return showDamped(model, flags, plot);
      const modes = await loadSolver(flags);
      const result = await solve(input, job, { noun: "modes", threads: threadsOf(flags) }, (control) =>
        modes(model, { ...optionsOf(flags), ...control }),
      );
      result.warnings.forEach(warn);
      show(result, flags.json, () =>
        flags.csv ? modesCsv(model, result, flags) : modesText(model, result, flags.history),
      );
      if (write) {
        const rows = shapesForFile(
          model,
          flags,
          result.modes,
          (options) =>
            withProgress("shapes", (control) => modes(model, { ...optionsOf(flags), ...options, ...control }))
              .modes,
        );
        await write({
          vtk: ({ modesVtk }) => modesVtk(model, rows),
          uff: ({ modesUff }) => modesUff(model, { modes: rows, preload: result.preload }),
        });
      }
      await plotSheet(plot, model, {
        title: titleOf(model, result),
        rows: result.modes,
        label: tileLabel,
        solve: (options) =>
          withProgress("shapes", (control) =>
            modes(model, { ...optionsOf(flags), below: undefined, ...options, ...control }),
          ).modes,
      });
    });
}
