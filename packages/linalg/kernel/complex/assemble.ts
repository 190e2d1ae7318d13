// Moving entries into and out of the upper triangle of a complex front.
import { mapLabels } from "../assemble";
import { clear, copy, get as getReal, getIndex } from "../vector";
import { at, get, increase } from "./number";

/** Also clears the entry left of the diagonal, which the product's tiles read. */
export function clearUpper(front: usize, order: i32): void {
  for (let i = 0; i < order; i++) {
    const first = max(0, i - 1);
    clear(at(front, i * order + first), 2 * (order - first));
  }
}

function upperEntry(front: usize, order: i32, i: i32, j: i32): usize {
  return at(front, min(i, j) * order + max(i, j));
}

/** Adds S·A·S for a full symmetric A on the unknowns `labels`, and a real S. */
export function addScaledElement(
  front: usize,
  order: i32,
  positions: usize,
  labels: usize,
  values: usize,
  count: i32,
  scales: usize,
  map: usize,
): void {
  mapLabels(map, positions, labels, count);
  for (let i = 0; i < count; i++, values = at(values, count)) {
    const row = getIndex(map, i);
    const rowScale = f64x2.splat(getReal(scales, getIndex(labels, i)));
    for (let j = i; j < count; j++) {
      const columnScale = f64x2.splat(getReal(scales, getIndex(labels, j)));
      const value = f64x2.mul(f64x2.mul(rowScale, get(values, j)), columnScale);
      increase(upperEntry(front, order, row, getIndex(map, j)), value);
    }
  }
}

/** The extend-add of a packed upper triangle on the unknowns `labels`. */
export function addPacked(
  front: usize,
  order: i32,
  positions: usize,
  labels: usize,
  values: usize,
  count: i32,
  map: usize,
): void {
  mapLabels(map, positions, labels, count);
  for (let i = 0; i < count; i++) {
    const row = getIndex(map, i);
    for (let j = i; j < count; j++, values += 16) {
      increase(upperEntry(front, order, row, getIndex(map, j)), v128.load(values));
    }
  }
}

/** Packs the upper triangle of the rows from `first` on. */
export function packUpper(packed: usize, front: usize, order: i32, first: i32): void {
  for (let i = first; i < order; packed = at(packed, order - i), i++) {
    copy(packed, at(front, i * order + i), 2 * (order - i));
  }
}
