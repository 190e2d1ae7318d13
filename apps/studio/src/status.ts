import type { Progress } from "@eigenframe/modal";
import { byId } from "./dom.js";

type State = "running" | "done" | "invalid" | "failed" | "cancelled";

/** The style sheet dims old results by the state. */
export function showStatus(state: State, text: string): void {
  byId("analysis").dataset.state = state;
  byId("status").textContent = text;
  byId("cancel").hidden = byId("progress").hidden = state !== "running";
  byId("again").hidden = state !== "cancelled";
  byId("progress").removeAttribute("value");
}

export function showProgress({ done, total }: Progress): void {
  showStatus("running", total ? `Solving: ${done} of ${total}` : "Solving…");
  if (total) byId("progress").setAttribute("value", String(done / total));
}
