import type { Job } from "../job.js";

/** Each window pays for its own set-up, its first factorisation and its certificate. */
const LEAST_MODES = 16;

/** Into how many parts a job with `total` results can be split. Below 2, it cannot. */
export function mostParts({ analysis, options }: Job, total: number): number {
  if (analysis === "stability") return options.amplitudes.length;
  if (analysis === "response") return "to" in options.frequencies ? 1 : options.frequencies.length;
  if (analysis !== "modes") return 1;
  const { method = "dsm", search = "derivative" } = options;
  const counts = method === "dsm" || (method === "tmm" && search === "derivative");
  return counts ? Math.floor(total / LEAST_MODES) : 1;
}
