import type { Failure } from "../failure.js";
import type { Analyses, JobResult } from "../job.js";

/** One curve's values at one point. A value that does not exist there is null. */
export interface SweepRow {
  readonly track: string;
  readonly values: Readonly<Record<string, number | null>>;
}

/** One point of a sweep. It has a `result` or a `failure`. */
export interface SweepRecord<Name extends keyof Analyses = keyof Analyses> {
  /** From 1. The last axis varies fastest. */
  readonly point: number;
  /** The swept values, each in the unit of its axis. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly rows: readonly SweepRow[];
  readonly result?: JobResult<Name>;
  readonly failure?: Failure;
  /** The model's and the result's. */
  readonly warnings: readonly string[];
}
