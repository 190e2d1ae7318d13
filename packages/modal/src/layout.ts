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
    const lists = new LayoutLists(frame, cuts, this.components);
    for (const part of frame.parts) lists.addPart(part, cuts);
    ({
      size: this.size,
      partPiece: this.partPiece,
      partStart: this.partStart,
      partUnknowns: this.partUnknowns,
    } = lists);
    ({ pieceComponent: this.pieceComponent, pieceRow: this.pieceRow, rowStart: this.rowStart } = lists);
    this.entryPlace = lists.entryPlace.subarray(0, lists.entries);
    this.entryUnknown = lists.entryUnknown.subarray(0, lists.entries);
    this.entryValue = lists.entryValue.subarray(0, lists.entries);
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

/** Fills a layout's arrays. They are made large enough at once, since memory that is never touched costs nothing. */
class LayoutLists {
  readonly partPiece: Int32Array;
  readonly partStart: Int32Array;
  readonly partUnknowns: Int32Array;
  readonly pieceComponent: Int32Array;
  readonly pieceRow: Int32Array;
  readonly rowStart: Int32Array;
  readonly entryPlace: Int32Array;
  readonly entryUnknown: Int32Array;
  readonly entryValue: Float64Array;
  size: number;
  entries = 0;
  private parts = 0;
  private pieces = 0;
  private rows = 0;
  private readonly indices = new Map<Component, number>();
  private readonly referenceLength: number;

  constructor(
    { parts, blockStart, structure }: Frame,
    cuts: Cuts,
    private readonly components: Component[],
  ) {
    let [unknowns, pieces, rows, entries] = [0, 0, 0, 0];
    for (const part of parts) {
      unknowns += part.unknowns.length;
      for (const component of part.components) {
        const count = cuts.get(component)?.length ?? 1;
        const size = component.rows.length;
        unknowns += ((count - 1) * size) / 2;
        pieces += count;
        rows += count * size;
        entries += (part.unknowns.length + count) * size;
      }
    }
    [
      this.partPiece,
      this.partStart,
      this.partUnknowns,
      this.pieceComponent,
      this.pieceRow,
      this.rowStart,
      this.entryPlace,
      this.entryUnknown,
    ] = [parts.length + 1, parts.length + 1, unknowns, pieces, pieces + 1, rows + 1, entries, entries].map(
      (length) => new Int32Array(length),
    );
    this.entryValue = new Float64Array(entries);
    this.size = blockStart[blockStart.length - 1];
    this.referenceLength = structure.referenceLength;
  }

  addPart({ unknowns, motion, components }: Part, cuts: Cuts): void {
    const width = unknowns.length;
    const first = this.partStart[this.parts];
    let places = 0;
    for (; places < width; places++) this.partUnknowns[first + places] = unknowns[places];
    for (const component of components) {
      const { rows } = component;
      const n = rows.length / 2;
      const pieces = cuts.get(component);
      const count = pieces?.length ?? 1;
      const inner = places;
      for (let i = n; i < n * count; i++) this.partUnknowns[first + places++] = this.size++;
      for (let p = 0; p < count; p++) {
        for (let i = 0; i < 2 * n; i++) {
          if (i < n ? p > 0 : p < count - 1)
            this.addEntry(first, inner + (p - 1) * n + i, rows[i] % 6 > 2 ? 1 / this.referenceLength : 1);
          else
            for (let j = 0, at = rows[i] * width; j < width; j++)
              if (motion[at + j] !== 0) this.addEntry(first, j, motion[at + j]);
          this.rowStart[++this.rows] = this.entries;
        }
        this.endPiece(pieces?.[p] ?? component);
      }
    }
    this.partPiece[++this.parts] = this.pieces;
    this.partStart[this.parts] = first + places;
  }

  private addEntry(first: number, place: number, value: number): void {
    this.entryPlace[this.entries] = place;
    this.entryUnknown[this.entries] = this.partUnknowns[first + place];
    this.entryValue[this.entries++] = value;
  }

  private endPiece(component: Component): void {
    let index = this.indices.get(component);
    if (index === undefined) this.indices.set(component, (index = this.components.push(component) - 1));
    this.pieceComponent[this.pieces] = index;
    this.pieceRow[++this.pieces] = this.rows;
  }
}
