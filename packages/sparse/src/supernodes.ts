import type { EliminationTree } from "./elimination-tree.js";
import { groupIndices } from "./lists.js";

/** A merged front may store this many zeros, or this share of its entries, to save an extend-add. */
const FREE_ZEROS = 40;
const ZERO_SHARE = 0.06;

/** Fronts are numbered in postorder. */
interface Supernodes {
  /** The front of each step of elimination. */
  readonly frontOf: Int32Array;
  /** The parent of each front, or −1. */
  readonly parent: Int32Array;
}

/** The entries of L in a front, its diagonal included. */
export function trapezoid(pivots: number, border: number): number {
  return (pivots * (pivots + 1)) / 2 + pivots * border;
}

/** Flags each step that joins its parent's front. */
function amalgamate(tree: EliminationTree): Uint8Array {
  const { parent, border } = tree;
  const { start, items } = groupIndices(parent, parent.length);
  const pivots = tree.pivots.slice();
  const zeros = new Float64Array(parent.length);
  const merged = new Uint8Array(parent.length);
  const offer = (child: number, step: number) => {
    const added = pivots[child] * (pivots[step] + border[step] - border[child]);
    const total = zeros[step] + zeros[child] + added;
    const entries = trapezoid(pivots[step] + pivots[child], border[step]);
    if (added > 0 && total > Math.max(FREE_ZEROS, ZERO_SHARE * entries)) return;
    merged[child] = 1;
    pivots[step] += pivots[child];
    zeros[step] = total;
  };
  for (let step = 0; step < parent.length; step++) {
    // The child with the widest border has the least to lose, so it is asked first.
    let widest = start[step];
    for (let p = widest + 1; p < start[step + 1]; p++)
      if (border[items[p]] > border[items[widest]]) widest = p;
    if (widest < start[step + 1]) offer(items[widest], step);
    for (let p = start[step]; p < start[step + 1]; p++) if (p !== widest) offer(items[p], step);
  }
  return merged;
}

/** Groups the steps into relaxed supernodes. */
export function supernodes(tree: EliminationTree): Supernodes {
  const merged = amalgamate(tree);
  const steps = merged.length;
  const frontsBelow = new Int32Array(steps); // in each step's subtree
  let count = 0;
  for (let step = 0; step < steps; step++) {
    if (!merged[step]) frontsBelow[step]++;
    if (tree.parent[step] >= 0) frontsBelow[tree.parent[step]] += frontsBelow[step];
    else count += frontsBelow[step];
  }

  // From the top down, each subtree takes the last free numbers of its parent's range.
  const frontOf = new Int32Array(steps);
  const parent = new Int32Array(count);
  const rangeEnd = new Int32Array(steps + 1).fill(count); // the last entry serves the roots
  for (let step = steps - 1; step >= 0; step--) {
    const above = tree.parent[step] >= 0 ? tree.parent[step] : steps;
    rangeEnd[step] = rangeEnd[above];
    rangeEnd[above] -= frontsBelow[step];
    frontOf[step] = merged[step] ? frontOf[above] : --rangeEnd[step];
    if (!merged[step]) parent[frontOf[step]] = above < steps ? frontOf[above] : -1;
  }
  return { frontOf, parent };
}
