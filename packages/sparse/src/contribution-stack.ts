import type { Arena } from "@eigenframe/linalg/internal";
import type { FrontTree } from "./analyse.js";

/** Spare room for delayed pivots and leaf fronts, so that the stack seldom moves. */
const HEADROOM = 1.5;

/** The doubles that hold `count` labels, rounded up to keep the alignment. */
export function labelRoom(count: number): number {
  return 2 * ((count + 3) >> 2);
}

function room(order: number, entrySize: number): number {
  return labelRoom(order) + (entrySize * order * (order + 1)) / 2;
}

/** The room that `makeRoom` asks for if no pivot is delayed. */
function plannedRoom({ unknowns, pivots, children }: FrontTree, entrySize: number): number {
  const offset = [0];
  let peak = 0;
  for (let f = 0, count = 0; f < pivots.length; f++) {
    const order = unknowns.start[f + 1] - unknowns.start[f];
    count -= children.start[f + 1] - children.start[f];
    peak = Math.max(peak, offset[count] + room(order, entrySize));
    if (order === pivots[f]) continue;
    offset[count + 1] = offset[count] + room(order - pivots[f], entrySize);
    count++;
  }
  return peak;
}

/** The Schur complements that wait for their parent front: for each, its labels and a packed triangle. */
export class ContributionStack {
  count = 0;
  readonly order: number[] = [];
  /** How many of each one's first unknowns are delayed pivots. */
  readonly delayed: number[] = [];
  private readonly offset = [0];
  private readonly arena: Arena;
  private readonly entrySize: number;
  private base = 0;
  private capacity: number;

  constructor(arena: Arena, fronts: FrontTree, entrySize: number) {
    this.entrySize = entrySize;
    this.arena = arena;
    this.capacity = Math.ceil(HEADROOM * plannedRoom(fronts, entrySize));
  }

  /** Starts empty at the top of the arena, with the room that the last factorisation needed. */
  reset(): void {
    this.count = 0;
    this.base = this.arena.reserve(this.capacity);
  }

  /** The offset of contribution i's labels among the arena's integers. */
  labels(i: number): number {
    return 2 * (this.base + this.offset[i]);
  }

  values(i: number): number {
    return this.base + this.offset[i] + labelRoom(this.order[i]);
  }

  /** Makes sure that a contribution of this order can replace those from `first` on, moving the stack if not. */
  makeRoom(first: number, order: number): void {
    const needed = this.offset[first] + room(order, this.entrySize);
    if (needed <= this.capacity) return;
    const old = this.base;
    this.capacity = Math.ceil(HEADROOM * needed);
    this.base = this.arena.reserve(this.capacity);
    this.arena.f64.copyWithin(this.base, old, old + this.offset[this.count]);
  }

  /** Adds an entry for the caller to fill, and returns its index. */
  push(order: number, delayed: number): number {
    const i = this.count++;
    this.order[i] = order;
    this.delayed[i] = delayed;
    this.offset[i + 1] = this.offset[i] + room(order, this.entrySize);
    return i;
  }
}
