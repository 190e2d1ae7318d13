// One complex front's share of solving L·D·Lᵀ·X = B. Its rows of X are gathered into the dense block `t`.
import { gather, scatter } from "../substitute";
import { getIndex } from "../vector";
import { addScaled, at, get, scale, size } from "./number";
import { subtractRowProduct } from "./product";

/** Rows of Lᵀ read side by side: few enough for the processor to prefetch. */
const BLOCK = 16;

/** The pivots' rows of X = D⁻¹T. */
function divide(x: usize, t: usize, width: i32, front: usize, order: i32, pivots: i32, labels: usize): void {
  for (let i = 0, previous = x; i < pivots; i++, t = at(t, width)) {
    const row = at(x, getIndex(labels, i) * width);
    scale(row, get(front, i * order + i), t, width);
    if (i > 0 && size(get(front, i * order + i - 1)) != 0) {
      const coupling = get(front, i * order + i - 1);
      addScaled(row, coupling, at(t, -width), width);
      addScaled(previous, coupling, t, width);
    }
    previous = row;
  }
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
  const ld = at(0, order);
  const ldt = at(0, width);
  gather(t, x, 2 * width, labels, order);
  for (let first = 0; first < pivots; first += BLOCK) {
    const end = min(pivots, first + BLOCK);
    const rows = front + ld * first;
    const known = t + ldt * first;
    // A single column is updated below the block as one row: tᵀ −= knownᵀ·Lᵀ.
    const last = width == 1 ? end : order;
    for (let i = first + 1; i < last; i++) {
      subtractRowProduct(t + ldt * i, at(rows, i), ld, known, ldt, width, min(i, end) - first);
    }
    subtractRowProduct(at(t, last), known, 16, at(rows, last), ld, order - last, end - first);
  }
  divide(x, t, width, front, order, pivots, labels);
  scatter(x, t, 2 * width, labels, pivots, order);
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
  const ldt = at(0, width);
  gather(t, x, 2 * width, labels, order);
  for (let i = pivots - 1; i >= 0; i--) {
    const row = t + ldt * i;
    subtractRowProduct(row, at(front, i * order + i + 1), 16, row + ldt, ldt, width, order - i - 1);
  }
  scatter(x, t, 2 * width, labels, 0, pivots);
}
