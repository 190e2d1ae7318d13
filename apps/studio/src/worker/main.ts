import { failureOf } from "@eigenframe/analysis/internal/base";
import type { Progress } from "@eigenframe/modal";
import { ModelError } from "@eigenframe/model";
import type { Reply, Request } from "../protocol.js";
import { Defaults } from "./defaults.js";
import { Fields } from "./fields.js";
import { outlineOf, readModel } from "./read.js";
import { TASKS } from "./tasks.js";

const send = (reply: Reply) => postMessage(reply);

/** Analyses report at every factorisation, far more often than a page can draw. */
let reported = 0;
function onProgress(progress: Progress): void {
  if (performance.now() - reported < 100) return;
  reported = performance.now();
  send({ kind: "progress", progress });
}

function run({ task, text, file, inputs }: Request): void {
  const fields = new Fields(inputs);
  try {
    const { model, request } = readModel(text, file);
    if (task !== "deflection") send({ kind: "read", outline: outlineOf(model, file) });
    const context = { model, request, fields, defaults: new Defaults(model), control: { onProgress } };
    const answer = TASKS[task](context);
    send({ kind: "done", answer, defaults: fields.defaults });
  } catch (error) {
    if (error instanceof ModelError) send({ kind: "invalid", problems: error.problems });
    else send({ kind: "failed", failure: failureOf(error), defaults: fields.defaults });
  }
}

addEventListener("message", (event: MessageEvent<Request>) => run(event.data));
