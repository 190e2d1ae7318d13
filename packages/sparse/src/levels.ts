import type { Graph } from "./graph.js";

/** Breadth-first search from `root` through vertices of level −1. Appends them to `queue`; returns its end. */
function search(
  { start, end, neighbours }: Graph,
  root: number,
  level: Int32Array,
  queue: Int32Array,
  head: number,
): number {
  let tail = head;
  level[root] = 0;
  queue[tail++] = root;
  while (head < tail) {
    const v = queue[head++];
    for (let p = start[v]; p < end[v]; p++) {
      const u = neighbours[p];
      if (level[u] >= 0) continue;
      level[u] = level[v] + 1;
      queue[tail++] = u;
    }
  }
  return tail;
}

export interface Levels {
  /** Each vertex's distance from the root. */
  readonly level: Int32Array;
  /** The vertices, nearest first. */
  readonly queue: Int32Array;
}

/** The level structure of a connected graph. */
export function levelsFrom(graph: Graph, root: number): Levels {
  const level = new Int32Array(graph.weight.length).fill(-1);
  const queue = new Int32Array(level.length);
  search(graph, root, level, queue, 0);
  return { level, queue };
}

/** The vertices of each connected component, in breadth-first order. */
export function components(graph: Graph): Int32Array[] {
  const level = new Int32Array(graph.weight.length).fill(-1);
  const queue = new Int32Array(level.length);
  const found: Int32Array[] = [];
  for (let root = 0, head = 0; head < level.length; root++) {
    if (level[root] >= 0) continue;
    const tail = search(graph, root, level, queue, head);
    found.push(queue.subarray(head, tail));
    head = tail;
  }
  return found;
}
