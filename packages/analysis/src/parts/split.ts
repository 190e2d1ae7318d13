import type { Model } from "@eigenframe/model";
import type { Job } from "../job.js";
import { mostParts } from "./most-parts.js";
import { windowsOf } from "./windows.js";

/** Parts differ in cost, so with several each the threads finish closer together. */
const PARTS_PER_THREAD = 4;

function partCount(job: Job, total: number, threads: number): number {
  const most = mostParts(job, total);
  if (most <= threads) return most;
  // Windows are dear to start, so a thread gets a second one only when they are long.
  const each = Math.floor(most / threads / (job.analysis === "modes" ? 16 : 1));
  return threads * Math.min(Math.max(each, 1), PARTS_PER_THREAD);
}

function slices(values: readonly number[], count: number): number[][] {
  const edge = (i: number) => Math.round((i * values.length) / count);
  return Array.from({ length: count }, (_, i) => values.slice(edge(i), edge(i + 1)));
}

/** Independent jobs whose results `mergeResults` joins into that of the whole. It may be just the job itself. */
export function splitJob(model: Model, job: Job, threads: number): Job[] {
  const { analysis, options } = job;
  const parts = (total: number) => partCount(job, total, threads);
  if (mostParts(job, Infinity) < 2) return [job];
  if (analysis === "modes")
    return windowsOf(model, options, parts).map((own) => ({ analysis, options: own }));
  if (analysis === "stability") {
    const lists = slices(options.amplitudes, parts(options.amplitudes.length));
    return lists.map((amplitudes) => ({ analysis, options: { ...options, amplitudes } }));
  }
  if (analysis !== "response" || "to" in options.frequencies) return [job];
  const lists = slices(options.frequencies, parts(options.frequencies.length));
  return lists.map((frequencies) => ({ analysis, options: { ...options, frequencies } }));
}
