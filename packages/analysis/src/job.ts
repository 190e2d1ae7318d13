import * as dsm from "@eigenframe/dsm";
import type { Control } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import { stability, type StabilityOptions, type StabilityResult } from "@eigenframe/stability";
import type { MethodOptions, MethodResult } from "./methods.js";
import { modes } from "./modes.js";

interface Analyses {
  modes: [MethodOptions, MethodResult];
  damped: [dsm.DampedOptions, dsm.DampedResult];
  count: [dsm.CountOptions, dsm.CountResult];
  buckle: [dsm.BuckleOptions, dsm.BuckleResult];
  response: [dsm.ResponseOptions, dsm.ResponseResult];
  stability: [StabilityOptions, StabilityResult];
}
export type Name = keyof Analyses;
type Options<N extends Name> = Analyses[N][0];
export type JobResult<N extends Name = Name> = Analyses[N][1];

/** An analysis with its options, as plain data that can cross threads and be stored. */
export type Job<N extends Name = Name> = {
  [K in N]: { readonly analysis: K; readonly options: Options<K> };
}[N];

const SOLVERS: { [N in Name]: (model: Model, options: Options<N>) => JobResult<N> } = {
  modes,
  damped: dsm.dampedModes,
  count: dsm.count,
  buckle: dsm.buckle,
  response: dsm.response,
  stability,
};

export function analyse<N extends Name>(model: Model, job: Job<N>, control: Control = {}): JobResult<N> {
  return SOLVERS[job.analysis](model, { ...job.options, ...control });
}
