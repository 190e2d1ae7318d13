import { eliminationTree } from "./elimination-tree.js";
import { blockGraph, type Graph } from "./graph.js";
import { groupIndices, type Lists } from "./lists.js";
import { fillReducingOrder } from "./ordering.js";
import { supernodes, trapezoid } from "./supernodes.js";
import type { Pattern } from "./types.js";

/** The plan of a factorisation. Fronts are in postorder; the last is empty, for elements on no block. */
export interface FrontTree {
  /** Each front's unknowns: its own pivots, then its border, in the order of elimination. */
  readonly unknowns: Lists;
  readonly pivots: Int32Array;
  readonly children: Lists;
  /** Each element is assembled in the first front that eliminates one of its blocks. */
  readonly elements: Lists;
}

/** The ordering and plan of a pattern, which any number of solvers may share. */
export interface PatternAnalysis {
  /** The number of unknowns in the blocks. */
  readonly unknowns: number;
  /**
   * The entries of L and D, if no pivot is delayed.
   * @internal
   */
  readonly factorEntries: number;
  /** @internal */
  readonly fronts: FrontTree;
}

function checkPattern({ blockStart, elementStart, elementBlocks }: Pattern): void {
  for (const start of [blockStart, elementStart]) {
    for (let i = 0; i < start.length; i++) {
      if (i === 0 ? start[i] !== 0 : start[i] < start[i - 1]) {
        throw new RangeError("blockStart and elementStart must begin at 0 and never fall.");
      }
    }
  }
  for (let p = (elementStart.at(-1) ?? 0) - 1; p >= 0; p--) {
    if (!(elementBlocks[p] >= 0 && elementBlocks[p] < blockStart.length - 1)) {
      throw new RangeError(`An element names block ${elementBlocks[p]}, which does not exist.`);
    }
  }
}

/** Each front's blocks: its own, then its border. A block is in the fronts on the paths from its neighbours. */
function frontBlocks(graph: Graph, order: Int32Array, frontOf: Int32Array, parent: Int32Array): Lists {
  const blocks: number[] = [];
  const fronts: number[] = [];
  const lastBlock = new Int32Array(parent.length).fill(-1);
  for (let i = 0; i < order.length; i++) {
    const v = order[i];
    blocks.push(v);
    fronts.push(frontOf[v]);
    for (let p = graph.start[v]; p < graph.end[v]; p++) {
      for (let f = frontOf[graph.neighbours[p]]; f < frontOf[v] && lastBlock[f] !== v; f = parent[f]) {
        lastBlock[f] = v;
        blocks.push(v);
        fronts.push(f);
      }
    }
  }
  const { start, items } = groupIndices(new Int32Array(fronts), parent.length + 1);
  for (let p = 0; p < items.length; p++) items[p] = blocks[items[p]];
  return { start, items };
}

function expandBlocks(blocks: Lists, blockStart: Int32Array): Lists {
  const offset = new Int32Array(blocks.items.length + 1);
  for (let p = 0; p < blocks.items.length; p++) {
    offset[p + 1] = offset[p] + blockStart[blocks.items[p] + 1] - blockStart[blocks.items[p]];
  }
  const items = new Int32Array(offset[blocks.items.length]);
  for (let p = 0; p < blocks.items.length; p++) {
    for (let q = offset[p], end = offset[p + 1], u = blockStart[blocks.items[p]]; q < end; q++)
      items[q] = u++;
  }
  return { start: blocks.start.map((p) => offset[p]), items };
}

function assignElements({ elementStart, elementBlocks }: Pattern, frontOf: Int32Array, last: number): Lists {
  const home = new Int32Array(Math.max(0, elementStart.length - 1)).fill(last);
  for (let e = 0; e < home.length; e++) {
    for (let p = elementStart[e]; p < elementStart[e + 1]; p++)
      home[e] = Math.min(home[e], frontOf[elementBlocks[p]]);
  }
  return groupIndices(home, last + 1);
}

function planFronts(pattern: Pattern): FrontTree {
  const graph = blockGraph(pattern);
  const order = fillReducingOrder(graph);
  const { frontOf: frontOfStep, parent } = supernodes(eliminationTree(graph, order));
  const last = parent.length;
  const frontOf = new Int32Array(graph.weight.length).fill(last);
  const pivots = new Int32Array(last + 1);
  for (let step = 0; step < order.length; step++) {
    frontOf[order[step]] = frontOfStep[step];
    pivots[frontOfStep[step]] += graph.weight[order[step]];
  }
  const byFront = groupIndices(frontOfStep, last).items.map((step) => order[step]);
  return {
    unknowns: expandBlocks(frontBlocks(graph, byFront, frontOf, parent), pattern.blockStart),
    pivots,
    children: groupIndices(parent, last + 1),
    elements: assignElements(pattern, frontOf, last),
  };
}

/** Orders the blocks and plans the fronts, once for any number of factorisations. */
export function analysePattern(pattern: Pattern): PatternAnalysis {
  checkPattern(pattern);
  const fronts = planFronts(pattern);
  const { pivots, unknowns } = fronts;
  let factorEntries = 0;
  for (let f = 0; f < pivots.length; f++) {
    const order = unknowns.start[f + 1] - unknowns.start[f];
    factorEntries += trapezoid(pivots[f], order - pivots[f]);
  }
  return { unknowns: pattern.blockStart.at(-1) ?? 0, factorEntries, fronts };
}
