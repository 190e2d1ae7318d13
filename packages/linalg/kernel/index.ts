// The kernel's exports, described in src/kernel.ts. They turn offsets in doubles (<< 3) and in
// 32-bit integers (<< 2) into bytes, so that JavaScript never handles an address above 2³¹.
import { addPacked, addScaledElement, clearUpper, packUpper } from "./assemble";
import { assembleBlock } from "./blocks/assemble";
import { gatherEnds, gatherEndsAndSizes, scatterEnds } from "./blocks/ends";
import { blockForces } from "./blocks/forces";
import { blockCount } from "./blocks/header";
import { measureBlock } from "./blocks/measure";
import { writeCouplings, writeEndMasses } from "./blocks/pencil";
import { factoriseDefinite, reduceToStandard, restoreVectors } from "./cholesky";
import { solveBandEigenproblem, solveEigenproblem } from "./eigen";
import { eliminateSummed, panelSize } from "./eliminate";
import { equilibrateRows } from "./equilibrate";
import { addCombination, addOverlaps } from "./narrow";
import { packPanels, substitutePanelsDown, substitutePanelsUp } from "./panels";
import { addProductOf } from "./product";
import { applyRotations } from "./rotations";
import { scaleEachRow, transposeInto } from "./rows";
import { addSparseProduct, mergeRows } from "./sparse-rows";
import { substituteDown, substituteUp } from "./substitute";
import * as vector from "./vector";

export { addSeriesMultiple, clearSeriesRow, largestSeriesEntry, replaceSeriesColumn } from "./series";
export { logDeterminant, metZeroPivot, negativePivots, resetInertia, unscaleDeterminant } from "./tally";

export function firstFreeAddress(): usize {
  return ((__heap_base + 63) & ~63) >> 3;
}

export function workSize(order: i32): i32 {
  return 2 * panelSize(order);
}

export function multiplyAdd(
  c: usize,
  ldc: usize,
  alpha: f64,
  a: usize,
  aRow: usize,
  aColumn: usize,
  b: usize,
  ldb: usize,
  m: i32,
  n: i32,
  k: i32,
): void {
  addProductOf(c << 3, ldc << 3, alpha, a << 3, aRow << 3, aColumn << 3, b << 3, ldb << 3, m, n, k);
}

export function sparseMultiplyAdd(
  y: usize,
  alpha: f64,
  first: usize,
  last: usize,
  transposed: bool,
  x: usize,
  width: i32,
): void {
  addSparseProduct(y << 3, alpha, first << 3, last << 2, transposed, x << 3, width);
}

export function endMasses(header: usize, parts: i32, rows: usize, work: usize): usize {
  return writeEndMasses(header << 3, parts, rows << 3, work << 3) >> 2;
}

export function mergeSparseRows(rows: usize, first: usize, last: usize, n: i32, work: usize): usize {
  return mergeRows(rows << 3, first << 3, last << 2, n, work << 3) >> 2;
}

export function couplings(header: usize, blocks: i32, rows: usize, flexibilities: usize): usize {
  return writeCouplings(header << 3, blocks, rows << 3, flexibilities << 3) >> 2;
}

export function combine(
  y: usize,
  v: usize,
  spacing: i32,
  blocks: i32,
  s: usize,
  rows: i32,
  width: i32,
): void {
  addCombination(y << 3, v << 3, spacing, blocks, s << 3, rows, width);
}

export function overlaps(
  s: usize,
  alpha: f64,
  v: usize,
  spacing: i32,
  blocks: i32,
  y: usize,
  rows: i32,
  width: i32,
): void {
  addOverlaps(s << 3, alpha, v << 3, spacing, blocks, y << 3, rows, width);
}

export function bandEigen(values: usize, a: usize, n: i32, width: i32, rotations: usize, room: i32): i32 {
  return solveBandEigenproblem(values << 3, a << 3, n, width, rotations << 3, room);
}

export function rotateRows(x: usize, width: i32, rotations: usize, count: i32, inverse: bool): void {
  applyRotations(x << 3, width, rotations << 3, count, inverse);
}

export function largest(x: usize, n: i32): f64 {
  return vector.largest(x << 3, n);
}

export function fillRandom(x: usize, n: i32, seed: i32): void {
  vector.randomise(x << 3, n, seed);
}

export function scaleRows(y: usize, diagonal: usize, x: usize, rows: i32, width: i32): void {
  scaleEachRow(y << 3, diagonal << 3, x << 3, rows, width);
}

export function transpose(y: usize, x: usize, rows: i32, columns: i32): void {
  transposeInto(y << 3, x << 3, rows, columns);
}

export function dot(x: usize, y: usize, n: i32): f64 {
  return vector.dot(x << 3, y << 3, n);
}

export function scale(y: usize, alpha: f64, x: usize, n: i32): void {
  vector.scale(y << 3, alpha, x << 3, n);
}

export function addScaled(y: usize, alpha: f64, x: usize, n: i32): void {
  vector.addScaled(y << 3, alpha, x << 3, n);
}

export function rotate(x: usize, y: usize, c: f64, s: f64, n: i32): void {
  vector.rotate(x << 3, y << 3, c, s, n);
}

export function eigen(values: usize, vectors: usize, a: usize, n: i32, work: usize): bool {
  return solveEigenproblem(values << 3, vectors << 3, a << 3, n, work << 3);
}

export function cholesky(b: usize, n: i32): bool {
  return factoriseDefinite(b << 3, n);
}

export function toStandard(a: usize, u: usize, n: i32, work: usize): void {
  reduceToStandard(a << 3, u << 3, n, work << 3);
}

export function fromStandard(vectors: usize, u: usize, n: i32, work: usize): void {
  restoreVectors(vectors << 3, u << 3, n, work << 3);
}

export function equilibrate(scales: usize, a: usize, n: i32, work: usize): void {
  equilibrateRows(scales << 3, a << 3, n, work << 3);
}

export function clearFront(front: usize, order: i32): void {
  clearUpper(front << 3, order);
}

export function addElement(
  front: usize,
  order: i32,
  positions: usize,
  labels: usize,
  values: usize,
  count: i32,
  scales: usize,
  work: usize,
): void {
  addScaledElement(
    front << 3,
    order,
    positions << 2,
    labels << 2,
    values << 3,
    count,
    scales << 3,
    work << 3,
  );
}

export function addContribution(
  front: usize,
  order: i32,
  positions: usize,
  labels: usize,
  values: usize,
  count: i32,
  work: usize,
): void {
  addPacked(front << 3, order, positions << 2, labels << 2, values << 3, count, work << 3);
}

export function eliminate(front: usize, order: i32, summed: i32, labels: usize, work: usize): i32 {
  return eliminateSummed(front << 3, order, summed, labels << 2, work << 3);
}

export function packContribution(packed: usize, front: usize, order: i32, pivots: i32): void {
  packUpper(packed << 3, front << 3, order, pivots);
}

export function forward(
  x: usize,
  width: i32,
  front: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  work: usize,
): void {
  substituteDown(x << 3, width, front << 3, order, pivots, labels << 2, work << 3);
}

export function backward(
  x: usize,
  width: i32,
  front: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  work: usize,
): void {
  substituteUp(x << 3, width, front << 3, order, pivots, labels << 2, work << 3);
}

export function packFactor(panels: usize, front: usize, order: i32, pivots: i32, work: usize): usize {
  return packPanels(panels << 3, front << 3, order, pivots, work << 3) >> 3;
}

export function forwardPacked(
  x: usize,
  width: i32,
  panels: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  work: usize,
): void {
  substitutePanelsDown(x << 3, width, panels << 3, order, pivots, labels << 2, work << 3);
}

export function backwardPacked(
  x: usize,
  width: i32,
  panels: usize,
  order: i32,
  pivots: i32,
  labels: usize,
  work: usize,
): void {
  substitutePanelsUp(x << 3, width, panels << 3, order, pivots, labels << 2, work << 3);
}

export function applyBlocks(
  sum: usize,
  x: usize,
  endForces: usize,
  endInertias: usize,
  force: usize,
  inertia: usize,
  elastic: bool,
  unit: f64,
): void {
  gatherEnds(sum << 3, x << 3);
  for (let b = 0; b < blockCount(sum << 3); b++)
    blockForces(sum << 3, b, x << 3, force << 3, unit, endForces << 3, endInertias << 3, elastic);
  scatterEnds(sum << 3, force << 3, endForces << 3);
  scatterEnds(sum << 3, inertia << 3, endInertias << 3);
}

export function measureBlocks(sum: usize, x: usize, unit: f64, work: usize, totals: usize): void {
  gatherEndsAndSizes(sum << 3, x << 3);
  for (let b = 0; b < blockCount(sum << 3); b++)
    measureBlock(sum << 3, b, x << 3, unit, work << 3, totals << 3);
}

export function assembleBlocks(
  sum: usize,
  first: i32,
  end: i32,
  targets: usize,
  shares: usize,
  out: usize,
  outStart: i32,
  diagonal: usize,
  elasticDiagonal: usize,
): void {
  for (let b = first; b < end; b++) {
    const matrix = vector.at(out << 3, vector.getIndex(targets << 3, 2 * b) - outStart);
    assembleBlock(
      sum << 3,
      b,
      matrix,
      vector.getIndex(targets << 3, 2 * b + 1),
      shares << 3,
      diagonal << 3,
      elasticDiagonal << 3,
    );
  }
}
