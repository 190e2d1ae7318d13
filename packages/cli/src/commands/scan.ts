import type { ScanOptions } from "@eigenframe/analysis";
import { scanCsv } from "@eigenframe/analysis/internal/base";
import { parseNumber } from "../arguments.js";
import { CSV, flag, FREQUENCIES, plotFlag, PRELOAD } from "../flags.js";
import type { Context, ModelCommand, Outcome } from "../model-command.js";
import { chartSvg } from "../plot/chart.js";
import { withProgress } from "../progress.js";
import { titleOf } from "../text/layout.js";
import { scanText } from "../text/scan.js";

async function analyse(context: Context<ScanOptions>): Promise<Outcome> {
  const { model, options } = context;
  const { scan } = await import("@eigenframe/analysis");
  const result = withProgress("points", (control) => scan(model, { ...options, ...control }));
  const plot = async () => {
    const roots = (await import("../plot/roots.js")).rootsOfScan(context, result);
    return chartSvg(titleOf(model, result), ({ scanChart }, look) => scanChart(result, roots, look));
  };
  return { result, text: () => scanText(model, result), csv: () => scanCsv(result), files: { plot } };
}

export const scanCommand: ModelCommand<ScanOptions> = {
  name: "scan",
  description: "tabulate the determinants and the count",
  example: { model: "portal", flags: "--frequencies 0:50:26" },
  options: [
    FREQUENCIES,
    flag("--order <n>", "the highest derivative of the transfer determinant (default: 2)", parseNumber),
    PRELOAD,
  ],
  outputs: [CSV, plotFlag("them, with the roots marked")],
  analyse,
};
