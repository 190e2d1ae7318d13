import { availableParallelism } from "node:os";
import type { Job, Result } from "@eigenframe/analysis";
import { mostParts } from "@eigenframe/analysis/base";
import type { Control, Progress } from "@eigenframe/modal";
import type { Input, ModelFlags } from "./input.js";
import { ProgressBar, withProgress } from "./progress.js";

/** Workers take some tenths of a second to start and warm up. */
const [TRIAL_MS, WORTH_SHARING_MS] = [150, 1500];

export const threadsOf = ({ threads = 1 }: ModelFlags): number =>
  threads > 1 ? Math.min(threads, availableParallelism()) : 1;

/** Whether, at the pace so far, enough work is left to pay for workers. */
export function worthSharing(elapsed: number, { done, total }: Progress): boolean {
  const left = (elapsed * (total - done)) / Math.max(done, 1);
  return elapsed > TRIAL_MS && left > WORTH_SHARING_MS;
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
export async function solve<Own extends Result>(
  input: Input,
  job: Job,
  { noun, threads }: { noun: string; threads: number },
  alone: (control: Control) => Own,
): Promise<Own> {
  if (threads === 1) return withProgress(noun, alone);
  const [bar, began] = [new ProgressBar(noun), performance.now()];
  let total = 0;
  try {
    const result = attempt(alone, (progress) => {
      bar.update(progress);
      total = progress.total;
      const early = 4 * progress.done <= total;
      return early && mostParts(job, total) > 1 && worthSharing(performance.now() - began, progress);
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
