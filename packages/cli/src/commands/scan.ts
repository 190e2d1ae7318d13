import type { ScanPoint, ScanResult } from "@eigenframe/analysis";
import { csv } from "@eigenframe/analysis/internal/base";
import type { Command } from "commander";
import { listOf, parseFrequency, parseNumber } from "../arguments.js";
import { digits, heading, paragraphs, table } from "../format.js";
import { analysisCommand, loadModel, optionsOf, type ModelFlags } from "../input.js";
import { show } from "../output.js";
import { plotter, titleOf, withPlot } from "../plot/plot.js";
import { withProgress } from "../progress.js";
import { csvOption } from "./csv-option.js";

interface Flags extends ModelFlags {
  frequencies: number[];
  order?: number;
  csv?: boolean;
}

function scanTable({ points, transferOrder }: ScanResult): string {
  return paragraphs(
    table<ScanPoint>(points, [
      { title: "f (Hz)", cell: ({ hz }) => digits(hz, 7) },
      { title: "ω (rad/s)", cell: ({ omega }) => digits(omega, 7) },
      ...points[0].transfer.map((_, k) => ({
        title: ["Δ", "Δ′", "Δ″"][k] ?? `Δ(${k})`,
        cell: ({ transfer }: ScanPoint) => digits(transfer[k], 5),
      })),
      { title: "det D", cell: ({ stiffness }) => digits(stiffness, 5) },
      { title: "count", cell: ({ count }) => String(count) },
    ]),
    `Determinants are shown as sgn f·log₁₀(1 + |f|). The overall transfer matrix is ${transferOrder}×${transferOrder}.`,
  );
}

const scanCsv = ({ points }: ScanResult) =>
  csv([
    ["hz", "omega", ...points[0].transfer.map((_, k) => `transfer${k}`), "stiffness", "count"],
    ...points.map(({ hz, omega, transfer, stiffness, count }) => [hz, omega, ...transfer, stiffness, count]),
  ]);

export function addScan(program: Command): void {
  const command = analysisCommand(
    program,
    "scan",
    "tabulate the determinants and the count",
    "examples/portal.yaml --frequencies 0:50:26",
  );
  withPlot(command, "them, with the roots marked")
    .requiredOption("--frequencies <list>", "1,5,20 or start:stop:count", listOf(parseFrequency))
    .option("--order <n>", "the highest derivative of the transfer determinant (default: 2)", parseNumber)
    .addOption(csvOption())
    .action(async (path: string, flags: Flags) => {
      const { model } = await loadModel(path, flags);
      const plot = await plotter(flags, path);
      const { scan } = await import("@eigenframe/analysis");
      const result = withProgress("points", (control) => scan(model, { ...optionsOf(flags), ...control }));
      show(result, flags.json, () =>
        flags.csv ? scanCsv(result) : paragraphs(heading(model, result), scanTable(result)),
      );
      await plot(titleOf(model, result), async ({ scanChart }, options) => {
        const { rootsOfScan } = await import("../plot/roots.js");
        return scanChart(result, rootsOfScan(model, result), options);
      });
    });
}
