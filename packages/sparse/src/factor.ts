import type { Arena } from "@eigenframe/linalg";

/** The eliminated fronts in an arena, in order: together they are L and D. */
export class Factor {
  private readonly arena: Arena;
  /** Four numbers a front: its address, order, pivots and labels. */
  private readonly table: number[] = [];
  private used = 0;
  private largestOrder = 0;

  constructor(arena: Arena) {
    this.arena = arena;
  }

  reset(): void {
    this.used = this.largestOrder = 0;
  }

  add(front: number, order: number, pivots: number, labels: number): void {
    const { table } = this;
    table[this.used++] = front;
    table[this.used++] = order;
    table[this.used++] = pivots;
    table[this.used++] = labels;
    this.largestOrder = Math.max(this.largestOrder, order);
  }

  /** X = (L·D·Lᵀ)⁻¹X. Leaves its workspace on top of the arena. */
  substitute(x: number, width: number): void {
    const { table, used } = this;
    const kernel = this.arena.fronts;
    const work = this.arena.reserve(this.largestOrder * width);
    for (let p = 0; p < used; p += 4) {
      kernel.forward(x, width, table[p], table[p + 1], table[p + 2], table[p + 3], work);
    }
    for (let p = used - 4; p >= 0; p -= 4) {
      kernel.backward(x, width, table[p], table[p + 1], table[p + 2], table[p + 3], work);
    }
  }
}
