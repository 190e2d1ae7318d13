import type { ScanResult } from "@eigenframe/analysis";
import { modes, type CountResult } from "@eigenframe/dsm";
import { dynamicStiffness } from "@eigenframe/dsm/internal";
import { NoAnswerError } from "@eigenframe/roots";
import type { CountPoint, ScanRoot } from "@eigenframe/viewer/charts";
import type { Context } from "../model-command.js";

/** More than these cannot be told apart across a chart. */
const MOST_ROOTS = 300;

interface Window {
  readonly from: number;
  readonly below: number;
  readonly preload: string | null;
}

/** The natural frequencies in a window that holds `count` of them, or none if they cannot be shown. */
function rootsToMark({ model, warn }: Context, window: Window, count: number): readonly ScanRoot[] {
  if (count === 0 || count > MOST_ROOTS) return [];
  try {
    return modes(model, window).modes;
  } catch (error) {
    if (!(error instanceof NoAnswerError)) throw error;
    warn(`The picture marks no roots: ${error.message}`);
    return [];
  }
}

export function rootsOfScan(context: Context, { points, preload }: ScanResult): readonly ScanRoot[] {
  const sorted = points.toSorted((a, b) => a.omega - b.omega);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  return rootsToMark(context, { from: first.omega, below: last.omega, preload }, last.count - first.count);
}

function sampledCounts({ model }: Context, below: number, preload: string | null): CountPoint[] {
  const { count } = dynamicStiffness(model, { preload });
  const frequencies = Array.from({ length: MOST_ROOTS - 1 }, (_, i) => (below * (i + 1)) / MOST_ROOTS);
  return frequencies.map((omega) => ({ omega, count: count(omega) }));
}

/** The count from 0 up: with a step at each root if they are few, and otherwise at even spacing. */
export function staircase(
  context: Context,
  { omega: below, count: total, preload }: CountResult,
): CountPoint[] {
  const roots = rootsToMark(context, { from: 0, below, preload }, total);
  const steps =
    roots.length === total
      ? roots.map(({ omega }, i) => ({ omega, count: i + 1 }))
      : sampledCounts(context, below, preload);
  return [{ omega: 0, count: 0 }, ...steps, { omega: below, count: total }];
}
