import { Dense, Vectors } from "@eigenframe/linalg/internal";
import { abs, moduli, type Complex } from "../complex/numbers.js";
import type { Product } from "./layout.js";
import { joined, Rows, split } from "./rows.js";
import type { ShiftedStiffness } from "./shifted-stiffness.js";

/** A symmetric or, with the sign −1, a skew matrix, from its columns as far as the diagonal. */
function completed(columns: readonly Float64Array[], sign = 1): Float64Array {
  const n = columns.length;
  const matrix = new Float64Array(n * n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) matrix[j * n + i] = sign * (matrix[i * n + j] = columns[j][i]);
    if (sign > 0) matrix[j * n + j] = columns[j][j];
  }
  return matrix;
}

/** The columns of QAQᵀ, for some rows Q. */
function columnsIn(rows: readonly Float64Array[], matrix: Float64Array): Float64Array[] {
  if (rows.length === 0) return [];
  const [m, n] = [rows.length, rows[0].length];
  const q = joined(rows, n);
  return split(Dense.rowProducts(Dense.rowProducts(q, matrix, m, n, n), q, m, n, m), m);
}

/**
 * Real vectors V of a polynomial model, orthonormal in A = K + σC + σ²M, with the model's matrices between them. The
 * `operators` are M, G and any loss. For each vector v and operator B it keeps W = A⁻¹B·v too. Then the norm of a
 * residual Σ cₖBₖ·V·y in A⁻¹ comes from the small matrix of their products, and costs nothing of the model's size.
 */
export class RitzBasis {
  /** By vector: what `read` gives. */
  readings: Float64Array[] = [];
  private readonly vectors: Rows;
  /** A times each. */
  private readonly loads: Rows;
  /** Each vector, and then its W. */
  private readonly all: Rows;
  private gram: Float64Array[] = [];
  /** The columns of VᵀKV, and of VᵀBV for each operator. */
  private readonly columns: Float64Array[][];
  private known?: {
    matrices: Float64Array[];
    residuals: Float64Array;
    lengths: Float64Array;
    readings: Float64Array;
  };

  constructor(
    private readonly shifted: ShiftedStiffness,
    readonly operators: readonly Product[],
    private readonly read: Product,
  ) {
    [this.vectors, this.loads, this.all] = [0, 1, 2].map(() => new Rows(shifted.model.size));
    this.columns = [[], ...operators.map(() => [])];
  }

  get size(): number {
    return this.vectors.count;
  }

  /** VᵀKV, and VᵀBV for each operator. */
  get matrices(): readonly Float64Array[] {
    return this.reduced.matrices;
  }

  /** V·y for each of some real y. */
  expand(coordinates: readonly Float64Array[]): Float64Array[] {
    return this.vectors.combine(coordinates);
  }

  /** What `read` would give for V·y, where y is complex and may stop short. */
  readingsOf(y: Float64Array): Float64Array {
    return Dense.multiplyTransposed(this.reduced.readings, y, y.length / 2, this.readings[0].length, 2);
  }

  /** Minus the part of each vector that lies outside the basis. */
  negativeRest(vectors: readonly Float64Array[]): Float64Array[] {
    const along = this.expand(this.loads.products(vectors));
    along.forEach((own, i) => Vectors.addScaled(own, -1, vectors[i]));
    return along;
  }

  /** What some vectors add to the basis, made orthonormal. One that adds less than the length `least` is dropped. */
  orthonormalised(vectors: readonly Float64Array[], least: number): Float64Array[] {
    const { arena, size } = this.shifted.model.layout;
    const { kernel } = arena;
    const rest = this.negativeRest(vectors);
    const [loads, mark] = [this.shifted.times(rest), arena.mark()];
    // Modified Gram–Schmidt, on rows that hold v and then A·v.
    const kept: number[] = [];
    rest.forEach((v, i) => {
      const row = arena.reserve(2 * size);
      arena.f64.set(v, row);
      arena.f64.set(loads[i], row + size);
      for (const other of kept) kernel.addScaled(row, -kernel.dot(other + size, row, size), other, 2 * size);
      const length = Math.sqrt(kernel.dot(row + size, row, size));
      if (!(length > least)) return;
      kernel.scale(row, 1 / length, row, 2 * size);
      kept.push(row);
    });
    const added = split(new Float64Array(kept.length * size), kept.length);
    kept.forEach((row, i) => arena.load(row, size, added[i]));
    arena.release(mark);
    return added;
  }

  /** Adds those, and returns how many they are. */
  add(given: readonly Float64Array[], least: number): number {
    if (given.length === 0) return 0;
    const { shifted, operators } = this;
    // Scaling up what little a vector adds makes its rounding large, both along the basis and in the fit of its strains.
    const vectors = this.orthonormalised(shifted.compatible(this.orthonormalised(given, least)), 0.5);
    if (vectors.length === 0) return 0;
    this.known = undefined;
    this.vectors.push(vectors);
    const loads = operators.map((times) => times(vectors));
    [shifted.model.stiffness(vectors), ...loads].forEach((own, k) =>
      this.columns[k].push(...this.vectors.products(own)),
    );
    const solved = shifted.solve(vectors.flatMap((_, i) => loads.map((own) => own[i])));
    const group = vectors.flatMap((v, i) => [v, ...solved.slice(i * loads.length, (i + 1) * loads.length)]);
    const duals = shifted.times(group);
    this.loads.push(duals.filter((_, k) => k % this.columns.length === 0));
    this.all.push(group);
    this.gram.push(...this.all.products(duals));
    this.readings.push(...this.read(vectors));
    return vectors.length;
  }

  /** Keeps the first so many vectors, and of the others only what some real coordinates hold of them above the length `least`. */
  compress(kept: number, coordinates: readonly Float64Array[], least: number): void {
    const [{ size }, group] = [this, this.columns.length];
    const rows = split(Dense.identity(size), size).slice(0, kept);
    for (const y of coordinates) {
      const own = y.slice();
      Vectors.project([own], rows);
      if (!(Vectors.normalise(own) > least)) continue;
      Vectors.project([own], rows);
      Vectors.normalise(own);
      rows.push(own);
    }
    // The same combinations serve for each vector's W.
    const ofAll = new Float64Array(rows.length * size * group ** 2);
    rows.forEach((row, i) =>
      row.forEach((weight, j) => {
        for (let k = 0; weight !== 0 && k < group; k++)
          ofAll[((i * group + k) * size + j) * group + k] = weight;
      }),
    );
    const wide = split(ofAll, rows.length * group);
    this.matrices.forEach((matrix, k) => (this.columns[k] = columnsIn(rows, matrix)));
    this.gram = columnsIn(wide, completed(this.gram));
    this.readings = Vectors.combine(rows, this.readings);
    this.vectors.replace(rows);
    this.loads.replace(rows);
    this.all.replace(wide);
    this.known = undefined;
  }

  /** The square of that norm for a complex y, less what lies in the basis; and how much of it may be rounding. */
  residual(y: Float64Array, factors: readonly Complex[]): { square: number; rounding: number } {
    const { residuals, lengths } = this.reduced;
    const [n, amplitudes] = [lengths.length, moduli(y)];
    const weighted = new Float64Array(2 * n);
    let terms = 0;
    factors.forEach((factor, k) => {
      Vectors.addComplexMultiple(weighted.subarray(k * y.length), factor, y);
      terms += abs(factor) * Vectors.dot(amplitudes, lengths.subarray(k * amplitudes.length));
    });
    const square = Vectors.dot(weighted, Dense.multiply(residuals, weighted, n, n, 2));
    return { square: Math.max(square, 0), rounding: 2 * Number.EPSILON * terms ** 2 };
  }

  /** WᵀAW − (VᵀAW)ᵀ(VᵀAW), with the lengths of the W. Those of one operator stand together. */
  private get reduced() {
    if (this.known) return this.known;
    const { gram, size } = this;
    const group = this.columns.length;
    const n = size * (group - 1);
    const places = Int32Array.from({ length: n }, (_, w) => group * (w % size) + 1 + Math.floor(w / size));
    const products = (rows: Int32Array) => {
      const matrix = new Float64Array(rows.length * n);
      for (let i = 0, k = 0; i < rows.length; i++)
        for (let w = 0; w < n; w++)
          matrix[k++] = rows[i] < places[w] ? gram[places[w]][rows[i]] : gram[rows[i]][places[w]];
      return matrix;
    };
    const [residuals, overlaps] = [
      products(places),
      products(places.slice(0, size).map((place) => place - 1)),
    ];
    if (n > 0) Vectors.addScaled(residuals, -1, Dense.multiplyTransposed(overlaps, overlaps, size, n, n));
    return (this.known = {
      matrices: this.columns.map((columns, k) => completed(columns, k === 2 ? -1 : 1)),
      residuals,
      readings: joined(this.readings, this.readings.at(0)?.length ?? 0),
      lengths: Float64Array.from(places, (place) => Math.sqrt(Math.abs(gram[place][place]))),
    });
  }
}
