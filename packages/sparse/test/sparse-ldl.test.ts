import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../../linalg/src/random.js";
import { analysePattern, type Pattern, SparseLdl } from "../src/index.js";
import {
  assemble,
  eigenvalues,
  type Element,
  gridEdges,
  matricesOf,
  ones,
  patternOf,
  range,
  residual,
} from "./support.js";

type Random = () => number;
const below = (limit: number, random: Random) => Math.floor(((random() + 1) / 2) * limit);

/** Random elements on their blocks' unknowns, shuffled, with up to `maxInner` inner unknowns each. */
function randomElements(pattern: Pattern, diagonal: number, maxInner: number, random: Random) {
  const { blockStart, elementStart, elementBlocks } = pattern;
  let size = blockStart[blockStart.length - 1];
  const elements = range(elementStart.length - 1).map((e): Element => {
    const blocks = new Set(elementBlocks.subarray(elementStart[e], elementStart[e + 1]));
    const outer = [...blocks].flatMap((v) => range(blockStart[v + 1] - blockStart[v], blockStart[v]));
    const inner = range(below(maxInner + 1, random)).map(() => size++);
    const unknowns: number[] = [];
    for (const u of [...outer, ...inner])
      if (random() < 0.9 || inner.includes(u)) unknowns.splice(below(unknowns.length + 1, random), 0, u);
    const k = unknowns.length;
    const values = range(k * k);
    for (let i = 0; i < k; i++) {
      for (let j = i; j < k; j++) values[i * k + j] = values[j * k + i] = random() * (i === j ? diagonal : 1);
    }
    return { unknowns, values };
  });
  return { size, elements };
}

function springs(edges: number[][], diagonal = 1): Element[] {
  return edges.map((unknowns) => ({ unknowns, values: [diagonal, -1, -1, diagonal] }));
}

function solverFor(count: number, edges: number[][]): SparseLdl {
  return new SparseLdl(analysePattern(patternOf(range(count).fill(1), edges)));
}

function expectSolves(ldl: SparseLdl, size: number, elements: Element[], width: number) {
  const b = Float64Array.from({ length: size * width }, seededRandom(width));
  const x = b.slice();
  ldl.solve(x, width);
  expect(residual(elements, x, b, width)).toBeLessThan(1e-9);
}

test("the sparse sign count equals that from dense eigenvalues", () => {
  let regular = 0;
  const property = fc.property(fc.noBias(fc.integer()), (seed) => {
    const random = seededRandom(seed);
    const sizes = range(1 + below(20, random)).map(() => below(5, random));
    const blocks = () => range(below(4, random)).map(() => below(sizes.length, random));
    const links = sizes.flatMap((_, v) => [
      [v, ...blocks()],
      [v, below(sizes.length, random)],
    ]);
    const pattern = patternOf(sizes, [...links, blocks()]);
    const ldl = new SparseLdl(analysePattern(pattern));
    for (const diagonal of [0, 1, 1e-9]) {
      const { size, elements } = randomElements(pattern, diagonal, below(3, random), random);
      const scale = ones(size).map(() => 2 ** random());
      const pivots = ldl.factorise(matricesOf(size, elements), scale);
      const values = size > 0 ? eigenvalues(assemble(size, elements)) : [];
      expect(pivots.negative).toBeGreaterThanOrEqual(values.filter((value) => value < -1e-11).length);
      expect(pivots.negative).toBeLessThanOrEqual(values.filter((value) => value < 1e-11).length);
      if (size === 0 || values.some((value) => Math.abs(value) < 1e-6)) continue;
      regular++;
      expect(pivots.singular).toBe(false);
      expect(pivots.logDeterminant).toBeCloseTo(
        values.reduce((sum, value) => sum + Math.log(Math.abs(value)), 0),
        6,
      );
      for (const width of [1 + below(9, random), 4, 4, 1 + below(9, random)])
        expectSolves(ldl, size, elements, width);
      expect(ldl.factorise(matricesOf(size, elements), scale, false)).toEqual(pivots);
    }
  });
  fc.assert(property, { numRuns: 100 });
  expect(regular).toBeGreaterThan(120);
});

test.each([1, 0])("large fronts with diagonals of size %i leave small residuals", (diagonal) => {
  const pattern = patternOf(range(343).fill(4), [...gridEdges(7, 7, 7), ...gridEdges(7, 7, 7)]);
  const { size, elements } = randomElements(pattern, diagonal, 1, seededRandom(7));
  const ldl = new SparseLdl(analysePattern(pattern));
  ldl.factorise(matricesOf(size, elements), ones(size));
  // The second wide solve packs the factor.
  for (const width of [1, 8, 4, 1, 8, 3, 6]) expectSolves(ldl, size, elements, width);
});

test.each([0.3, 2.9, 6.001, 11])("a cubic lattice has the known number of eigenvalues below %d", (shift) => {
  const k = 11;
  const edges = gridEdges(k, k, k);
  const line = range(k).map((j) => 4 * Math.sin((j * Math.PI) / (2 * k)) ** 2);
  const values = line.flatMap((x) => line.flatMap((y) => line.map((z) => x + y + z - shift)));
  const elements = [...springs(edges), ...range(k ** 3).map((v) => ({ unknowns: [v], values: [-shift] }))];
  const ldl = solverFor(
    k ** 3,
    elements.map(({ unknowns }) => unknowns),
  );
  const pivots = ldl.factorise(matricesOf(k ** 3, elements), ones(k ** 3));
  expect(pivots.negative).toBe(values.filter((value) => value < 0).length);
  expect(pivots.logDeterminant).toBeCloseTo(
    values.reduce((sum, value) => sum + Math.log(Math.abs(value)), 0),
    6,
  );
  expectSolves(ldl, k ** 3, elements, 4);
});

test("a long chain with a zero diagonal has half its eigenvalues negative and determinant ±1", () => {
  const edges = gridEdges(20_000, 1, 1);
  const pivots = solverFor(20_000, edges).factorise(matricesOf(20_000, springs(edges, 0)), ones(20_000));
  expect(pivots).toEqual({ negative: 10_000, singular: false, logDeterminant: 0 });
});

test("a Lagrange multiplier holds its unknown, and its row may be left out of a solve", () => {
  const ldl = solverFor(2, [[0, 1], [0]]);
  const elements = [...springs([[0, 1]]), { unknowns: [2, 0], values: [0, 1, 1, 0] }];
  expect(ldl.factorise(matricesOf(3, elements), ones(3))).toMatchObject({ negative: 1, singular: false });
  const [full, short] = [Float64Array.of(0, 5, 0), Float64Array.of(0, 5)];
  ldl.solve(full, 1);
  ldl.solve(short, 1);
  expect([[...full], [...short]]).toEqual([
    [0, 5, 5],
    [0, 5],
  ]);
});

test("a free chain is singular, and its solve points along the rigid motion", () => {
  const edges = gridEdges(30, 1, 1);
  const ldl = solverFor(30, edges);
  expect(ldl.factorise(matricesOf(30, springs(edges)), ones(30))).toMatchObject({
    negative: 0,
    singular: true,
  });
  const x = ones(30);
  ldl.solve(x, 1);
  expect(x[0] / x[29]).toBeCloseTo(1, 14);
});

test("an unknown in no element is a zero column, and no unknowns make a regular matrix", () => {
  expect(solverFor(1, []).factorise(matricesOf(1, []), ones(1)).singular).toBe(true);
  expect(solverFor(0, []).factorise(matricesOf(1, []), ones(1)).singular).toBe(true);
  const empty = solverFor(0, []);
  expect(empty.factorise(matricesOf(0, []), ones(0))).toEqual({
    negative: 0,
    singular: false,
    logDeterminant: 0,
  });
  empty.solve(ones(0), 3);
});

test.each([NaN, Infinity])("an entry of %d throws, and the solver can be used again", (bad) => {
  const edges = gridEdges(6, 6, 1);
  const ldl = solverFor(36, edges);
  const elements = springs(edges, 2);
  const broken = elements.with(17, { unknowns: edges[17], values: [0, bad, bad, 0] });
  expect(() => ldl.factorise(matricesOf(36, broken), ones(36))).toThrow(/not finite/);
  expect(() => ldl.solve(ones(36), 1)).toThrow(/no factor/);
  ldl.factorise(matricesOf(36, elements), ones(36));
  expectSolves(ldl, 36, elements, 2);
});

test("arguments that do not fit the pattern are refused", () => {
  const ldl = solverFor(4, [
    [0, 1],
    [2, 3],
  ]);
  const factorise = (size: number, edges: number[][], keep = true) =>
    ldl.factorise(matricesOf(size, springs(edges, 2)), ones(size), keep);
  expect(() =>
    factorise(4, [
      [0, 3],
      [2, 3],
    ]),
  ).toThrow(/Element 0 uses unknown 3/);
  expect(() =>
    factorise(5, [
      [0, 4],
      [2, 4],
    ]),
  ).toThrow(/more than once/);
  expect(() => factorise(4, [[0, 1]])).toThrow(/element 1 is missing/);
  expect(() => factorise(3, [])).toThrow(/its pattern has 4/);
  factorise(4, [
    [0, 1],
    [2, 3],
  ]);
  expect(() => ldl.solve(ones(3), 1)).toThrow(/Expected 4 to 4 rows/);
  factorise(
    4,
    [
      [0, 1],
      [2, 3],
    ],
    false,
  );
  expect(() => ldl.solve(ones(4), 1)).toThrow(/no factor/);
});

test("a zero scale, and a size or width that is not a whole number, are refused", () => {
  const ldl = solverFor(2, [[0, 1]]);
  const matrix = matricesOf(2, springs([[0, 1]], 2));
  expect(() => ldl.factorise(matrix, Float64Array.of(1, 0))).toThrow(/scale of unknown 1 is 0/);
  expect(() => ldl.factorise({ ...matrix, size: 2.5 }, ones(3))).toThrow(/has 2.5 unknowns/);
  ldl.factorise(matrix, ones(2));
  expect(() => ldl.solve(ones(1), 0.5)).toThrow(/width is 0.5/);
});
