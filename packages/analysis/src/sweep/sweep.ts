import { RequestError, type Control } from "@eigenframe/modal";
import { checkOptions } from "@eigenframe/modal/internal";
import { parseModel, type ParseOptions } from "@eigenframe/model";
import { gridSize, parametersAt } from "./grid.js";
import { checkSweep, solvePoint, type SolvedPoint, type SweepPlan } from "./point.js";
import { rowsOf, type SweepRow } from "./rows.js";
import { Tracker } from "./tracker.js";

export interface SweepOptions extends SweepPlan, ParseOptions, Control {}

export interface SweepRecord extends Omit<SolvedPoint, "signatures"> {
  /** The swept values, each in the unit of its axis. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly rows: readonly SweepRow[];
}

/** Turns solved points into records, following the modes. Give it every point, in order. */
export function recorder({ axes, job }: SweepPlan): (solved: SolvedPoint) => SweepRecord {
  const tracker = new Tracker(axes);
  return ({ point, signatures = [], ...rest }) => {
    const { result } = rest;
    const modes = result && "modes" in result ? result.modes : [];
    const matches = tracker.follow(
      point,
      signatures,
      modes.map(({ multiplicity }) => multiplicity ?? 1),
    );
    return {
      point,
      parameters: parametersAt(axes, point),
      rows: result ? rowsOf(job, result, matches) : [],
      ...rest,
    };
  };
}

/** An analysis at every point of a grid of parameters. A point that fails has an `error`, and the rest go on. */
export function sweep(text: string, options: SweepOptions): SweepRecord[] {
  checkOptions(options, ["axes", "job", "file", "parameters", "elements"]);
  if ("preload" in options) throw new RequestError('Give "preload" among the options of the job.');
  checkSweep(parseModel(text, options), options, options);
  const [total, record] = [gridSize(options.axes), recorder(options)];
  return Array.from({ length: total }, (_, done) => {
    const onProgress = () => options.onProgress?.({ done, total });
    onProgress();
    options.signal?.throwIfAborted();
    return record(solvePoint(text, options, done + 1, { ...options, onProgress }));
  });
}
