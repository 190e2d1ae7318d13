import { availableParallelism } from "node:os";
import type { Job, JobResult } from "@eigenframe/analysis";
import { mostParts } from "@eigenframe/analysis/internal/base";
import type { Control, Progress } from "@eigenframe/modal";
import type { Input, ModelFlags } from "./input.js";
import { ProgressBar, withProgress } from "./progress.js";

/** Workers take a second or more to start and warm up. */
const WORTH_SHARING_MS = 3000;
/** How long to watch before judging, if results are coming and if none is. */
const [TRIAL_MS, STALLED_MS] = [300, 1000];

export const threadsOf = ({ threads = 1 }: ModelFlags): number =>
  threads > 1 ? Math.min(threads, availableParallelism()) : 1;

/** Returns a judge of whether enough work is left to pay for workers. The pace leaves out the slow first results. */
export function paceWatch(): (progress: Progress) => boolean {
  let start = { at: performance.now(), done: 0 };
  return ({ done, total }) => {
    const now = performance.now();
    if (start.done === 0 && done > 0) start = { at: now, done };
    const [span, gained] = [now - start.at, done - start.done];
    const left = (span * (total - done)) / Math.max(gained, 1);
    return span > (gained > 0 ? TRIAL_MS : STALLED_MS) && left > WORTH_SHARING_MS;
  };
}

/** Works on this thread. Gives up, and returns undefined, as soon as `giveUp` says so. */
export function attempt<Value>(
  work: (control: Control) => Value,
  giveUp: (progress: Progress) => boolean,
): Value | undefined {
  const abort = new AbortController();
  try {
    return work({ signal: abort.signal, onProgress: (progress) => giveUp(progress) && abort.abort() });
  } catch (error) {
    if (abort.signal.aborted) return undefined;
    throw error;
  }
}

/** Starts a job on this thread with `alone`, and starts it again on workers if it proves long enough. */
export async function solve<Own extends JobResult>(
  input: Input,
  job: Job,
  { noun, threads }: { noun: string; threads: number },
  alone: (control: Control) => Own,
): Promise<Own> {
  if (threads === 1) return withProgress(noun, alone);
  const [bar, began, worthSharing] = [new ProgressBar(noun), performance.now(), paceWatch()];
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
    return (await solveInParts(input, job, { workers, began, onDone })) as Own;
  } finally {
    bar.clear();
  }
}
