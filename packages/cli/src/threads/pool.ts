import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Failure } from "@eigenframe/analysis";
import { failureOf } from "@eigenframe/analysis/internal/base";
import { RequestError, type Control } from "@eigenframe/modal";
import { NoAnswerError } from "@eigenframe/roots";
import type { Answer, Reply, Setup, Task, Work } from "./messages.js";

// Node cannot start a worker from TypeScript, so the sources use the built one.
const SCRIPT = new URL(
  import.meta.url.endsWith(".ts") ? "../../dist/worker.js" : "../worker.js",
  import.meta.url,
);

const ERRORS = { "bad-input": RequestError, "no-answer": NoAnswerError, fault: Error };
const errorOf = ({ kind, message }: Failure) => new ERRORS[kind](message);

interface Handlers<Own extends Task> {
  /** Does a task on this thread, as a worker would. */
  solve(task: Own, control: Control): Answer<Own>;
  onAnswer(answer: Answer<Own>, index: number): void;
  onProgress(done: number, index: number): void;
}

/** This thread and some workers, which take tasks in order, each as it falls idle. */
export class Pool {
  private readonly workers: Worker[];
  private readonly crashed: Promise<never>;

  /** `threads` counts this one, whose code is compiled already. */
  constructor(threads: number, setup: Setup) {
    this.workers = Array.from({ length: threads - 1 }, () => new Worker(SCRIPT, { workerData: setup }));
    this.crashed = new Promise((_, reject) => {
      for (const worker of this.workers)
        worker.on("error", reject).on("exit", () => reject(new Error("A worker thread stopped early.")));
    });
    // Closing the pool also ends the workers, when nobody is waiting.
    this.crashed.catch(() => undefined);
  }

  /** Fails as one thread would: with the error of the first task that has one. */
  async run<Own extends Task>(tasks: readonly Own[], handlers: Handlers<Own>): Promise<void> {
    // This thread cannot hand out tasks while it works on one, so the workers claim theirs.
    const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    next[0] = this.workers.length + 1;
    const replies: Reply[] = [];
    let wake = () => {};
    this.workers.forEach((worker, i) => {
      worker.on("message", (reply: Reply) => {
        replies.push(reply);
        wake();
      });
      worker.postMessage({ tasks, first: i + 1, next } satisfies Work);
    });
    let failed: { index: number; failure: Failure } | undefined;
    let [started, ended] = [tasks.length, 0];
    const take = (reply: Reply) => {
      if ("done" in reply) return handlers.onProgress(reply.done, reply.index);
      ended++;
      if ("answer" in reply) return handlers.onAnswer(reply.answer as Answer<Own>, reply.index);
      started = Math.min(started, Atomics.exchange(next, 0, tasks.length));
      if (reply.index < (failed?.index ?? Infinity)) failed = reply;
    };
    for (let index = 0; index < tasks.length; index = Atomics.add(next, 0, 1)) {
      take(solveHere(tasks[index], index, handlers));
      await nextTurn();
      replies.splice(0).forEach(take);
    }
    while (ended < started) {
      await Promise.race([this.crashed, new Promise<void>((resolve) => (wake = resolve))]);
      replies.splice(0).forEach(take);
    }
    if (failed) throw errorOf(failed.failure);
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}

function solveHere<Own extends Task>(task: Own, index: number, handlers: Handlers<Own>): Reply {
  try {
    return {
      index,
      answer: handlers.solve(task, { onProgress: ({ done }) => handlers.onProgress(done, index) }),
    };
  } catch (error) {
    return { index, failure: failureOf(error) };
  }
}
