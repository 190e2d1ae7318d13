// Products with a list of tall blocks Vₖ, which lie `spacing` doubles apart. Each is row-major, and its width is a
// multiple of 4. The rows are taken a few at a time, so that those of the other operand stay in the cache, and from
// two blocks in turn, since memory serves two streams faster than one, or than four.
import { addOuterProducts } from "./outer-tile";
import { addFused, at } from "./vector";

const ROWS_AT_ONCE = 64;
const BLOCKS_AT_ONCE = 2;

/** Y += X·S for four columns of each, with S in registers. Each is followed by the bytes between its rows. */
export function addFourColumns(
  y: usize,
  step: usize,
  x: usize,
  xStep: usize,
  s: usize,
  sStep: usize,
  rows: i32,
): void {
  const left0 = v128.load(s);
  const right0 = v128.load(s, 16);
  const left1 = v128.load(s + sStep);
  const right1 = v128.load(s + sStep, 16);
  const left2 = v128.load(s + 2 * sStep);
  const right2 = v128.load(s + 2 * sStep, 16);
  const left3 = v128.load(s + 3 * sStep);
  const right3 = v128.load(s + 3 * sStep, 16);
  for (; rows > 0; rows--, x += xStep, y += step) {
    let entry = v128.load64_splat(x);
    let left = addFused(v128.load(y), entry, left0);
    let right = addFused(v128.load(y, 16), entry, right0);
    entry = v128.load64_splat(x, 8);
    left = addFused(left, entry, left1);
    right = addFused(right, entry, right1);
    entry = v128.load64_splat(x, 16);
    left = addFused(left, entry, left2);
    right = addFused(right, entry, right2);
    entry = v128.load64_splat(x, 24);
    v128.store(y, addFused(left, entry, left3));
    v128.store(y, addFused(right, entry, right3), 16);
  }
}

/** Y += Σ Vₖ·Sₖ, where the square matrices Sₖ follow each other. */
export function addCombination(
  y: usize,
  v: usize,
  spacing: i32,
  blocks: i32,
  s: usize,
  rows: i32,
  width: i32,
): void {
  for (; blocks > 0; blocks -= BLOCKS_AT_ONCE) {
    for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
      const some = min(ROWS_AT_ONCE, rows - first);
      for (let k = 0; k < min(blocks, BLOCKS_AT_ONCE); k++) {
        for (let i = 0; i < width; i += 4) {
          const x = at(v, k * spacing + first * width + i);
          for (let j = 0; j < width; j += 4)
            addFourColumns(
              at(y, first * width + j),
              width << 3,
              x,
              width << 3,
              at(s, (k * width + i) * width + j),
              width << 3,
              some,
            );
        }
      }
    }
    v = at(v, BLOCKS_AT_ONCE * spacing);
    s = at(s, BLOCKS_AT_ONCE * width * width);
  }
}

/** Sₖ += α·VₖᵀY for each block. */
export function addOverlaps(
  s: usize,
  alpha: f64,
  v: usize,
  spacing: i32,
  blocks: i32,
  y: usize,
  rows: i32,
  width: i32,
): void {
  const step = (width as usize) << 3;
  for (; blocks > 0; blocks -= BLOCKS_AT_ONCE) {
    for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
      const some = min(ROWS_AT_ONCE, rows - first);
      for (let k = 0; k < min(blocks, BLOCKS_AT_ONCE); k++) {
        for (let i = 0; i < width; i += 4) {
          const x = at(v, k * spacing + first * width + i);
          const row = at(s, (k * width + i) * width);
          for (let j = 0; j < width; j += 4)
            addOuterProducts(at(row, j), step, alpha, x, step, at(y, first * width + j), step, some);
        }
      }
    }
    v = at(v, BLOCKS_AT_ONCE * spacing);
    s = at(s, BLOCKS_AT_ONCE * width * width);
  }
}
