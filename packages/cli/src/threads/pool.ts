import { Worker } from "node:worker_threads";
import type { Failure } from "@eigenframe/analysis";
import { RequestError } from "@eigenframe/modal";
import { NoAnswerError } from "@eigenframe/roots";
import type { Answer, Reply, Setup, Task } from "./messages.js";

// Node cannot start a worker from TypeScript, so the sources use the built one.
const SCRIPT = new URL(
  import.meta.url.endsWith(".ts") ? "../../dist/worker.js" : "worker.js",
  import.meta.url,
);

const ERRORS = { "bad-input": RequestError, "no-answer": NoAnswerError, fault: Error };
const errorOf = ({ kind, message }: Failure) => new ERRORS[kind](message);

interface Listeners<Own extends Task> {
  onAnswer(answer: Answer<Own>, index: number): void;
  onProgress(done: number, index: number): void;
}

/** Worker threads that take tasks in order, each as it falls idle. */
export class Pool {
  private readonly workers: Worker[];
  private readonly crashed: Promise<never>;

  constructor(size: number, setup: Setup) {
    this.workers = Array.from({ length: size }, () => new Worker(SCRIPT, { workerData: setup }));
    this.crashed = new Promise((_, reject) => {
      for (const worker of this.workers)
        worker.on("error", reject).on("exit", () => reject(new Error("A worker thread stopped early.")));
    });
    // Closing the pool also ends the workers, when nobody is waiting.
    this.crashed.catch(() => undefined);
  }

  /** Fails as one thread would: with the error of the first task that has one. */
  async run<Own extends Task>(tasks: readonly Own[], listeners: Listeners<Own>): Promise<void> {
    const failures: { index: number; failure: Failure }[] = [];
    let next = 0;
    const serve = async (worker: Worker) => {
      while (next < tasks.length && failures.length === 0) {
        const index = next++;
        const reply = await ask(worker, tasks[index], (done) => listeners.onProgress(done, index));
        if ("failure" in reply) failures.push({ index, ...reply });
        else listeners.onAnswer(reply.answer as Answer<Own>, index);
      }
    };
    await Promise.race([this.crashed, Promise.all(this.workers.map(serve))]);
    if (failures.length > 0) throw errorOf(failures.sort((a, b) => a.index - b.index)[0].failure);
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}

function ask(worker: Worker, task: Task, onProgress: (done: number) => void) {
  return new Promise<Exclude<Reply, { done: number }>>((resolve) => {
    const listen = (reply: Reply) => {
      if ("done" in reply) return onProgress(reply.done);
      worker.off("message", listen);
      resolve(reply);
    };
    worker.on("message", listen).postMessage(task);
  });
}
