import type { Graph } from "./graph.js";

/** Edges between vertices of higher degree are looked up in a set, not by scanning. */
const HUB_DEGREE = 16;

/** A copy of a graph in which a vertex of degree two or less is eliminated in constant time. */
class ShrinkingGraph implements Graph {
  readonly weight: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly neighbours: Int32Array;
  /** The slot of the same edge in the other vertex's list. */
  private readonly twin: Int32Array;
  private readonly hubEdges = new Set<number>();

  /** The lists of `graph` must be ascending. */
  constructor(graph: Graph) {
    this.weight = graph.weight;
    this.start = graph.start;
    this.end = graph.end.slice();
    this.neighbours = graph.neighbours.slice();
    this.twin = new Int32Array(graph.neighbours.length);
    const next = graph.start.slice();
    for (let v = 0; v < graph.weight.length; v++) {
      const hub = this.degree(v) > HUB_DEGREE;
      for (let p = graph.start[v]; p < graph.end[v]; p++) {
        this.twin[p] = next[graph.neighbours[p]]++;
        if (hub) this.noteEdge(v, graph.neighbours[p]);
      }
    }
  }

  degree(v: number): number {
    return this.end[v] - this.start[v];
  }

  /** Takes v out of its neighbours' lists and joins them. Its own list stays as it was. */
  eliminate(v: number): void {
    const { neighbours, twin } = this;
    const first = this.start[v];
    if (this.degree(v) === 2 && !this.adjacent(neighbours[first], neighbours[first + 1])) {
      this.fill(twin[first], neighbours[first + 1], twin[first + 1]);
      this.fill(twin[first + 1], neighbours[first], twin[first]);
      this.noteEdge(neighbours[first], neighbours[first + 1]);
    } else {
      for (let p = first; p < this.end[v]; p++) this.removeSlot(neighbours[p], twin[p]);
    }
  }

  private fill(slot: number, neighbour: number, twin: number): void {
    this.neighbours[slot] = neighbour;
    this.twin[slot] = twin;
  }

  private removeSlot(v: number, slot: number): void {
    const last = --this.end[v];
    this.fill(slot, this.neighbours[last], this.twin[last]);
    this.twin[this.twin[slot]] = slot;
  }

  /** Degrees never rise, so two hubs were hubs when their edge was made. */
  private hubKey(a: number, b: number): number {
    if (Math.min(this.degree(a), this.degree(b)) <= HUB_DEGREE) return -1;
    return Math.min(a, b) * this.weight.length + Math.max(a, b);
  }

  private noteEdge(a: number, b: number): void {
    const key = this.hubKey(a, b);
    if (key >= 0) this.hubEdges.add(key);
  }

  private adjacent(a: number, b: number): boolean {
    const key = this.hubKey(a, b);
    if (key >= 0) return this.hubEdges.has(key);
    if (this.degree(a) > this.degree(b)) return this.adjacent(b, a);
    for (let p = this.start[a]; p < this.end[a]; p++) if (this.neighbours[p] === b) return true;
    return false;
  }
}

/**
 * Eliminates vertices of degree two or less while there are any. Free ends go first, so a tree gets no
 * fill. Returns them in order, with the graph that is left and its vertices. Empty blocks are dropped.
 */
export function peel(graph: Graph): { peeled: number[]; core: Graph; remaining: number[] } {
  const core = new ShrinkingGraph(graph);
  const count = graph.weight.length;
  const gone = new Uint8Array(count);
  const ends: number[] = [];
  const links: number[] = [];
  const consider = (v: number) => {
    const degree = core.degree(v);
    if (degree <= 2) (degree === 2 ? links : ends).push(v);
  };
  for (let v = count - 1; v >= 0; v--) if (graph.weight[v] > 0) consider(v);

  const peeled: number[] = [];
  for (let v; (v = ends.pop() ?? links.pop()) !== undefined;) {
    if (gone[v]) continue;
    gone[v] = 1;
    peeled.push(v);
    core.eliminate(v);
    for (let p = core.start[v]; p < core.end[v]; p++) consider(core.neighbours[p]);
  }
  const remaining: number[] = [];
  for (let v = 0; v < count; v++) if (!gone[v] && graph.weight[v] > 0) remaining.push(v);
  return { peeled, core, remaining };
}
