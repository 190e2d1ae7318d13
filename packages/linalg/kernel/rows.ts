// Operations on whole rows of row-major blocks.
import { accumulate, addScaled, at, get, getIndex, increase, scale, set } from "./vector";

/** Y[i,:] = diagonal[i]·X[i,:]. */
export function scaleEachRow(y: usize, diagonal: usize, x: usize, rows: i32, width: i32): void {
  for (let i = 0; i < rows; i++) scale(at(y, i * width), get(diagonal, i), at(x, i * width), width);
}

/** Y[rows[t],:] += α·values[t]·X[columns[t],:] for each t. */
export function addTriplets(
  y: usize,
  alpha: f64,
  rows: usize,
  columns: usize,
  values: usize,
  count: i32,
  x: usize,
  width: i32,
): void {
  for (let t = 0; t < count; t++) {
    const to = at(y, getIndex(rows, t) * width);
    const from = at(x, getIndex(columns, t) * width);
    const value = alpha * get(values, t);
    if (width == 8 || width == 4) {
      const factor = f64x2.splat(value);
      accumulate(to, factor, v128.load(from));
      accumulate(to + 16, factor, v128.load(from, 16));
      if (width == 4) continue;
      accumulate(to + 32, factor, v128.load(from, 32));
      accumulate(to + 48, factor, v128.load(from, 48));
    } else if (width == 1) increase(to, value * load<f64>(from));
    else addScaled(to, value, from, width);
  }
}

/** Y = X[rows×columns]ᵀ, eight rows at a time so that whole cache lines are written. */
export function transposeInto(y: usize, x: usize, rows: i32, columns: i32): void {
  for (let first = 0; first < rows; first += 8) {
    const end = min(rows, first + 8);
    for (let j = 0; j < columns; j++) {
      for (let i = first; i < end; i++) set(y, j * rows + i, get(x, i * columns + j));
    }
  }
}
