import type { Job } from "@eigenframe/analysis";
import { buckleCsv, bucklingCaption } from "@eigenframe/analysis/internal/base";
import type { BuckleOptions } from "@eigenframe/dsm";
import { parseWhole } from "../arguments.js";
import { CSV, flag, plotFlag, PRELOAD, required, SHAPES, vtkFlag } from "../flags.js";
import type { Context, JobCommand, Outcome } from "../model-command.js";
import { ShapeFiles } from "../shape-files.js";
import { solve } from "../solve.js";
import { buckleText } from "../text/buckle.js";
import { titleOf } from "../text/layout.js";
import { shapesCsv } from "../text/shape.js";

const job = (options: BuckleOptions): Job<"buckle"> => ({ analysis: "buckle", options });

async function analyse(context: Context<BuckleOptions>): Promise<Outcome> {
  const { model, options } = context;
  const { buckle } = await import("@eigenframe/dsm");
  const result = await solve(context, job(options), buckle);
  const shapes = new ShapeFiles(context, result.modes, (more) => buckle(model, { ...options, ...more }));
  return {
    result,
    text: () => buckleText(model, result),
    csv: () => (options.shapes ? shapesCsv(model, result.modes, "factor") : buckleCsv(result)),
    files: {
      vtk: async () =>
        (await import("@eigenframe/formats/out")).bucklingVtk(model, { modes: shapes.forExport() }),
      plot: () => shapes.sheet(titleOf(model, result), (mode) => bucklingCaption(mode, result.load)),
    },
  };
}

export const buckleCommand: JobCommand<BuckleOptions> = {
  name: "buckle",
  description: "the lowest critical factors of a load case",
  example: { model: "portal", flags: "--load roof" },
  options: [
    required("--load <case>", "the load case that the factors multiply"),
    flag("--count <n>", "how many factors (default: 3)", parseWhole),
    ...SHAPES,
    PRELOAD,
  ],
  outputs: [CSV, plotFlag("the buckled shapes"), vtkFlag("the buckled shapes")],
  job,
  analyse,
};
