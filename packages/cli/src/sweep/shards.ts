import type { Axis } from "@eigenframe/analysis";
import { gridSize } from "@eigenframe/analysis/internal";

/** Number `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE_GRID: Shard = { index: 1, count: 1 };

export const shardOf = (point: number, count: number): number => ((point - 1) % count) + 1;

/** The numbers of the points that a shard solves. */
export function pointsOf(axes: readonly Axis[], { index, count } = WHOLE_GRID): number[] {
  const grid = Array.from({ length: gridSize(axes) }, (_, i) => i + 1);
  return grid.filter((point) => shardOf(point, count) === index);
}
