// Moving entries into and out of the upper triangle of a front.
import { at, clear, copy, get, getIndex, increase, setIndex } from "./vector";

/** Also clears the three entries left of the diagonal, which the product's tiles read. */
export function clearUpper(front: usize, order: i32): void {
  if (order <= 16) return clear(front, order * order);
  for (let i = 0; i < order; i++) {
    const first = max(0, i - 3);
    clear(at(front, i * order + first), order - first);
  }
}

/** map[i] = positions[labels[i]]. Returns the first i from which the map only rises. */
export function mapLabels(map: usize, positions: usize, labels: usize, count: i32): i32 {
  let risingFrom = 0;
  for (let i = 0, previous = -1; i < count; i++) {
    const position = getIndex(positions, getIndex(labels, i));
    setIndex(map, i, position);
    if (position < previous) risingFrom = i;
    previous = position;
  }
  return risingFrom;
}

function upperEntry(front: usize, order: i32, i: i32, j: i32): usize {
  return at(front, min(i, j) * order + max(i, j));
}

/** Adds S·A·S for a full symmetric A on the unknowns `labels`. */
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
    const rowScale = get(scales, getIndex(labels, i));
    for (let j = i; j < count; j++) {
      const value = rowScale * get(values, j) * get(scales, getIndex(labels, j));
      increase(upperEntry(front, order, row, getIndex(map, j)), value);
    }
  }
}

/** row[map[j]] += values[j]. Neighbours in a joint stay neighbours, so most go in pairs. */
function scatterAdd(row: usize, map: usize, values: usize, count: i32): void {
  if (count & 1) increase(at(row, getIndex(map, 0)), load<f64>(values));
  for (let j = count & 1; j < count; j += 2) {
    const first = at(row, getIndex(map, j));
    const second = at(row, getIndex(map, j + 1));
    if (second == first + 8) v128.store(first, f64x2.add(v128.load(first), v128.load(at(values, j))));
    else {
      increase(first, get(values, j));
      increase(second, get(values, j + 1));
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
  const risingFrom = mapLabels(map, positions, labels, count);
  for (let i = 0; i < count; values = at(values, count - i), i++) {
    const row = getIndex(map, i);
    if (i >= risingFrom) scatterAdd(at(front, row * order), map + 4 * i, values, count - i);
    else {
      for (let j = i; j < count; j++)
        increase(upperEntry(front, order, row, getIndex(map, j)), get(values, j - i));
    }
  }
}

/** Packs the upper triangle of the rows from `first` on. */
export function packUpper(packed: usize, front: usize, order: i32, first: i32): void {
  for (let i = first; i < order; packed = at(packed, order - i), i++) {
    copy(packed, at(front, i * order + i), order - i);
  }
}
