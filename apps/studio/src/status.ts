import type { Progress } from "@eigenframe/modal";
import { byId } from "./dom.js";

export type State = "running" | "done" | "invalid" | "failed" | "cancelled";

/** The style sheet dims old results by the state. */
export function showStatus(state: State, text: string, progress?: Progress): void {
  byId("analysis").dataset.state = state;
  byId("status").textContent = text;
  byId("cancel").hidden = byId("progress").hidden = state !== "running";
  byId("again").hidden = state !== "cancelled";
  if (progress?.total) byId("progress").setAttribute("value", String(progress.done / progress.total));
  else byId("progress").removeAttribute("value");
}
