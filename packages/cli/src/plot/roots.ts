import type { ScanResult } from "@eigenframe/analysis";
import { modes } from "@eigenframe/dsm";
import { dynamicStiffness } from "@eigenframe/dsm/internal";
import type { Model } from "@eigenframe/model";
import { NoAnswerError } from "@eigenframe/roots";
import type { CountPoint, ScanRoot } from "@eigenframe/viewer/charts";
import { warn } from "../output.js";

/** More than these cannot be told apart across a chart. */
const MOST_ROOTS = 300;

interface Window {
  readonly from: number;
  readonly below: number;
  readonly preload: string | null;
}

/** The natural frequencies in a window that holds `count` of them, or none if they cannot be shown. */
function rootsToMark(model: Model, window: Window, count: number): readonly ScanRoot[] {
  if (count === 0 || count > MOST_ROOTS) return [];
  try {
    return modes(model, window).modes;
  } catch (error) {
    if (!(error instanceof NoAnswerError)) throw error;
    warn(`The picture marks no roots: ${error.message}`);
    return [];
  }
}

export function rootsOfScan(model: Model, { points, preload }: ScanResult): readonly ScanRoot[] {
  const sorted = points.toSorted((a, b) => a.omega - b.omega);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  return rootsToMark(model, { from: first.omega, below: last.omega, preload }, last.count - first.count);
}

/** The count from 0 up: with a step at each root if they are few, and otherwise at even spacing. */
export function staircase(model: Model, below: number, preload: string | null, total: number): CountPoint[] {
  const roots = rootsToMark(model, { from: 0, below, preload }, total);
  const [start, end] = [
    { omega: 0, count: 0 },
    { omega: below, count: total },
  ];
  if (roots.length === total) return [start, ...roots.map(({ omega }, i) => ({ omega, count: i + 1 })), end];
  const { count } = dynamicStiffness(model, { preload });
  const frequencies = Array.from({ length: MOST_ROOTS - 1 }, (_, i) => (below * (i + 1)) / MOST_ROOTS);
  return [start, ...frequencies.map((omega) => ({ omega, count: count(omega) })), end];
}
