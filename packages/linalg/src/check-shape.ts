/** Throws unless an array is exactly a matrix of this shape, with `entrySize` doubles to an entry. */
export function checkShape(a: Float64Array, rows: number, columns: number, entrySize: 1 | 2 = 1): void {
  if (!(a instanceof Float64Array)) throw new TypeError("Give a matrix as one Float64Array, row after row.");
  if (!(Number.isInteger(rows) && Number.isInteger(columns) && rows >= 0 && columns >= 0))
    throw new RangeError(`A matrix cannot be ${rows}×${columns}. Give whole numbers of rows and columns.`);
  const length = rows * columns * entrySize;
  if (a.length === length) return;
  const kind = entrySize === 2 ? "complex " : "";
  throw new RangeError(`A ${kind}${rows}×${columns} matrix needs ${length} numbers, but got ${a.length}.`);
}
