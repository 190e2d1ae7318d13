import type { Algebra } from "./algebra.js";
import { Series } from "./series.js";

/** A pivot below this, in an equilibrated matrix, is taken to be passing through zero. */
const VANISHING = 1e-3;
const LARGEST_EXPANSION = 7;

/** A running product of series, kept near one with the logarithm of its scale apart. */
export class SeriesProduct {
  private values: Float64Array;
  private spare: Float64Array;
  logScale = 0;

  constructor(private readonly algebra: Algebra) {
    this.values = algebra.identity(1);
    this.spare = new Float64Array(algebra.width);
  }

  multiply(sign: number, a: Float64Array, i: number): void {
    const product = this.spare;
    for (let k = 0; k < product.length; k++) product[k] = 0;
    this.algebra.multiplyAdd(product, 0, sign, this.values, 0, a, i);
    this.spare = this.values;
    this.values = product;
    const size = this.algebra.size(product, 0, 0);
    if (size === 0 || (size > 1e-30 && size < 1e30)) return;
    for (let k = 0; k < product.length; k++) product[k] /= size;
    this.logScale += Math.log(size);
  }

  get result(): Series {
    return new Series(this.algebra, this.values, this.logScale);
  }
}

/** Laplace's expansion, with each minor computed once. It divides by nothing. */
function expansion(algebra: Algebra, rows: Float64Array[], columns: number[]): Float64Array {
  const { width } = algebra;
  const minors = new Float64Array(width << columns.length);
  minors[0] = 1;
  for (let set = 1; set < 1 << columns.length; set++) {
    const inSet = columns.map((_, c) => c).filter((c) => set & (1 << c));
    inSet.forEach((c, place) => {
      const sign = (inSet.length - 1 - place) % 2 ? -1 : 1;
      algebra.multiplyAdd(
        minors,
        set * width,
        sign,
        rows[inSet.length - 1],
        columns[c] * width,
        minors,
        (set - (1 << c)) * width,
      );
    });
  }
  return minors.subarray(-width);
}

/** Scales rows, then columns, so that their values or their changes over `reach` are about one. Returns log det of that. */
function equilibrate(algebra: Algebra, rows: Float64Array[], reach: number): number {
  const { width } = algebra;
  const size = (row: Float64Array, c: number) =>
    algebra.size(row, c * width, 0) + reach * algebra.size(row, c * width, 1);
  let log = 0;
  for (const row of rows) {
    const largest = Math.max(...rows.map((_, c) => size(row, c))) || 1;
    for (let k = 0; k < row.length; k++) row[k] /= largest;
    log += Math.log(largest);
  }
  rows.forEach((_, c) => {
    const largest = Math.max(...rows.map((row) => size(row, c))) || 1;
    for (const row of rows) for (let k = c * width; k < (c + 1) * width; k++) row[k] /= largest;
    log += Math.log(largest);
  });
  return log;
}

/**
 * The determinant of a square matrix of series, given as rows that it overwrites. Elimination with complete
 * pivoting stops where the pivots vanish, and the rest is expanded, so that derivatives are right at a root too.
 */
export function determinantOfRows(algebra: Algebra, given: readonly Float64Array[], reach: number): Series {
  const { width } = algebra;
  const [rows, columns] = [[...given], given.map((_, c) => c)];
  const product = new SeriesProduct(algebra);
  product.logScale = equilibrate(algebra, rows, reach);
  const [inverse, ratio] = [new Float64Array(width), new Float64Array(width)];
  while (rows.length > 0) {
    let [largest, r, c] = [0, 0, 0];
    rows.forEach((row, i) => {
      columns.forEach((column, j) => {
        const size = algebra.size(row, column * width, 0);
        if (size > largest) [largest, r, c] = [size, i, j];
      });
    });
    if (largest < VANISHING && rows.length <= LARGEST_EXPANSION) break;
    if (largest === 0) {
      // The first row is t times a series.
      const step = algebra.complex ? 2 : 1;
      if (rows[0].every((value, k) => value === 0 || !columns.includes(Math.floor(k / width))))
        return product.result.times(0);
      for (const column of columns)
        rows[0]
          .copyWithin(column * width, column * width + step, (column + 1) * width)
          .fill(0, (column + 1) * width - step, (column + 1) * width);
      product.multiply(
        1,
        inverse.map((_, k) => +(k === step)),
        0,
      );
      continue;
    }
    const [[pivots], [column]] = [rows.splice(r, 1), columns.splice(c, 1)];
    product.multiply((r + c) % 2 ? -1 : 1, pivots, column * width);
    algebra.invert(inverse, 0, pivots, column * width);
    for (const row of rows) {
      algebra.multiplyAdd(ratio.fill(0), 0, 1, row, column * width, inverse, 0);
      for (const other of columns)
        algebra.multiplyAdd(row, other * width, -1, ratio, 0, pivots, other * width);
    }
  }
  product.multiply(1, expansion(algebra, rows, columns), 0);
  return product.result;
}

/** The determinant of a matrix function. `reach` is the change of the variable over which its entries change much. */
export function determinant(matrix: readonly (readonly (Series | number)[])[], reach = 1): Series {
  const like = matrix.flat().find((entry) => entry instanceof Series);
  if (!like || matrix.some((row) => row.length !== matrix.length)) {
    throw new RangeError("A determinant needs a square matrix with at least one series in it.");
  }
  const plain = (entry: Series | number) => {
    const { values, logScale } = typeof entry === "number" ? like.constant(entry) : entry;
    return Array.from(values, (value) => value * Math.exp(logScale));
  };
  return determinantOfRows(
    like.algebra,
    matrix.map((row) => Float64Array.from(row.flatMap(plain))),
    reach,
  );
}
