import { parentPort, workerData } from "node:worker_threads";
import { analyse } from "@eigenframe/analysis";
import { SweepPlan } from "@eigenframe/analysis/internal";
import { failureOf } from "@eigenframe/analysis/internal/base";
import type { Progress } from "@eigenframe/modal";
import { parseModel } from "@eigenframe/model";
import { parseOptionsOf } from "../input.js";
import { SUPERVISED } from "../memory/cap.js";
import type { Answer, Reply, Setup, Task, Work } from "./messages.js";

const REPORT_MS = 100;

async function work(): Promise<void> {
  if (process.env[SUPERVISED]) (await import("../memory/reserve.js")).reserveSparingly();
  const { source, plan: sweep } = workerData as Setup;
  const plan = sweep && new SweepPlan(sweep.axes, sweep.job);
  const options = await parseOptionsOf(source);
  const reply = (message: Reply) => parentPort?.postMessage(message);
  // The model is read while the main thread, which has read it without fault, finds where to split.
  const model = plan ? undefined : parseModel(source.text, options);
  let reported = 0;

  function answer(task: Task, index: number): Answer<Task> {
    const onProgress = ({ done }: Progress) => {
      if (performance.now() - reported < REPORT_MS) return;
      reported = performance.now();
      reply({ index, done });
    };
    if (model && typeof task !== "number") return analyse(model, task, { onProgress });
    if (plan && typeof task === "number") return plan.solve(source.text, task, { ...options, onProgress });
    throw new Error("A worker was given a task that it was not set up for.");
  }

  parentPort?.on("message", ({ tasks, first, next }: Work) => {
    for (let index = first; index < tasks.length; index = Atomics.add(next, 0, 1)) {
      try {
        reply({ index, answer: answer(tasks[index], index) });
      } catch (error) {
        return reply({ index, failure: failureOf(error) });
      }
    }
  });
}

void work();
