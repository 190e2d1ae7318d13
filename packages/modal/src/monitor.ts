import type { Model } from "@eigenframe/model";
import type { AnalysisResult, Control } from "./result.js";

/** Watches one run of an analysis: it keeps the time, reports progress, and throws once the caller has aborted. */
export class Monitor {
  done = 0;
  total = 0;
  private readonly began = performance.now();

  constructor(private readonly control: Control) {}

  readonly tick = (): void => {
    this.control.onProgress?.({ done: Math.min(this.done, this.total), total: this.total });
    this.control.signal?.throwIfAborted();
  };

  /** The fields that end every result. */
  finish({ units }: Model, preload: string | null, warnings: readonly string[] = []): AnalysisResult {
    return { preload, units, warnings, timing: { solveSeconds: (performance.now() - this.began) / 1000 } };
  }
}
