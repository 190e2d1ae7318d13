import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectClose, inRepository } from "../../../test/support.js";
import { sweep } from "../src/index.js";

const example = (name) => readFileSync(inRepository(`examples/${name}.yaml`), "utf8");
const steps = (start, step, length) => Array.from({ length }, (_, i) => start + i * step);
const order = ({ rows }) => rows.map(({ track }) => track).join("");
const valuesOf = ({ rows }, name) => rows.map(({ values }) => values[name]);

/** 1 if the two members' transverse motions mirror each other, and −1 if they are opposed. */
function symmetry({ shape }) {
  const [left, right] = shape.members.map(({ displacements }) => displacements.uy);
  return Math.sign(left.reduce((sum, value, i) => sum + value * right.at(-1 - i), 0));
}

test("in Lin and Ro's Fig. 8 each track keeps its symmetry through both crossovers", () => {
  const records = sweep(example("lin-ro-angle"), {
    axes: [{ name: "angle", unit: "deg", values: steps(20, 10, 17) }],
    job: { analysis: "modes", options: { count: 4, lambda: true, shapes: true } },
  });
  for (const { rows, result } of records)
    expect(result.modes.map(symmetry)).toEqual(rows.map(({ track }) => (track % 2 ? -1 : 1)));
  expect(records.slice(-6).map(order)).toEqual(["1234", "1243", "1243", "1243", "2143", "2143"]);
  expectClose(valuesOf(records.at(-1), "lambda"), [4.730041, 7.853205, 10.995608, 14.137165], 1e-6);
});

test("Lin and Ro's Fig. 7 is symmetric, and its curves veer without crossing", () => {
  const records = sweep(example("lin-ro-position"), {
    axes: [{ name: "position", values: steps(0.02, 0.02, 49) }],
    job: { analysis: "modes", options: { count: 4, lambda: true } },
  });
  expect(new Set(records.map(order))).toEqual(new Set(["1234"]));
  records.forEach((record, i) =>
    expectClose(valuesOf(record, "lambda"), valuesOf(records.at(-1 - i), "lambda"), 1e-9),
  );
});

// A pinned column: in the plane of I, ω = n²π²√I and the critical load is n²π²I.
const COLUMN = `
version: 1
up: y
parameters: { side: 1, length: 1 }
materials: { unit: { E: 1, G: 1e9, density: 1e-6 } }
sections: { bar: { A: 1e6, Iy: 1, Iz: side, J: 1 } }
nodes: { A: [0, 0, 0], B: [length, 0, 0] }
members: [{ from: A, to: B, material: unit, section: bar }]
supports: { A: [ux, uy, uz, rx], B: [uy, uz] }
loads: { push: [{ node: B, fx: -1 }] }
`;
const column = (values, job, ...more) => sweep(COLUMN, { axes: [...more, { name: "side", values }], job });

test.each([
  { analysis: "modes", options: { count: 2 } },
  { analysis: "buckle", options: { count: 2, load: "push" } },
])("$analysis are followed through a point where they coincide", (job) => {
  const records = column([0.8, 1, 1.2], job);
  expect(valuesOf(records[1], "multiplicity")).toEqual([2, 2]);
  expect([order(records[0]), order(records[2])]).toEqual(["12", "21"]);
});

test("a mode that enters the list starts a track, and one that returns takes up its own", () => {
  expect(column([0.8, 1.2, 0.7], { analysis: "modes", options: { count: 1 } }).map(order)).toEqual([
    "1",
    "2",
    "1",
  ]);
});

test("tracks are the same over a grid, past points that fail", () => {
  const records = column(
    [0.8, -1, 1.2],
    { analysis: "modes", options: { count: 2 } },
    { name: "length", values: [1, 2] },
  );
  expect(records.map(order)).toEqual(["12", "", "21", "12", "", "21"]);
  expect(records[1].failure.kind).toBe("bad-input");
  expectClose(
    valuesOf(records[5], "omega"),
    [1, Math.sqrt(1.2)].map((root) => (root * Math.PI ** 2) / 4),
    1e-10,
  );
  expect(JSON.parse(JSON.stringify(records))).toEqual(records);
});

test("a grid that is too large is refused", () => {
  const values = steps(1, 1, 400);
  expect(() =>
    column(values, { analysis: "count", options: { below: 1 } }, { name: "length", values }),
  ).toThrow(/160000 points/);
});
