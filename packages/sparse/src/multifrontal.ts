import type { Arena } from "@eigenframe/linalg/internal";
import type { PatternAnalysis } from "./analyse.js";
import type { Factor } from "./factor.js";
import type { Field } from "./field.js";
import { Front } from "./front.js";
import type { StoredMatrix } from "./stored-matrix.js";

/** In a matrix up to this size, inner unknowns join their element's usual front. It affects speed. */
const TINY = 24;

/** The walk up the tree of fronts. It does no arithmetic. */
export class Multifrontal {
  private readonly analysis: PatternAnalysis;
  private readonly front: Front;
  /** Flags the inner unknowns met so far. */
  private claimed = new Uint8Array(0);

  constructor(analysis: PatternAnalysis, arena: Arena, field: Field) {
    this.analysis = analysis;
    this.front = new Front(arena, analysis.fronts, field);
  }

  /** Eliminates every unknown, adding the fronts to `factor` if there is one. */
  run(matrix: StoredMatrix, factor: Factor | undefined): void {
    const { size } = matrix.source;
    const inner = size - this.analysis.unknowns;
    if (inner > this.claimed.length) this.claimed = new Uint8Array(2 * inner);
    else if (inner > 0) this.claimed.fill(0);
    this.front.reset(size);
    for (let f = 0; f < this.analysis.fronts.pivots.length; f++) this.eliminateFront(f, matrix, factor);
    if (this.front.eliminated < size) this.eliminateUnclaimed(size, factor);
  }

  private eliminateFront(f: number, matrix: StoredMatrix, factor: Factor | undefined): void {
    const { front } = this;
    const { unknowns, pivots, children, elements } = this.analysis.fronts;
    const firstChild = front.waiting - (children.start[f + 1] - children.start[f]);
    const { size } = matrix.source;
    let joined = 0;
    for (let p = elements.start[f]; size > this.analysis.unknowns && p < elements.start[f + 1]; p++) {
      const inner = this.claimInner(elements.items[p], matrix);
      if (size <= TINY) joined += inner;
      else if (inner > 0) this.eliminateInner(elements.items[p], inner, matrix, factor);
    }

    // Delayed pivots come after the front's own, whose elimination is what gives them a diagonal.
    const first = unknowns.start[f];
    const end = unknowns.start[f + 1];
    front.open(joined + end - first, firstChild);
    for (let p = elements.start[f]; joined > 0 && p < elements.start[f + 1]; p++)
      this.labelInner(elements.items[p], matrix);
    front.label(unknowns.items, first, first + pivots[f]);
    front.labelDelayed();
    front.label(unknowns.items, first + pivots[f], end);
    for (let p = elements.start[f]; p < elements.start[f + 1]; p++) {
      if (this.checkAndCountInner(elements.items[p], matrix) === 0 || size <= TINY)
        front.addElement(matrix, elements.items[p]);
    }
    front.eliminate(end - first - pivots[f], factor);
  }

  /** Throws unless the open front holds the element's outer unknowns: a stray one would corrupt the arena. */
  private checkAndCountInner(e: number, { source }: StoredMatrix): number {
    const { start, unknowns, size } = source;
    const outer = this.analysis.unknowns;
    let inner = 0;
    for (let p = start[e]; p < start[e + 1]; p++) {
      const unknown = unknowns[p];
      if (unknown >= outer && unknown < size) inner++;
      else if (unknown >= size || !this.front.holds(unknown)) throw strayUnknown(e, unknown);
    }
    return inner;
  }

  /** An element with inner unknowns gets a leaf front, which is one more child of its usual front. */
  private eliminateInner(e: number, inner: number, matrix: StoredMatrix, factor: Factor | undefined): void {
    const { front } = this;
    const { start, unknowns } = matrix.source;
    const outer = this.analysis.unknowns;
    const count = start[e + 1] - start[e];
    front.open(count, front.waiting);
    this.labelInner(e, matrix);
    for (let p = start[e]; p < start[e + 1]; p++) if (unknowns[p] < outer) front.label(unknowns, p, p + 1);
    front.addElement(matrix, e);
    front.eliminate(count - inner, factor);
  }

  private labelInner(e: number, { source: { start, unknowns } }: StoredMatrix): void {
    for (let p = start[e]; p < start[e + 1]; p++)
      if (unknowns[p] >= this.analysis.unknowns) this.front.label(unknowns, p, p + 1);
  }

  /** Flags the element's inner unknowns and returns their number. */
  private claimInner(e: number, { source }: StoredMatrix): number {
    const { start, unknowns, size } = source;
    let inner = 0;
    for (let p = start[e]; p < start[e + 1]; p++) {
      if (!(unknowns[p] >= 0 && unknowns[p] < size)) throw strayUnknown(e, unknowns[p]);
      const index = unknowns[p] - this.analysis.unknowns;
      if (index < 0) continue;
      if (this.claimed[index]) throw new RangeError(`Inner unknown ${unknowns[p]} is used more than once.`);
      this.claimed[index] = 1;
      inner++;
    }
    return inner;
  }

  /** An inner unknown in no element is a zero column, like a block in none. */
  private eliminateUnclaimed(size: number, factor: Factor | undefined): void {
    const { front } = this;
    for (let unknown = this.analysis.unknowns; unknown < size; unknown++) {
      if (this.claimed[unknown - this.analysis.unknowns]) continue;
      front.open(1, front.waiting);
      front.label(Int32Array.of(unknown), 0, 1);
      front.eliminate(0, factor);
    }
  }
}

function strayUnknown(element: number, unknown: number): RangeError {
  return new RangeError(
    `Element ${element} uses unknown ${unknown}, which is neither inner nor in its blocks.`,
  );
}
