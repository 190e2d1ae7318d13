import type { Arena } from "@eigenframe/linalg/internal";
import type { Field } from "./field.js";

/** The eliminated fronts in an arena, in order: together they are L and D. */
export class Factor {
  private readonly arena: Arena;
  private readonly field: Field;
  /** Four numbers a front: its address, order, pivots and labels. */
  private readonly table: number[] = [];
  private used = 0;
  private largestOrder = 0;

  constructor(arena: Arena, field: Field) {
    this.arena = arena;
    this.field = field;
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
    const { kernel, entrySize } = this.field;
    const work = this.arena.reserve(this.largestOrder * width * entrySize);
    for (let p = 0; p < used; p += 4) {
      kernel.forward(x, width, table[p], table[p + 1], table[p + 2], table[p + 3], work);
    }
    for (let p = used - 4; p >= 0; p -= 4) {
      kernel.backward(x, width, table[p], table[p + 1], table[p + 2], table[p + 3], work);
    }
  }
}
