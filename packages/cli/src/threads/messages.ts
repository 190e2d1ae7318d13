import type { Failure, Job, JobResult } from "@eigenframe/analysis";
import type { SolvedPoint, SweepPlan } from "@eigenframe/analysis/internal";
import type { Source } from "../input.js";

/** A model holds functions, so it cannot cross threads: each worker reads its own. */
export interface Setup {
  readonly source: Source;
  readonly plan?: SweepPlan;
}

/** A part of a job, or the number of a point of the plan. */
export type Task = Job | number;
export type Answer<Own extends Task> = Own extends number ? SolvedPoint : JobResult;

export type Reply =
  { readonly done: number } | { readonly answer: Answer<Task> } | { readonly failure: Failure };
