import type { Component } from "./component.js";
import type { Frame, Part } from "./frame.js";

/** The pieces that some components are cut into. The rest stay whole. */
export type Cuts = ReadonlyMap<Component, readonly Component[]>;

/**
 * A frame flattened for hot loops: D = Gᵀ·diag(D of each piece)·G, with G in compressed rows. Every cut adds
 * unknowns after the structure's, which belong to one part only.
 */
export class Layout {
  readonly size: number;
  /** The distinct components of the pieces. */
  readonly components: Component[] = [];
  /** By part: its first piece, and where its unknowns start in `partUnknowns`. */
  readonly partPiece: Int32Array;
  readonly partStart: Int32Array;
  readonly partUnknowns: Int32Array;
  /** By piece: its component, and its first row of G. */
  readonly pieceComponent: Int32Array;
  readonly pieceRow: Int32Array;
  /** G. An entry's place is that of its unknown in its part's list. */
  readonly rowStart: Int32Array;
  readonly entryPlace: Int32Array;
  readonly entryUnknown: Int32Array;
  readonly entryValue: Float64Array;

  constructor(
    readonly frame: Frame,
    readonly cuts: Cuts = new Map(),
  ) {
    const lists = new LayoutLists(
      frame.blockStart[frame.blockStart.length - 1],
      frame.structure.referenceLength,
      this.components,
    );
    for (const part of frame.parts) lists.addPart(part, cuts);
    this.size = lists.size;
    this.partPiece = new Int32Array(lists.partPiece);
    this.partStart = new Int32Array(lists.partStart);
    this.partUnknowns = new Int32Array(lists.partUnknowns);
    this.pieceComponent = new Int32Array(lists.pieceComponent);
    this.pieceRow = new Int32Array(lists.pieceRow);
    this.rowStart = new Int32Array(lists.rowStart);
    this.entryPlace = new Int32Array(lists.entryPlace);
    this.entryUnknown = new Int32Array(lists.entryUnknown);
    this.entryValue = new Float64Array(lists.entryValue);
  }

  get rows(): number {
    return this.rowStart.length - 1;
  }

  /** The end values of every piece: G·x. */
  gather(out: Float64Array, x: Float64Array): void {
    const { rowStart, entryUnknown, entryValue, rows } = this;
    for (let row = 0, k = 0; row < rows; row++) {
      let sum = 0;
      for (const end = rowStart[row + 1]; k < end; k++) sum += entryValue[k] * x[entryUnknown[k]];
      out[row] = sum;
    }
  }

  /** Adds GᵀAG of one piece to its part's matrix, which is `width` wide and starts at `out[at]`. */
  addPiece(out: Float64Array, at: number, width: number, piece: number, matrix: Float64Array): void {
    const { rowStart, entryPlace, entryValue } = this;
    const first = this.pieceRow[piece];
    const size = this.pieceRow[piece + 1] - first;
    for (let i = 0; i < size; i++) {
      for (let a = rowStart[first + i]; a < rowStart[first + i + 1]; a++) {
        const row = at + entryPlace[a] * width;
        for (let j = 0, b = rowStart[first]; j < size; j++) {
          const weight = entryValue[a] * matrix[i * size + j];
          for (const end = rowStart[first + j + 1]; b < end; b++)
            out[row + entryPlace[b]] += weight * entryValue[b];
        }
      }
    }
  }

  /** Gᵀ·y */
  scatter(out: Float64Array, y: Float64Array): void {
    const { rowStart, entryUnknown, entryValue, rows } = this;
    out.fill(0);
    for (let row = 0, k = 0; row < rows; row++) {
      for (const end = rowStart[row + 1]; k < end; k++) out[entryUnknown[k]] += entryValue[k] * y[row];
    }
  }
}

class LayoutLists {
  readonly partPiece = [0];
  readonly partStart = [0];
  readonly partUnknowns: number[] = [];
  readonly pieceComponent: number[] = [];
  readonly pieceRow = [0];
  readonly rowStart = [0];
  readonly entryPlace: number[] = [];
  readonly entryUnknown: number[] = [];
  readonly entryValue: number[] = [];
  private readonly indices = new Map<Component, number>();
  private first = 0;

  constructor(
    public size: number,
    private readonly referenceLength: number,
    private readonly components: Component[],
  ) {}

  addPart(part: Part, cuts: Cuts): void {
    this.first = this.partUnknowns.length;
    for (const unknown of part.unknowns) this.partUnknowns.push(unknown);
    for (const component of part.components) {
      const { rows } = component;
      const n = rows.length / 2;
      const pieces = cuts.get(component) ?? [component];
      const inner = this.partUnknowns.length - this.first;
      for (let i = n; i < n * pieces.length; i++) this.partUnknowns.push(this.size++);
      for (let p = 0; p < pieces.length; p++) {
        for (let i = 0; i < 2 * n; i++) {
          if (i < n ? p === 0 : p === pieces.length - 1) this.addMotion(part, rows[i]);
          else this.addEntry(inner + (p - 1) * n + i, rows[i] % 6 > 2 ? 1 / this.referenceLength : 1);
          this.rowStart.push(this.entryValue.length);
        }
        this.endPiece(pieces[p]);
      }
    }
    this.partPiece.push(this.pieceComponent.length);
    this.partStart.push(this.partUnknowns.length);
  }

  private addMotion({ motion, unknowns: { length } }: Part, row: number): void {
    for (let j = 0; j < length; j++)
      if (motion[row * length + j] !== 0) this.addEntry(j, motion[row * length + j]);
  }

  private addEntry(place: number, value: number): void {
    this.entryPlace.push(place);
    this.entryUnknown.push(this.partUnknowns[this.first + place]);
    this.entryValue.push(value);
  }

  private endPiece(component: Component): void {
    let index = this.indices.get(component);
    if (index === undefined) this.indices.set(component, (index = this.components.push(component) - 1));
    this.pieceComponent.push(index);
    this.pieceRow.push(this.rowStart.length - 1);
  }
}
