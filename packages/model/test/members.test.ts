import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Changes, everything, member, read, refusal, section, SPACE } from "./samples.js";

const towards = (end: string, more: Changes = {}) => ({ nodes: `{A: [0, 0, 0], B: [${end}]}`, ...more });
const axesOf = (changes: Changes) => read(changes).members[0].axes;
const dot = (a: readonly number[], b: readonly number[]) =>
  a.reduce((sum, value, i) => sum + value * b[i], 0);
const members = (...keys: string[]) =>
  `[${keys.map((own) => `{material: steel, section: rod, ${own}}`).join(", ")}]`;

describe("local axes", () => {
  test("in the plane, y is x turned anticlockwise", () => {
    expect(axesOf({ nodes: "{A: [0, 0], B: [3, 4]}" })[1]).toEqual([-0.8, 0.6, 0]);
  });

  test("in space, y comes from yAxis, else from up, else from global x", () => {
    expect(axesOf(towards("2, 0, 0", { up: "z" })).flat()).toEqual([1, 0, 0, 0, 0, 1, 0, -1, 0]);
    expect(axesOf(towards("2, 0, 0", { up: "y" }))[1]).toEqual([0, 1, 0]);
    expect(axesOf(towards("2, 0, 0", { up: "y", ...member("yAxis: [5, 0, -2]") }))[1]).toEqual([0, 0, -1]);
    expect(axesOf(towards("0, 5e-7, 1", { up: "z" }))[1][0]).toBeCloseTo(1, 14);
    expect(axesOf(towards("0, 2e-6, 1", { up: "z" }))[1][1]).toBeCloseTo(-1, 10);
  });

  test("they are orthonormal and right-handed, with y in the plane of x and yAxis", () => {
    const vector = fc.tuple(
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: -9, max: 9 }),
    );
    const property = fc.property(vector, vector, (end, [, p, q]) => {
      const hint = [0, p || 1, q];
      const [x, y, z] = axesOf(towards(end.join(", "), member(`yAxis: [${hint.join(", ")}]`)));
      const normal = [x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0]];
      for (const zero of [dot(x, y), dot(y, y) - 1, dot(z, z) - 1, dot(normal, z) - 1, dot(z, hint)]) {
        expect(zero).toBeCloseTo(0, 13);
      }
      expect(dot(y, hint)).toBeGreaterThan(0);
    });
    fc.assert(property);
  });

  test.each([
    ["unequal inertias", section("shape: rectangle, width: 1, height: 2")],
    [
      "unequal shear areas",
      { ...section("shape: circle, diameter: 1, Asy: 0.5"), ...member("type: everything") },
    ],
    ["an unequal foundation", member("type: everything, foundation: {uy: 1}")],
    ["a mass offset", member("type: everything, massOffset: [0.001, 0]")],
    ["one bending release", member("releases: {to: [rz]}")],
    ["one shear release", member("releases: {from: [uy]}")],
    ["a local load", { loads: "{wind: [{member: A-B, qy: 1}]}" }],
  ])("the vertical is asked for with %s", (_, changes) => {
    expect(refusal({ ...SPACE, ...changes })).toMatch(/up.*yAxis/);
    expect(read({ ...SPACE, ...changes, up: "z" }).members).toHaveLength(1);
  });

  test.each([
    ["a square box", section("shape: box, width: 0.3, height: 0.3, thickness: 0.01")],
    ["a bar", { ...section("shape: rectangle, width: 1, height: 2"), ...member("type: bar") }],
    ["shear areas that are not used", section("shape: circle, diameter: 1, Asy: 0.5")],
    ["a ball joint", member("releases: {to: [rx, ry, rz]}")],
    ["an axial load", { loads: "{drag: [{member: A-B, qx: 1}]}" }],
  ])("the vertical is not asked for with %s", (_, changes) => {
    expect(read({ ...SPACE, ...changes }).members).toHaveLength(1);
  });
});

describe("members", () => {
  test("equal members share their properties, and no others do", () => {
    const [first, ...others] = read({
      nodes: "{A: [0, 0], B: [1, 0], C: [1, 1], D: [3, 1]}",
      members: members(
        "from: A, to: B",
        "from: C, to: D",
        "from: A, to: B, addedMass: 2",
        "from: C, to: B, addedMass: 0 kg/m, releases: {to: [rz]}",
        "from: A, to: B, type: bar",
        "from: B, to: C, type: Euler",
      ),
    }).members;
    expect(others.map(({ properties }) => properties === first.properties)).toEqual([
      false,
      false,
      true,
      false,
      true,
    ]);
  });

  test("axial force is each member's own", () => {
    const keys = ["1 kN", "-5"].map((force) => `from: A, to: B, type: everything, axialForce: ${force}`);
    const [a, b] = read({ members: members(...keys) }).members;
    expect([a.axialForce, b.axialForce, a.properties === b.properties]).toEqual([1000, -5, true]);
  });

  test("made-up names are unique and yield to the user's", () => {
    const model = read({ members: members("from: A, to: B", "from: A, to: B", "from: B, to: A, name: A-B") });
    expect(model.members.map(({ name }) => name)).toEqual(["A-B(2)", "A-B(3)", "A-B"]);
    expect(refusal({ members: members("from: A, to: B, name: x", "from: B, to: A, name: x") })).toMatch(
      /named "x"/,
    );
  });

  test("zero length is judged against the size of the model", () => {
    expect(read({ nodes: "{A: [0, 0], B: [1e-15, 0]}" }).members[0].properties.length).toBe(1e-15);
    expect(refusal({ nodes: "{A: [0, 0], B: [1e-15, 0], C: [1, 0]}" })).toMatch(/^m:5: .*zero length/);
    expect(refusal({ nodes: "{A: [0.3, 0], B: [0.1 + 0.2, 0]}" })).toMatch(/zero length/);
  });

  test("a mass offset must leave some inertia about the mass centre", () => {
    // For this rod Ip/A = d²/8 = (17.68 mm)², and ρA is 15.3 kg/m.
    const offset = (keys: string) => ({ ...SPACE, up: "z", ...member(`type: everything, ${keys}`) });
    expect(read(offset("massOffset: [0, 0.017]")).members[0].properties.massOffset).toEqual([0, 0.017]);
    expect(refusal(offset("massOffset: [0.013, 0.013]"))).toMatch(/needs Ip >/);
    expect(refusal(offset("massOffset: [0, 0.017], addedMass: 2"))).toMatch(/addedMass/);
  });

  test.each([
    ["yAxis: [0, 1, 0]", /yAxis has no meaning in a plane/],
    ["releases: {to: [ry]}", /ry has no meaning in a plane/],
    ["type: bar, releases: {to: [rz]}", /no rz to release/],
    ["type: everything, foundation: {uz: 1}", /uz has no meaning/],
    ["type: everything, massOffset: [0, 0]", /massOffset has no meaning/],
    ["type: plain, foundation: {uy: 1}", /plain do not take foundation.*everything/],
    ["addedMass: -1", /positive or zero/],
  ])("{%s} is refused in a plane model", (keys, message) => {
    const elements = [everything, { ...everything, name: "plain", accepts: [] }];
    expect(refusal(member(keys), { elements })).toMatch(message);
  });

  test("a yAxis along the member is refused", () => {
    expect(refusal({ ...SPACE, ...member("yAxis: [-2, 0, 0]") })).toMatch(/along the member/);
  });
});
