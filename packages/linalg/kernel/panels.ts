// A factor that serves many solves is packed into panels of four rows, each stored by columns from the one left of its
// diagonal. With no gap between them a solve reads one stream, which memory serves twice as fast as it does the fronts.
import { addFourColumns } from "./narrow";
import { addOuterProducts } from "./outer-tile";
import { addProductOf } from "./product";
import { divideRow, gather, scatter } from "./substitute";
import { addRowProduct } from "./tiles";
import { addScaled, at, clear, copy, get, scale, set } from "./vector";

const ROWS = 4;
/** Room for four columns of four rows of T. */
const TILE = memory.data(32 * ROWS, 16);

/** The first column of the panel whose rows start at `first`. */
function firstColumn(first: i32): i32 {
  return max(first - 1, 0);
}

/**
 * The doubles in that panel. The last may have fewer rows, and is then read as if it had four, with each column running
 * on into the next. So zeros follow it, for which there is room unless it is also the first.
 */
function sizeOf(first: i32, order: i32, pivots: i32): i32 {
  const rows = min(ROWS, pivots - first);
  return rows * (order - firstColumn(first)) + (first > 0 ? ROWS - rows : 0);
}

/** Whether a panel is read four rows at a time. */
function isTiled(first: i32, rows: i32, width: i32): bool {
  return (first > 0 || rows == ROWS) && (width & 3) == 0;
}

/** Packs a front's pivot rows at `panel`, which may lie up to the front itself, and returns their end. `work` holds four rows. */
export function packPanels(panel: usize, front: usize, order: i32, pivots: i32, work: usize): usize {
  for (let first = 0; first < pivots; first += ROWS) {
    const rows = min(ROWS, pivots - first);
    const from = firstColumn(first);
    clear(at(work, rows * (order - from)), ROWS - rows);
    for (let i = 0; i < rows; i++)
      for (let j = from; j < order; j++)
        set(work, rows * (j - from) + i, get(front, (first + i) * order + j));
    copy(panel, work, sizeOf(first, order, pivots));
    panel = at(panel, sizeOf(first, order, pivots));
  }
  return panel;
}

/** As `substituteDown`, for a front in panels. */
export function substitutePanelsDown(
  x: usize,
  width: i32,
  panel: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  t: usize,
): void {
  const ldt = at(0, width);
  gather(t, x, width, labels, order);
  for (let first = 0; first < pivots; first += ROWS) {
    const rows = min(ROWS, pivots - first);
    const step = at(0, rows);
    const diagonal = panel + step * (first - firstColumn(first));
    const known = t + ldt * first;
    for (let i = 0; i < rows; i++) {
      const column = diagonal + step * i;
      addRowProduct(known + ldt * i, -1, column, 8, known, ldt, width, i);
      divideRow(x, t, width, labels, first + i, get(column, i), first + i > 0 ? get(column - step, i) : 0);
    }
    const rest = known + ldt * rows;
    const columns = diagonal + step * rows;
    const count = order - first - rows;
    if (!isTiled(first, rows, width))
      addProductOf(rest, ldt, -1, columns, step, 8, known, ldt, count, width, rows);
    else {
      for (let c = 0; c < width; c += 4) {
        clear(at(TILE, 4 * rows), 4 * (ROWS - rows));
        for (let i = 0; i < rows; i++) scale(at(TILE, 4 * i), -1, at(known + ldt * i, c), 4);
        addFourColumns(at(rest, c), ldt, columns, step, TILE, 32, count);
      }
    }
    panel = at(panel, sizeOf(first, order, pivots));
  }
  scatter(x, t, width, labels, pivots, order);
}

/** As `substituteUp`. The columns are read from the last, so that the whole solve reads memory in one direction. */
export function substitutePanelsUp(
  x: usize,
  width: i32,
  panel: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  t: usize,
): void {
  const ldt = at(0, width);
  const lastRow = t + ldt * (order - 1);
  for (let first = 0; first < pivots; first += ROWS) panel = at(panel, sizeOf(first, order, pivots));
  gather(t, x, width, labels, order);
  for (let first = (pivots - 1) & -ROWS; first >= 0; first -= ROWS) {
    const rows = min(ROWS, pivots - first);
    const step = at(0, rows);
    const own = t + ldt * first;
    const count = order - first - rows;
    panel = at(panel, -sizeOf(first, order, pivots));
    const columns = panel + step * (first + rows - firstColumn(first));
    if (!isTiled(first, rows, width))
      addProductOf(own, ldt, -1, columns, 8, step, own + ldt * rows, ldt, rows, width, count);
    else {
      for (let c = 0; c < width && count > 0; c += 4) {
        clear(TILE, 4 * ROWS);
        addOuterProducts(TILE, 32, 1, columns + step * (count - 1), 0 - step, at(lastRow, c), 0 - ldt, count);
        for (let i = 0; i < rows; i++) addScaled(at(own + ldt * i, c), -1, at(TILE, 4 * i), 4);
      }
    }
    for (let i = rows - 2; i >= 0; i--) {
      const row = own + ldt * i;
      const later = rows - i - 1;
      addRowProduct(row, -1, at(columns - step * later, i), step, row + ldt, ldt, width, later);
    }
  }
  scatter(x, t, width, labels, 0, pivots);
}
