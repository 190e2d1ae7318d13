// Structures that are mechanisms, or differ from one by a stub or a slight kink. Unless it is given, every property is 1.
import { expect, test } from "vitest";
import { read } from "../../../test/frames.js";
import { buckle, modes, staticAnalysis } from "../src/index.js";

const same = (point) => point;
const turned = ([x, y]) => [x * Math.cos(0.7) - y * Math.sin(0.7), x * Math.sin(0.7) + y * Math.cos(0.7)];
const ratio = (digits) => expect.closeTo(1, digits);
const HINGED = { releases: { from: ["rz"], to: ["rz"] } };
const BAR = { type: "bar" };

/** Each member is named by its two nodes, whose names are letters. */
const frame = (nodes, members, rest, section = {}) =>
  read({
    materials: { unit: { E: 1, G: 1, density: 1 }, light: { E: 1, G: 1, density: 0 } },
    sections: { unit: { A: 1, Iy: 1, Iz: 1, J: 1, ...section } },
    nodes,
    members: Object.entries<object>(members).map(([name, own]) => ({
      name,
      from: name[0],
      to: name[1],
      material: "unit",
      section: "unit",
      ...own,
    })),
    ...rest,
  });
const pinned = (names) => Object.fromEntries([...names].map((name) => [name, "pinned"]));

test("two arches on pins have no thrust, though only a very soft spring keeps them from falling", () => {
  const arches = frame(
    { A: [1, 0, 0], B: [-1, 0, 0], C: [0, 0, 0.3], D: [1, 3, 0], E: [-1, 3, 0], F: [0, 3, 0.3] },
    Object.fromEntries(["AC", "BC", "DF", "EF"].map((name) => [name, { yAxis: [0, 0, 1] }])),
    {
      supports: pinned("ABDE"),
      springs: [{ from: "B", to: "E", stiffness: { ux: 1e-10, uy: 1e-10, uz: 1e-10 } }],
      loads: { push: ["C", "F"].map((node) => ({ node, fx: -0.3, fy: -1 })) },
    },
    { A: 1e6 },
  );
  const { values } = staticAnalysis(arches, { load: "push", at: ["AC@0.fx", "BC@0.fx"] });
  const force = 0.15 * Math.hypot(1, 0.3);
  expect([values["AC@0.fx"] / force, values["BC@0.fx"] / -force]).toEqual([ratio(13), ratio(13)]);
});

test.each([1e-5, 1e-6])("a column that is hinged to a stub of %s on a pin topples", (stub) => {
  const model = frame(
    { A: [0, 0], B: [0, stub / 2], C: [0, stub], D: [0, 1], E: [1000, 0], F: [1000, 1] },
    { AB: {}, BC: {}, CD: HINGED, EF: {} },
    { supports: { A: "pinned", D: ["ux"], E: "fixed" }, loads: { push: [{ node: "D", fy: -1 }] } },
  );
  expect(buckle(model, { load: "push" }).modes[0].factor).toBe(0);
});

test.each([same, turned])("the self-stress of a slight kink is kept in its stiffest parts too", (place) => {
  const [kink, stiff, soft] = [1e-8, 1e6, 1e-5];
  const [fx, fy] = place([0, soft]);
  const spring = (node, k) => ({ node, stiffness: { ux: k, uy: k } });
  const model = frame(
    { A: place([-1, 0]), B: place([0, 0]), C: place([1, kink]), D: place([2, 0]) },
    { AB: BAR, BC: BAR, CD: BAR },
    {
      supports: pinned("AD"),
      springs: [spring("B", stiff), spring("C", soft)],
      loads: { lift: [{ node: "C", fx, fy }] },
    },
  );
  // C rises by 1, which stretches the bars beside it by the kink. The first bar and the spring share that force.
  const { values } = staticAnalysis(model, { load: "lift", at: ["AB@0.fx"] });
  expect((values["AB@0.fx"] * (stiff + 1.5)) / kink).toEqual(ratio(7));
});

test("a taut member between two hinged stubs slides across, against the stretch of a slight kink", () => {
  const [kink, first, second] = [1e-7, 1e-4, 1e-6];
  const taut = { ...HINGED, axialForce: 0.01 };
  const beyond = (x) => [1 + x, kink * x];
  const model = frame(
    { A: [0, 0], B: [first, 0], C: [1, 0], D: beyond(second), E: beyond(1) },
    { AB: {}, BC: taut, CD: {}, DE: taut },
    { supports: pinned("AE") },
    { Iz: 1e-3 },
  );
  // ω² = (EA/2)·kink²/m, where a stub counts with a third of its mass.
  const mass = 1 - first + (first + second) / 3;
  expect(modes(model, { count: 1 }).modes[0].omega / (kink / Math.sqrt(2 * mass))).toEqual(ratio(8));
});

test.each([1e-14, 1e-18])("a mass on a slight kink keeps its frequency beside a free one of %s", (mass) => {
  const kink = 1e-8;
  const light = { ...BAR, material: "light" };
  const model = frame(
    { A: [0, 0], B: [1, kink], C: [2, 0], D: [0.7, 1] },
    { AB: light, BC: light, AD: light },
    {
      supports: pinned("AC"),
      masses: [
        { node: "B", mass: 1 },
        { node: "D", mass },
      ],
    },
  );
  expect(modes(model, { count: 2 }).modes[1].omega / (Math.SQRT2 * kink)).toEqual(ratio(12));
});

test("the error covers the rounding of a slight kink that lies askew", () => {
  // The coordinates are exact, and the kink is 2⁻²⁶ of the spans, which are 5 long.
  const kink = 2 ** -26;
  const light = { ...BAR, material: "light" };
  const model = frame(
    { A: [0, 0], B: [3 - 4 * kink, 4 + 3 * kink], C: [6, 8] },
    { AB: light, BC: light },
    { supports: pinned("AC"), masses: [{ node: "B", mass: 1 }] },
  );
  const [{ omega, error }] = modes(model, { count: 1 }).modes;
  expect(Math.abs(omega / (kink * Math.sqrt(2 / 5)) - 1)).toBeLessThan(error);
  expect(error).toBeLessThan(1e-6);
});

test("the error covers the preload of a member whose ends are still in its mode", () => {
  const [tension, push] = [1000, 1000.00000000004];
  const model = frame(
    { A: [0, 0], B: [1, 0] },
    { AB: { axialForce: tension } },
    {
      supports: { A: "fixed", B: ["uy", "rz"] },
      loads: { push: [{ node: "B", fx: -push }] },
      preload: "push",
    },
    { A: 1e6 },
  );
  // With cos u·cosh u = 1, ω²·ρA = u⁴ + N·∫v′²/∫v², and that quotient is 12.30.
  const exact = Math.sqrt((4.730040744862704 ** 4 + 12.3 * (tension - push)) / 1e6);
  const [{ omega, error }] = modes(model, { count: 1 }).modes;
  expect(Math.abs(omega / exact - 1)).toBeLessThan(error);
  expect(error).toBeLessThan(1e-11);
});

// Two beams spin against each other. The coupling spring's arms give that motion forces but no stiffness, so it topples.
test.each([1e-7, 1e-9])("kinks that count as aligned do not steady a spin, coupled by %s", (coupling) => {
  const spring = (k) => ({ ux: k, uy: k, uz: k });
  const model = frame(
    {
      A: [1, 0, 0],
      B: [-1, 0, 0],
      C: [0, 3e-10, -2e-10],
      D: [1, 3, 0],
      E: [-1, 3, 0],
      F: [0, 3 + 7e-10, 5e-10],
    },
    Object.fromEntries(["AC", "BC", "DF", "EF"].map((name) => [name, { yAxis: [0, 0, 1] }])),
    {
      supports: pinned("ABDE"),
      springs: [
        ...["C", "F"].map((node) => ({ node, stiffness: spring(4e-3) })),
        { from: "B", to: "E", stiffness: spring(coupling) },
      ],
      loads: { push: ["C", "F"].map((node) => ({ node, fx: -0.3, fy: -1 })) },
    },
    { A: 1e3 },
  );
  expect(buckle(model, { load: "push" }).modes[0].factor).toBe(0);
});

test.each([1e-12, -1e-12])("a spring does not steady the spin of shafts out of line by %s", (offset) => {
  const model = frame(
    { A: [0, 0, 0], B: [1, 0, 0], C: [0, 3, 0], D: [1 + offset, 3, 0] },
    { AB: { yAxis: [0, 1, 0] }, CD: { yAxis: [0, 1, 0] } },
    {
      supports: pinned("ABCD"),
      springs: [{ from: "B", to: "D", stiffness: { ux: 1e-3, uy: 1e-3, uz: 1e-3 } }],
      loads: { push: [{ gravity: [-0.3, -1, 0] }] },
    },
  );
  expect(buckle(model, { load: "push" }).modes[0].factor).toBe(0);
});

test("a beam along an axis keeps the thrust of a kink that is less than the rounding of its deflection", () => {
  const [kink, A] = [5e-15, 1e7];
  const model = frame(
    { A: [0, 0], B: [0.5, kink / 2], C: [1, kink], D: [1.5, kink / 2], E: [2, 0] },
    { AB: {}, BC: {}, CD: {}, DE: {} },
    { supports: { A: "fixed", E: "fixed" }, loads: { p: [{ node: "C", fy: -24 }] } },
    { A },
  );
  // The middle sinks by P·(2L)³/192EI = 1, which shortens each half by the kink.
  const { values } = staticAnalysis(model, { load: "p", at: ["AB@0.fx"] });
  expect(values["AB@0.fx"] / (-A * kink)).toEqual(ratio(4));
});

test("the error covers the shear that a stub's rounded direction turns into compression", () => {
  const along = (distance) => [2, 3, 6].map((share) => share + (distance * share) / 7);
  const model = frame(
    { A: along(0), B: along(1e-6), C: along(1) },
    { AB: { section: "open" }, BC: {} },
    {
      sections: { unit: { A: 1, Iy: 1, Iz: 1, J: 1 }, open: { A: 1, Iy: 1, Iz: 1, J: 1e-3 } },
      supports: { A: "fixed" },
      loads: { p: [{ node: "C", fx: -2 / 7 + 150, fy: -3 / 7 - 100, fz: -6 / 7 }] },
    },
  );
  // It gives way in twist at N = −GJ·A/Ip.
  const [{ factor, error }] = buckle(model, { load: "p" }).modes;
  expect(Math.abs(factor / 5e-4 - 1)).toBeLessThan(error);
  expect(error).toBeLessThan(1e-5);
});

// B's bars count as in line, though they give it the root λ = 2θ². D's own is k/m.
test.each([1.2, 2, 5, 30, 1e3])("a root %s times that of a motion taken for free is not lost", (times) => {
  const kink = 3e-10;
  const k = times * 2 * kink ** 2;
  const light = { ...BAR, material: "light" };
  const model = frame(
    { A: [0, 0], B: [1, kink], C: [2, 0], D: [1, 1], E: [2, 1] },
    { AB: light, BC: light, DE: light },
    {
      supports: pinned("ACE"),
      masses: ["B", "D"].map((node) => ({ node, mass: 1 })),
      springs: [{ node: "D", stiffness: { uy: k } }],
    },
  );
  const roots = (count) => modes(model, { count }).modes.map(({ omega }) => omega ** 2 / k);
  expect(roots(1)).toEqual([0]);
  expect(roots(2)).toEqual([0, ratio(10)]);
});

test.each([2e-9, 1e-8, 2e-8, 4e-8, 8e-8, 2e-7])(
  "whether a load %s off a pivot turns a lever does not depend on the order of its nodes",
  (offset) => {
    const places = { A: [-3 + offset, 0], B: [0, 0], C: [3, 0] };
    const moves = (names) => {
      const model = frame(
        Object.fromEntries([...names].map((name) => [name, places[name]])),
        { AB: {}, BC: {} },
        {
          supports: pinned("B"),
          loads: { p: ["A", "C"].map((node) => ({ node, fy: -1 })) },
        },
      );
      try {
        staticAnalysis(model, { load: "p" });
        return "stands";
      } catch (error) {
        return error.name;
      }
    };
    expect(moves("BCA")).toBe(moves("ABC"));
  },
);
