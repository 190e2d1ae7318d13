import { availableParallelism } from "node:os";
import type { Model } from "@eigenframe/model";

/** Loading node:v8 takes some milliseconds, which a smaller model does not win back. */
const FEWEST_MEMBERS = 5;

const FLAGS = [
  // The kernel's fused multiply-add is behind a flag.
  "--experimental-wasm-relaxed-simd",
  // By default the engine optimises functions that a job of under a second never repays. This waits six times as long.
  "--interrupt-budget=400000",
];

/** A model of so many members keeps most of the kernel busy, and takes long enough to set up for it to be optimised meanwhile. */
const EAGER = { members: 300, flags: ["--no-wasm-dynamic-tiering", "--no-wasm-lazy-compilation"] };

/** A smaller model leaves so little alive that a second thread only delays the collection of its garbage. */
const SMALL_FLAGS = ["--no-parallel-scavenge"];

/** Settings of Node 20's engine, which affect only speed. Later releases lack some of them, and are left as they are. */
export async function tuneEngine({ members }: Model): Promise<void> {
  if (members.length < FEWEST_MEMBERS || !process.versions.node.startsWith("20.")) return;
  const { setFlagsFromString } = await import("node:v8");
  const large = availableParallelism() > 1 ? EAGER.flags : [];
  for (const flag of [...FLAGS, ...(members.length < EAGER.members ? SMALL_FLAGS : large)])
    setFlagsFromString(flag);
}
