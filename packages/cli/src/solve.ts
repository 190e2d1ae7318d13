import type { Job, JobResult } from "@eigenframe/analysis";
import { mostParts } from "@eigenframe/analysis/internal/base";
import type { Control } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import type { Context } from "./model-command.js";
import { ProgressBar, withProgress } from "./progress.js";
import { attempt, paceWatch, threadsOf } from "./threads/pace.js";

/** What each analysis counts as it goes. */
const NOUNS: Record<Job["analysis"], string> = {
  modes: "modes",
  damped: "roots",
  count: "counts",
  buckle: "factors",
  response: "points",
  stability: "amplitudes",
};

/** Starts a job on this thread with `solver`, and starts it again on workers if it proves long enough. */
export async function solve<Own extends Job, Result extends JobResult>(
  context: Context,
  job: Own,
  solver: (model: Model, options: Own["options"]) => Result,
): Promise<Result> {
  const alone = (control: Control) => solver(context.model, { ...job.options, ...control });
  const threads = threadsOf(context.flags);
  if (threads === 1) return withProgress(NOUNS[job.analysis], alone);
  const bar = new ProgressBar(NOUNS[job.analysis]);
  const began = performance.now();
  const worthSharing = paceWatch();
  let total = 0;
  try {
    const result = attempt(alone, (progress) => {
      bar.update(progress);
      total = progress.total;
      const early = 4 * progress.done <= total;
      return early && mostParts(job, total) > 1 && worthSharing(progress);
    });
    if (result) return result;
    const { solveInParts } = await import("./threads/parts.js");
    const onDone = (done: number) => bar.update({ done: Math.min(done, total), total });
    const workers = Math.min(threads, mostParts(job, total));
    return (await solveInParts(context, job, { workers, began, onDone })) as Result;
  } finally {
    bar.clear();
  }
}
