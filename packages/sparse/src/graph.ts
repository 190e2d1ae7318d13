import { groupIndices } from "./lists.js";
import type { Pattern } from "./types.js";

/** An undirected graph: v has weight[v] unknowns and the neighbours[start[v]..end[v]−1]. */
export interface Graph {
  readonly weight: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly neighbours: Int32Array;
}

/** Two blocks are neighbours if they share an element and neither is empty. Each list is ascending. */
export function blockGraph({ blockStart, elementStart, elementBlocks }: Pattern): Graph {
  const count = Math.max(0, blockStart.length - 1);
  const weight = new Int32Array(count);
  const start = new Int32Array(count + 1);
  const elementAt = new Int32Array(elementStart.at(-1) ?? 0);
  for (let e = 0; e + 1 < elementStart.length; e++) {
    for (let p = elementStart[e]; p < elementStart[e + 1]; p++) {
      elementAt[p] = e;
      start[elementBlocks[p] + 1] += elementStart[e + 1] - elementStart[e] - 1;
    }
  }
  for (let v = 0; v < count; v++) {
    weight[v] = blockStart[v + 1] - blockStart[v];
    start[v + 1] += start[v];
  }

  const graph = { weight, start, end: start.slice(0, count), neighbours: new Int32Array(start[count]) };
  const uses = groupIndices(elementBlocks.subarray(0, elementAt.length), count);
  for (let use = 0; use < uses.items.length; use++) {
    const slot = uses.items[use];
    const e = elementAt[slot];
    for (let p = elementStart[e]; p < elementStart[e + 1]; p++)
      append(graph, elementBlocks[p], elementBlocks[slot]);
  }
  return graph;
}

/** Lists v as a neighbour of u. Since v only ever rises, a duplicate can only be the last entry. */
function append({ weight, start, end, neighbours }: Graph, u: number, v: number): void {
  if (u === v || weight[u] === 0 || weight[v] === 0) return;
  if (end[u] === start[u] || neighbours[end[u] - 1] !== v) neighbours[end[u]++] = v;
}

/** The graph among `vertices`, numbered by their place there. `local` is all −1, before and after. */
export function subgraph(graph: Graph, vertices: Int32Array, local: Int32Array): Graph {
  const count = vertices.length;
  let room = 0;
  for (let i = 0; i < count; i++) {
    local[vertices[i]] = i;
    room += graph.end[vertices[i]] - graph.start[vertices[i]];
  }
  const weight = new Int32Array(count);
  const start = new Int32Array(count + 1);
  const neighbours = new Int32Array(room);
  for (let i = 0, used = 0; i < count; i++) {
    const v = vertices[i];
    for (let p = graph.start[v]; p < graph.end[v]; p++) {
      const u = local[graph.neighbours[p]];
      if (u >= 0) neighbours[used++] = u;
    }
    weight[i] = graph.weight[v];
    start[i + 1] = used;
  }
  for (let i = 0; i < count; i++) local[vertices[i]] = -1;
  return { weight, start, end: start.subarray(1), neighbours };
}
