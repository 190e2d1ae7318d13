import { basename } from "node:path";
import type { Mode, ModesOptions, ModesResult } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import type { Command } from "commander";
import { printable } from "../format.js";
import { analysisCommand, loadModel, type ModelFlags } from "../input.js";
import { show, warn } from "../output.js";
import { withProgress } from "../progress.js";
import { withRangeFlags } from "./range.js";

type Selection = Pick<ModesOptions, "count" | "below" | "from" | "preload">;
type Flags = ModelFlags & Selection & { out: string };

const MOST_STATIONS = 10_001;

/** Mode n has at most about n + 1 half-waves in a member, and three cubic pieces draw one well. */
const stationsFor = ({ index }: Mode) => Math.min(Math.max(3 * (index + 1) + 1, 13), MOST_STATIONS);

/** The frequencies come first, since they say how many shapes fit and how finely each must be sampled. */
async function solveWithShapes(
  model: Model,
  { count, below, from, preload }: Selection,
  budget: (modes: number) => { shapes: number; stations: number },
): Promise<ModesResult> {
  const { modes } = await import("@eigenframe/dsm");
  const solve = (noun: string, options: ModesOptions) =>
    withProgress(noun, (control) => modes(model, { from, preload, ...options, ...control }));
  const table = solve("modes", { count, below });
  const { shapes, stations: most } = budget(table.modes.length);
  if (shapes === 0) return table;
  const stations = Math.min(stationsFor(table.modes[shapes - 1]), most);
  const shaped = solve("shapes", { count: shapes, shapes: true, stations });
  const byIndex = new Map(shaped.modes.map((mode) => [mode.index, mode]));
  // A multiple frequency's effective masses depend on the choice of shapes, so whole rows are replaced.
  return { ...table, modes: table.modes.map((mode) => byIndex.get(mode.index) ?? mode) };
}

async function writeReport(path: string, flags: Flags): Promise<void> {
  const { checkWritable, writeFileSafely } = await import("../files.js");
  const { model, source, files } = await loadModel(path, flags);
  const inputs = [...files, ...source.plugins];
  await checkWritable(flags.out, inputs);
  const { sceneOf } = await import("@eigenframe/viewer");
  const { reportHtml, shapeBudget } = await import("@eigenframe/viewer/report");
  const scene = sceneOf(model);
  const result = await solveWithShapes(model, flags, (modes) => shapeBudget(scene, modes));
  result.warnings.forEach(warn);
  const name = basename(source.file);
  // A report is passed on, so it does not say where the model was kept.
  const warnings = [
    ...model.warnings.map((text) => text.replace(source.file, () => name)),
    ...result.warnings,
  ];
  const html = reportHtml({
    scene,
    result: { ...result, warnings },
    source: source.text,
    title: model.title || name,
    units: model.units,
    overrides: source.parameters,
  });
  await writeFileSafely(flags.out, html, inputs);
  const written = { file: flags.out, modes: result.modes.length, certificate: result.certificate };
  show(written, flags.json, () => `Wrote ${printable(flags.out)}. Open it in a browser.`);
}

export function addReport(program: Command): void {
  const command = analysisCommand(
    program,
    "report",
    "one HTML file with the model, its frequencies and its animated modes",
    "examples/portal.yaml -o portal.html",
  );
  withRangeFlags(command).requiredOption("-o, --out <file>", "the HTML file to write").action(writeReport);
}
