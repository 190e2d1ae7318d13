import { expect, test } from "vitest";
import { analysePattern } from "../src/index.js";
import { gridEdges, patternOf, range } from "./support.js";

const analyseGraph = (count: number, size: number, edges: number[][]) =>
  analysePattern(patternOf(range(count).fill(size), edges));

/** A pivot in a front of order n costs n² additions and multiplications. */
function flopsOf({ fronts: { pivots, unknowns } }) {
  const sumOfSquares = (n) => (n * (n + 1) * (2 * n + 1)) / 6;
  return pivots.reduce((sum, count, f) => {
    const order = unknowns.start[f + 1] - unknowns.start[f];
    return sum + sumOfSquares(order) - sumOfSquares(order - count);
  }, 0);
}

test("one element on all blocks gives a dense triangle", () => {
  const n = 400;
  expect(analyseGraph(200, 2, [range(200)])).toMatchObject({
    unknowns: n,
    factorEntries: (n * (n + 1)) / 2,
  });
});

test.each([
  ["chain", (v: number) => v - 1],
  ["binary tree", (v: number) => (v - 1) >> 1],
])("a %s of 50,000 blocks has no fill", (_, parent) => {
  const edges = range(49_999, 1).map((v) => [parent(v), v]);
  expect(analyseGraph(50_000, 8, edges).factorEntries).toBe(50_000 * 36 + 49_999 * 64);
});

test("hubs with 20,000 spokes are eliminated last", () => {
  const spokes = range(20_000, 2);
  const twoHubs = spokes.flatMap((v) => [
    [0, v],
    [1, v],
  ]);
  const wheel = spokes.flatMap((v) => [
    [0, v],
    [v, 2 + ((v - 1) % 20_000)],
  ]);
  expect(analyseGraph(20_002, 6, twoHubs).factorEntries).toBeLessThan(20_002 * 36 * 3);
  expect(analyseGraph(20_002, 6, wheel).factorEntries).toBeLessThan(20_002 * 36 * 6);
});

test("a k×k grid stays within nested dissection's 31/4·k²·log₂k entries", () => {
  const k = 128;
  expect(analyseGraph(k * k, 1, gridEdges(k, k, 1)).factorEntries).toBeLessThan(7.75 * k * k * Math.log2(k));
});

test("a tower takes under a third of the work of a band solver", () => {
  const analysis = analyseGraph(12 * 12 * 24, 6, gridEdges(12, 12, 24));
  expect(flopsOf(analysis)).toBeLessThan((analysis.unknowns * (12 * 12 * 6) ** 2) / 3);
});

test("an empty pattern has nothing to factorise", () => {
  expect(analysePattern(patternOf([], []))).toMatchObject({ unknowns: 0, factorEntries: 0 });
  expect(analysePattern(patternOf([0, 0], [[0, 1], []]))).toMatchObject({ unknowns: 0, factorEntries: 0 });
});

test("a malformed pattern is refused", () => {
  expect(() => analysePattern(patternOf([1], [[0, 1]]))).toThrow(/block 1, which does not exist/);
  expect(() => analysePattern(patternOf([2, -1], []))).toThrow(/never fall/);
});
