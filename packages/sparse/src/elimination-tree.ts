import type { Graph } from "./graph.js";
import { ranksOf } from "./lists.js";

/** Indexed by step of elimination. */
export interface EliminationTree {
  /** The first later step that the column reaches in L, or −1. */
  readonly parent: Int32Array;
  /** The unknowns eliminated. */
  readonly pivots: Int32Array;
  /** The later unknowns that the column reaches in L. */
  readonly border: Int32Array;
}

/** Row i of L is the union of the tree's paths from i's earlier neighbours up to i: one step a block of L. */
export function eliminationTree(
  { weight, start, end, neighbours }: Graph,
  order: Int32Array,
): EliminationTree {
  const rank = ranksOf(order, weight.length);
  const parent = new Int32Array(order.length).fill(-1);
  const pivots = new Int32Array(order.length);
  const border = new Int32Array(order.length);
  const lastRow = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) {
    const v = order[i];
    pivots[i] = weight[v];
    for (let p = start[v]; p < end[v]; p++) {
      for (let j = rank[neighbours[p]]; j < i && lastRow[j] !== i; j = parent[j]) {
        lastRow[j] = i;
        border[j] += weight[v];
        if (parent[j] < 0) parent[j] = i;
      }
    }
  }
  return { parent, pivots, border };
}
