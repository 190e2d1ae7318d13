import * as dsm from "@eigenframe/dsm";
import type { Control } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import { stability, type StabilityOptions, type StabilityResult } from "@eigenframe/stability";
import type { MethodOptions, MethodResult } from "./methods.js";
import { modes } from "./modes.js";

interface Analyses {
  modes: [MethodOptions, MethodResult];
  damped: [dsm.DampedOptions, dsm.DampedResult];
  count: [dsm.CountOptions, { readonly count: number; readonly warnings: readonly string[] }];
  buckle: [dsm.BuckleOptions, dsm.BuckleResult];
  response: [dsm.ResponseOptions, dsm.ResponseResult];
  stability: [StabilityOptions, StabilityResult];
}
export type Name = keyof Analyses;
type Options<N extends Name> = Analyses[N][0];
export type Result<N extends Name = Name> = Analyses[N][1];

/** An analysis with its options, as plain data that can cross threads and be stored. */
export type Job<N extends Name = Name> = {
  [K in N]: { readonly analysis: K; readonly options: Options<K> };
}[N];

const SOLVERS: { [N in Name]: (model: Model, options: Options<N>) => Result<N> } = {
  modes,
  damped: dsm.dampedModes,
  count: (model, options) => ({ count: dsm.count(model, options), warnings: [] }),
  buckle: dsm.buckle,
  response: dsm.response,
  stability,
};

export function analyse<N extends Name>(model: Model, job: Job<N>, control: Control = {}): Result<N> {
  return SOLVERS[job.analysis](model, { ...job.options, ...control });
}
