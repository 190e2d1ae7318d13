import type { Failure, MethodResult, ScanResult } from "@eigenframe/analysis";
import type { BuckleResult, DampedResult, ResponseResult } from "@eigenframe/dsm";
import type { Mode, Progress, Shape } from "@eigenframe/modal";
import type { Problem } from "@eigenframe/model";
import type { StabilityResult } from "@eigenframe/stability";
import type { Scene } from "@eigenframe/viewer";

/** What the worker can be asked for. A `deflection` is the shape of a response at one frequency. */
export interface Answers {
  modes: MethodResult;
  damped: DampedResult;
  buckling: BuckleResult;
  response: ResponseResult;
  stability: { readonly chart: StabilityResult; readonly modes: readonly Mode[] };
  determinant: { readonly scan: ScanResult; readonly modes: readonly Mode[] };
  deflection: Shape | undefined;
}
export type Task = keyof Answers;
export type ViewName = Exclude<Task, "deflection">;

/** A view's fields, as typed. One that is empty or absent takes its default from the model. */
export type Inputs = Readonly<Record<string, string | undefined>>;

export interface Request<T extends Task = Task> {
  readonly task: T;
  readonly text: string;
  readonly file: string;
  readonly inputs: Inputs;
}

/** What the page needs to know of a model. */
export interface Outline {
  readonly title: string;
  readonly scene: Scene;
  readonly size: string;
  readonly loads: readonly string[];
  /** What can drive a response: the load cases, and shaking of the base. */
  readonly drives: readonly string[];
  readonly warnings: readonly Problem[];
}

export type Reply<T extends Task = Task> =
  | { readonly kind: "read"; readonly outline: Outline }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "invalid"; readonly problems: readonly Problem[] }
  | { readonly kind: "failed"; readonly failure: Failure; readonly defaults: Inputs }
  | { readonly kind: "done"; readonly answer: Answers[T]; readonly defaults: Inputs };
