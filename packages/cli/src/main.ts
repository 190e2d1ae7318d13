import { needsSupervision, SUPERVISED } from "./memory/cap.js";
import { run } from "./program.js";

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`error: the results could not be written: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

async function main(): Promise<number> {
  if (needsSupervision()) return (await import("./memory/supervise.js")).supervise();
  if (process.env[SUPERVISED]) (await import("./memory/reserve.js")).reserveSparingly();
  return run(process.argv.slice(2));
}

void main().then((code) => (process.exitCode = code));
