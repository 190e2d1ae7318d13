import type { Control, Progress } from "@eigenframe/modal";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const WIDTH = 30;

/** Drawn on a terminal, once the work has taken a second. */
export class ProgressBar {
  private readonly began = performance.now();
  private drawn = 0;
  private visible = false;

  constructor(private readonly noun: string) {}

  readonly update = ({ done, total }: Progress): void => {
    const now = performance.now();
    if (now - this.began < QUIET_MS || now - this.drawn < REDRAW_MS || !process.stderr.isTTY) return;
    this.drawn = now;
    this.visible = true;
    const bar = "█".repeat(total ? Math.round((WIDTH * done) / total) : 0).padEnd(WIDTH, "░");
    const share = total ? `${done} of ${total} ${this.noun}, ` : "";
    process.stderr.write(`\r${bar} ${share}${((now - this.began) / 1000).toFixed(1)} s\x1b[K`);
  };

  clear(): void {
    if (this.visible) process.stderr.write("\r\x1b[K");
    this.visible = false;
  }
}

/** Runs an analysis under a progress bar. */
export function withProgress<Result>(noun: string, analyse: (control: Control) => Result): Result {
  const bar = new ProgressBar(noun);
  try {
    return analyse({ onProgress: bar.update });
  } finally {
    bar.clear();
  }
}
