import type { Job, JobResult } from "@eigenframe/analysis";
import { mergeResults, splitJob } from "@eigenframe/analysis/internal";
import type { Input } from "../input.js";
import { Pool } from "./pool.js";

interface Sharing {
  readonly workers: number;
  readonly began: number;
  readonly onDone: (done: number) => void;
}

const sizeOf = (result: JobResult) =>
  "modes" in result ? result.modes.length : "points" in result ? result.points.length : 1;

/** Splits a job, has workers solve the parts, and merges their results. */
export async function solveInParts(
  { model, source }: Input,
  job: Job,
  { workers, began, onDone }: Sharing,
): Promise<JobResult> {
  // The workers start up while this thread finds where to split.
  const pool = new Pool(workers, { source });
  try {
    const parts = splitJob(model, job, workers);
    const results: JobResult[] = [];
    const done = parts.map(() => 0);
    const onProgress = (own: number, index: number) => {
      done[index] = own;
      onDone(done.reduce((sum, each) => sum + each));
    };
    await pool.run(parts, {
      onProgress,
      onAnswer(result, index) {
        results[index] = result;
        onProgress(sizeOf(result), index);
      },
    });
    return mergeResults(job, results, (performance.now() - began) / 1000);
  } finally {
    await pool.close();
  }
}
