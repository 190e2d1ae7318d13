// A sum of small blocks Gᵀ(BᵀB + R)G, described in src/block-sum.ts. `sum` points at its counts and addresses.
import { at, get, getIndex, increase, set } from "./vector";

const BLOCKS = 0;
const ROWS = 1;
const KIND = 2;
const FIRST_ROW = 3;
const ROW_START = 4;
const COLUMN = 5;
const PLACE = 6;
const VALUE_START = 7;
const STRAIN_START = 8;
const ENTRY = 9;
const STRAINS = 10;
const DIRECTIONS = 11;
const VALUES = 12;
const ENDS = 13;

function field(sum: usize, name: i32): usize {
  return (getIndex(sum, name) as usize) << 3;
}

/** ends = G·x */
export function gatherEnds(sum: usize, x: usize): void {
  const starts = field(sum, ROW_START);
  const columns = field(sum, COLUMN);
  const entries = field(sum, ENTRY);
  const ends = field(sum, ENDS);
  for (let row = 0, k = 0, rows = getIndex(sum, ROWS); row < rows; row++) {
    let total = 0.0;
    for (const end = getIndex(starts, row + 1); k < end; k++)
      total += get(entries, k) * get(x, getIndex(columns, k));
    set(ends, row, total);
  }
}

/** out += Gᵀ·y */
export function scatterEnds(sum: usize, out: usize, y: usize): void {
  const starts = field(sum, ROW_START);
  const columns = field(sum, COLUMN);
  const entries = field(sum, ENTRY);
  for (let row = 0, k = 0, rows = getIndex(sum, ROWS); row < rows; row++) {
    const value = get(y, row);
    for (const end = getIndex(starts, row + 1); k < end; k++)
      increase(at(out, getIndex(columns, k)), get(entries, k) * value);
  }
}

function rowTimes(row: usize, x: usize, size: i32): f64 {
  let pair = f64x2.splat(0);
  for (let j = 0; j < size; j += 2)
    pair = f64x2.add(pair, f64x2.mul(v128.load(at(row, j)), v128.load(at(x, j))));
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** One block's (BᵀB + R)·ends, or R·ends alone, and M·ends. */
export function blockForces(sum: usize, block: i32, forces: usize, inertias: usize, elastic: bool): void {
  const kind = getIndex(field(sum, KIND), block);
  const first = getIndex(field(sum, FIRST_ROW), block);
  const size = getIndex(field(sum, FIRST_ROW), block + 1) - first;
  const x = at(field(sum, ENDS), first);
  const values = at(field(sum, VALUES), getIndex(field(sum, VALUE_START), kind));
  for (let i = 0; i < size; i++) {
    set(forces, first + i, rowTimes(at(values, i * size), x, size));
    set(inertias, first + i, rowTimes(at(values, (size + i) * size), x, size));
  }
  const end = elastic ? getIndex(field(sum, STRAIN_START), kind + 1) : 0;
  for (let s = getIndex(field(sum, STRAIN_START), kind); s < end; s += size) {
    const row = at(field(sum, STRAINS), s);
    const strain = rowTimes(row, x, size);
    for (let j = 0; j < size; j++) increase(at(forces, first + j), get(row, j) * strain);
  }
}

/** Adds one block's energy, mass, two sums of magnitudes and three momenta to `totals`. */
export function measureBlock(sum: usize, block: i32, totals: usize): void {
  const kind = getIndex(field(sum, KIND), block);
  const first = getIndex(field(sum, FIRST_ROW), block);
  const size = getIndex(field(sum, FIRST_ROW), block + 1) - first;
  const x = at(field(sum, ENDS), first);
  const values = at(field(sum, VALUES), getIndex(field(sum, VALUE_START), kind));
  let energy = 0.0;
  let mass = 0.0;
  let magnitude = 0.0;
  for (let i = 0; i < size; i++) {
    const end = get(x, i);
    energy += end * rowTimes(at(values, i * size), x, size);
    mass += end * rowTimes(at(values, (size + i) * size), x, size);
    magnitude += abs(get(values, i * size + i)) * end * end;
  }
  const last = getIndex(field(sum, STRAIN_START), kind + 1);
  for (let s = getIndex(field(sum, STRAIN_START), kind); s < last; s += size) {
    const row = at(field(sum, STRAINS), s);
    const strain = rowTimes(row, x, size);
    let terms = 0.0;
    for (let j = 0; j < size; j++) terms += abs(get(row, j) * get(x, j));
    energy += strain * strain;
    magnitude += abs(strain) * terms;
    increase(at(totals, 3), terms * terms);
  }
  increase(totals, energy);
  increase(at(totals, 1), mass);
  increase(at(totals, 2), magnitude);
  for (let i = 0; 2 * i < size; i++) {
    const momentum = rowTimes(at(values, (2 * size + i) * size), x, size);
    const direction = at(field(sum, DIRECTIONS), 3 * ((first >> 1) + i));
    for (let k = 0; k < 3; k++) increase(at(totals, 4 + k), momentum * get(direction, k));
  }
}

/** Adds one block's Gᵀ(R + share·BᵀB)G to a matrix `width` wide, and the sizes of its diagonal terms to two sums. */
export function assembleBlock(
  sum: usize,
  block: i32,
  out: usize,
  width: i32,
  share: f64,
  diagonal: usize,
  elasticDiagonal: usize,
): void {
  const kind = getIndex(field(sum, KIND), block);
  const first = getIndex(field(sum, FIRST_ROW), block);
  const size = getIndex(field(sum, FIRST_ROW), block + 1) - first;
  const values = at(field(sum, VALUES), getIndex(field(sum, VALUE_START), kind));
  const strains = at(field(sum, STRAINS), getIndex(field(sum, STRAIN_START), kind));
  const length = getIndex(field(sum, STRAIN_START), kind + 1) - getIndex(field(sum, STRAIN_START), kind);
  const starts = field(sum, ROW_START) + ((first as usize) << 2);
  const places = field(sum, PLACE);
  const entries = field(sum, ENTRY);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      let elastic = 0.0;
      for (let s = 0; s < length; s += size) elastic += get(strains, s + i) * get(strains, s + j);
      const value = get(values, i * size + j) + share * elastic;
      // A diagonal entry passes through zero now and then; that to the far end is then large.
      const dynamic =
        i == j ? abs(get(values, i * size + i)) + abs(get(values, i * size + ((i + (size >> 1)) % size))) : 0;
      for (let a = getIndex(starts, i); a < getIndex(starts, i + 1); a++) {
        const row = at(out, getIndex(places, a) * width);
        const weight = get(entries, a);
        for (let b = getIndex(starts, j), end = getIndex(starts, j + 1); b < end; b++) {
          increase(at(row, getIndex(places, b)), weight * value * get(entries, b));
        }
        if (i != j) continue;
        const column = getIndex(field(sum, COLUMN), a);
        increase(at(elasticDiagonal, column), weight * weight * share * elastic);
        increase(at(diagonal, column), weight * weight * (share * elastic + dynamic));
      }
    }
  }
}

export function blockCount(sum: usize): i32 {
  return getIndex(sum, BLOCKS);
}
