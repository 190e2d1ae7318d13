import type { Arena } from "@eigenframe/linalg/internal";
import { labelRoom } from "./contribution-stack.js";
import type { Field, RealFrontKernel } from "./field.js";

/** A solve of so many columns is wide. A second one shows that packing the factor will pay. It affects speed. */
const WIDE = 4;

/** The eliminated fronts in an arena, in order: together they are L and D. */
export class Factor {
  private readonly arena: Arena;
  private readonly field: Field;
  /** Four numbers a front: its address, order, pivots and labels. */
  private readonly table: number[] = [];
  private used = 0;
  private largestOrder = 0;
  private wideSolves = 0;

  constructor(arena: Arena, field: Field) {
    this.arena = arena;
    this.field = field;
  }

  reset(): void {
    this.used = this.largestOrder = this.wideSolves = 0;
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
    let { forward, backward } = kernel;
    if ("packFactor" in kernel) {
      if (width >= WIDE && ++this.wideSolves === 2) this.pack(kernel, work);
      if (this.wideSolves >= 2) ({ forwardPacked: forward, backwardPacked: backward } = kernel);
    }
    for (let p = 0; p < used; p += 4) {
      forward(x, width, table[p], table[p + 1], table[p + 2], table[p + 3], work);
    }
    for (let p = used - 4; p >= 0; p -= 4) {
      backward(x, width, table[p], table[p + 1], table[p + 2], table[p + 3], work);
    }
  }

  /** Moves each front down to the end of the one before, with its labels first. Nothing that lay between them is in use. */
  private pack(kernel: RealFrontKernel, work: number): void {
    const { table, used } = this;
    for (let p = 0, end = table[3] / 2; p < used; p += 4) {
      const order = table[p + 1];
      this.arena.i32.copyWithin(2 * end, table[p + 3], table[p + 3] + order);
      const panels = end + labelRoom(order);
      table[p + 3] = 2 * end;
      end = kernel.packFactor(panels, table[p], order, table[p + 2], work);
      table[p] = panels;
    }
  }
}
