import type { Job } from "@eigenframe/analysis";
import { csv } from "@eigenframe/analysis/internal/base";
import type { Command } from "commander";
import { parseFrequency } from "../arguments.js";
import { brief, paragraphs, plural, preloadText } from "../format.js";
import { analysisCommand, loadModel, optionsOf, type ModelFlags } from "../input.js";
import { show } from "../output.js";
import { plotter, titleOf, withPlot } from "../plot/plot.js";
import { withProgress } from "../progress.js";
import { csvOption } from "./csv-option.js";

export function countCommand(program: Command): Command {
  return analysisCommand(
    program,
    "count",
    "how many modes lie below a frequency",
    "examples/portal.yaml --below 2kHz",
  ).requiredOption("--below <frequency>", "50, 2kHz, 314rad/s or 3000rpm", parseFrequency);
}

type Flags = ModelFlags & { below: number; csv?: boolean };

export const countJob = (flags: Flags): Job => ({ analysis: "count", options: optionsOf(flags) });

export function addCount(program: Command): void {
  withPlot(countCommand(program), "the staircase of the count")
    .addOption(csvOption())
    .action(async (path: string, { below, ...flags }: Flags) => {
      const { model } = await loadModel(path, flags);
      const plot = await plotter(flags, path);
      const { count } = await import("@eigenframe/dsm");
      const result = withProgress("counts", (control) =>
        count(model, { below, preload: flags.preload, ...control }),
      );
      const { count: found, hz, preload } = result;
      const text = () =>
        `${plural(found, "mode lies", "modes lie")} below ${brief(hz, 10)} Hz (${brief(below, 10)} rad/s).`;
      show(result, flags.json, () =>
        flags.csv
          ? csv([
              ["hz", "omega", "count"],
              [hz, below, found],
            ])
          : paragraphs(preloadText(preload), text()),
      );
      await plot(titleOf(model, { preload }), async ({ countChart }, options) => {
        const { staircase } = await import("../plot/roots.js");
        return countChart(staircase(model, below, preload, found), options);
      });
    });
}
