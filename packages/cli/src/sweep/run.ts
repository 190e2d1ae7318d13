import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Axis, Job } from "@eigenframe/analysis";
import {
  checkSweep,
  gridSize,
  solvePoint,
  type SolvedPoint,
  type SweepPlan,
} from "@eigenframe/analysis/internal";
import { RequestError } from "@eigenframe/modal";
import manifest from "../../package.json" with { type: "json" };
import { plural, printable } from "../format.js";
import { loadInput, type Input, type ModelFlags, type Source } from "../input.js";
import { plotter } from "../plot/plot.js";
import { locate } from "../plugins.js";
import { ProgressBar } from "../progress.js";
import { attempt, paceWatch, threadsOf } from "../solve.js";
import { Pool } from "../threads/pool.js";
import { shardOf, type Shard } from "./arguments.js";
import { appendPoint, openJournal, type Header, type Stored } from "./journal.js";
import { Report, type FormatFlags } from "./report.js";

export interface SweepFlags extends ModelFlags, FormatFlags {
  over: Axis[];
  out?: string;
  shard?: Shard;
  shapes?: boolean;
  history?: boolean;
}

interface Work {
  readonly input: Input;
  readonly plan: SweepPlan;
  readonly threads: number;
  readonly onPoint: (point: SolvedPoint) => void;
  readonly onProgress: () => void;
}

const digest = (content: string | Buffer) => createHash("sha256").update(content).digest("hex");

async function headerOf(
  { text, plugins, parameters }: Source,
  plan: SweepPlan,
  shard: Shard,
): Promise<Header> {
  const entries = await Promise.all(plugins.map(locate));
  const digests = { model: digest(text), plugins: entries.map((url) => digest(readFileSync(new URL(url)))) };
  return { eigenframeSweep: 1, version: manifest.version, ...digests, set: parameters, ...plan, shard };
}

/** Solves points on this thread until workers would pay. Returns those that are left. */
async function solveAlone(
  points: number[],
  { input, plan, threads, onPoint, onProgress }: Work,
): Promise<number[]> {
  const [worthSharing, total] = [paceWatch(), points.length];
  for (const [done, point] of points.entries()) {
    const giveUp = () => {
      onProgress();
      return threads > 1 && total - done > 1 && worthSharing({ done, total });
    };
    const solved = attempt(
      (control) => solvePoint(input.source.text, plan, point, { ...input.options, ...control }),
      giveUp,
    );
    if (!solved) return points.slice(done);
    onPoint(solved);
    // Lets output drain, and a closed pipe be noticed.
    await nextTurn();
  }
  return [];
}

async function solveAll(points: number[], work: Work): Promise<void> {
  const left = await solveAlone(points, work);
  if (left.length === 0) return;
  const pool = new Pool(Math.min(work.threads, left.length), { source: work.input.source, plan: work.plan });
  try {
    await pool.run(left, { onAnswer: work.onPoint, onProgress: work.onProgress });
  } finally {
    await pool.close();
  }
}

/** Returns a function that hands on the points that are ready and next in order. */
function inOrder(points: readonly number[], ready: Stored, take: (point: SolvedPoint) => void): () => void {
  let next = 0;
  return () => {
    for (let read; (read = ready.get(points[next])); next++) {
      take(read());
      ready.delete(points[next]);
    }
  };
}

function checkFlags({ shard, out, json, csv, plot, shapes, history }: SweepFlags): void {
  if (shard && !out) throw new RequestError("A shard's points go to a file of its own. Add --out FILE.");
  if (shard && (json || csv || plot))
    throw new RequestError("A shard prints no results. Give --json, --csv or --plot to merge instead.");
  if ((shapes || history) && !json && !out)
    throw new RequestError(`A sweep's table has no room for --${shapes ? "shapes" : "history"}. Add --json.`);
}

export async function runSweep(path: string, job: Job, flags: SweepFlags): Promise<void> {
  checkFlags(flags);
  const { out, shard = { index: 1, count: 1 } } = flags;
  const [input, plan] = [await loadInput(path, flags), { axes: flags.over, job }];
  const plot = await plotter(flags, path, ...(out ? [out] : []));
  checkSweep(input.model, plan, input.options);
  const grid = Array.from({ length: gridSize(plan.axes) }, (_, i) => i + 1);
  const points = grid.filter((point) => shardOf(point, shard.count) === shard.index);
  const ready = out ? openJournal(out, await headerOf(input.source, plan, shard)) : (new Map() as Stored);
  const pending = points.filter((point) => !ready.has(point));
  const progress = { done: points.length - pending.length, total: points.length };
  if (progress.done > 0)
    console.error(printable(`Resuming: ${out} has ${progress.done} of ${plural(points.length, "point")}.`));
  const [report, bar] = [new Report(plan, flags.shard ? undefined : flags), new ProgressBar("points")];
  const flush = inOrder(points, ready, (point) => report.add(point));
  const onPoint = (solved: SolvedPoint) => {
    if (out) appendPoint(out, solved);
    ready.set(solved.point, () => solved);
    progress.done++;
    bar.clear();
    flush();
  };
  flush();
  try {
    await solveAll(pending, {
      input,
      plan,
      threads: threadsOf(flags),
      onPoint,
      onProgress: () => bar.update(progress),
    });
  } finally {
    bar.clear();
  }
  await report.draw(plot, input.model.title);
  report.finish();
}
