// One front's share of solving L·D·Lᵀ·X = B. Its rows of X are gathered into the dense block `t`.
import { addOuterProducts } from "./outer-tile";
import { addProductOf } from "./product";
import { addRowProduct } from "./tiles";
import { addScaled, at, dot, get, getIndex, increase, scale, set } from "./vector";

/** Pivots substituted row by row between two products. */
const BLOCK = 8;

// Rows are short, so a call for each would cost more than its copying.
export function gather(t: usize, x: usize, width: i32, labels: usize, count: i32): void {
  for (let i = 0; i < count; i++, t = at(t, width)) {
    const row = at(x, getIndex(labels, i) * width);
    for (let j = 0; j < width - 1; j += 2) v128.store(at(t, j), v128.load(at(row, j)));
    if (width & 1) set(t, width - 1, get(row, width - 1));
  }
}

export function scatter(x: usize, t: usize, width: i32, labels: usize, first: i32, end: i32): void {
  t = at(t, first * width);
  for (let i = first; i < end; i++, t = at(t, width)) {
    const row = at(x, getIndex(labels, i) * width);
    for (let j = 0; j < width - 1; j += 2) v128.store(at(row, j), v128.load(at(t, j)));
    if (width & 1) set(row, width - 1, get(t, width - 1));
  }
}

/** Row i of X = D⁻¹T, given that of D⁻¹ on the diagonal and left of it. The row before must be done. */
export function divideRow(
  x: usize,
  t: usize,
  width: i32,
  labels: usize,
  i: i32,
  inverse: f64,
  coupling: f64,
): void {
  const row = at(x, getIndex(labels, i) * width);
  const own = at(t, i * width);
  scale(row, inverse, own, width);
  if (coupling == 0) return;
  addScaled(row, coupling, at(own, -width), width);
  addScaled(at(x, getIndex(labels, i - 1) * width), coupling, own, width);
}

/** The pivots' rows of X = D⁻¹T. */
function divide(x: usize, t: usize, width: i32, front: usize, order: i32, pivots: i32, labels: usize): void {
  for (let i = 0; i < pivots; i++)
    divideRow(x, t, width, labels, i, get(front, i * order + i), i > 0 ? get(front, i * order + i - 1) : 0);
}

/** The same as `substituteDown`, for one column. */
function substituteColumnDown(
  x: usize,
  front: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  t: usize,
): void {
  gather(t, x, 1, labels, order);
  for (let i = 0; i < pivots; i++)
    addScaled(at(t, i + 1), -get(t, i), at(front, i * order + i + 1), order - i - 1);
  divide(x, t, 1, front, order, pivots, labels);
  scatter(x, t, 1, labels, pivots, order);
}

/** The same as `substituteUp`, for one column. */
function substituteColumnUp(x: usize, front: usize, order: i32, pivots: i32, labels: usize, t: usize): void {
  gather(t, x, 1, labels, order);
  for (let i = pivots - 1; i >= 0; i--)
    increase(at(t, i), -dot(at(front, i * order + i + 1), at(t, i + 1), order - i - 1));
  scatter(x, t, 1, labels, 0, pivots);
}

/** X = D⁻¹L⁻¹X. */
export function substituteDown(
  x: usize,
  width: i32,
  front: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  t: usize,
): void {
  if (width == 1) return substituteColumnDown(x, front, order, pivots, labels, t);
  const ld = at(0, order);
  const ldt = at(0, width);
  gather(t, x, width, labels, order);
  for (let first = 0; first < pivots; first += BLOCK) {
    const end = min(pivots, first + BLOCK);
    const rows = front + ld * first;
    const known = t + ldt * first;
    for (let i = first + 1; i < end; i++)
      addRowProduct(t + ldt * i, -1, at(rows, i), ld, known, ldt, width, i - first);
    let i = end;
    for (; width == 4 && i + 4 <= order; i += 4)
      addOuterProducts(t + ldt * i, ldt, -1, at(rows, i), ld, known, ldt, end - first);
    addProductOf(t + ldt * i, ldt, -1, at(rows, i), 8, ld, known, ldt, order - i, width, end - first);
  }
  divide(x, t, width, front, order, pivots, labels);
  scatter(x, t, width, labels, pivots, order);
}

/** X = L⁻ᵀX. */
export function substituteUp(
  x: usize,
  width: i32,
  front: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  t: usize,
): void {
  if (width == 1) return substituteColumnUp(x, front, order, pivots, labels, t);
  const ld = at(0, order);
  const ldt = at(0, width);
  gather(t, x, width, labels, order);
  for (let end = pivots; end > 0; end -= BLOCK) {
    const first = max(0, end - BLOCK);
    const rows = at(front + ld * first, end);
    addProductOf(t + ldt * first, ldt, -1, rows, ld, 8, t + ldt * end, ldt, end - first, width, order - end);
    for (let i = end - 2; i >= first; i--) {
      const row = t + ldt * i;
      addRowProduct(row, -1, at(front + ld * i, i + 1), 8, row + ldt, ldt, width, end - i - 1);
    }
  }
  scatter(x, t, width, labels, 0, pivots);
}
