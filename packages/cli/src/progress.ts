import type { Control } from "@eigenframe/modal";

const [QUIET_MS, REDRAW_MS, WIDTH] = [1000, 100, 30];

/** Runs an analysis, with a progress bar on a terminal once it has taken a second. */
export function withProgress<Result>(noun: string, analyse: (control: Control) => Result): Result {
  const { stderr } = process;
  if (!stderr.isTTY) return analyse({});
  const began = performance.now();
  let drawn = 0;
  try {
    return analyse({
      onProgress({ done, total }) {
        const now = performance.now();
        if (now - began < QUIET_MS || now - drawn < REDRAW_MS) return;
        drawn = now;
        const bar = "█".repeat(total ? Math.round((WIDTH * done) / total) : 0).padEnd(WIDTH, "░");
        stderr.write(
          `\r${bar} ${total ? `${done} of ${total} ${noun}, ` : ""}${((now - began) / 1000).toFixed(1)} s\x1b[K`,
        );
      },
    });
  } finally {
    if (drawn > 0) stderr.write("\r\x1b[K");
  }
}
