import { parseModel } from "@eigenframe/model";
import { expect, test } from "vitest";
import { buckle, check, count, dampedModes, modes, response } from "../src/index.js";

const [E, DENSITY, A, IZ, L] = [2e11, 8000, 1e-3, 1e-7, 4];
const EULER = (Math.PI ** 2 * E * IZ) / L ** 2;

/** A post that is pinned at its foot and held at its head by a spring. */
const post = (member, rest = {}) =>
  parseModel(
    JSON.stringify({
      version: 1,
      materials: { steel: { E, density: DENSITY } },
      sections: { own: { A, Iz: IZ }, thin: { A } },
      nodes: { foot: [0, 0], head: [0, L] },
      members: [{ name: "post", from: "foot", to: "head", material: "steel", section: "own", ...member }],
      supports: { foot: "pinned" },
      springs: [{ node: "head", stiffness: { ux: 1e6 } }],
      loads: { weight: [{ gravity: [0, -10] }], push: [{ node: "head", fy: -3 * EULER }] },
      ...rest,
    }),
  );

test("a member's axial force is its own and the preload's together", () => {
  const { members, preload, warnings } = check(post({ axialForce: 1000 }), { preload: "weight" });
  expect(members[0].axialForce.from).toBeCloseTo(1000 - 10 * DENSITY * A * L, 8);
  expect(members[0].axialForce.to).toBeCloseTo(1000, 8);
  expect([preload, warnings]).toEqual(["weight", []]);
});

test("a structure that has buckled names its preload and its worst member", () => {
  const message = /buckled under the preload "push".*Member "post" carries 3 times its Euler load/;
  expect(() => modes(post({}), { preload: "push" })).toThrow(message);
  expect(check(post({}), { preload: "push" }).warnings).toEqual([expect.stringMatching(message)]);
});

test("a preload with no static solution is a warning, and does not act", () => {
  const { preload, warnings } = check(post({}, { supports: {} }), { preload: "push" });
  expect([preload, warnings]).toEqual([null, [expect.stringContaining("no static solution")]]);
});

test("a mechanism is located", () => {
  const hung = post(
    {},
    {
      nodes: { foot: [0, 0], head: [0, L], damper: [0, L] },
      springs: [
        { node: "head", stiffness: { ux: 1e6 } },
        { from: "head", to: "damper", stiffness: { ux: 1e3 } },
      ],
      masses: [{ node: "damper", mass: 5 }],
    },
  );
  expect(check(hung)).toMatchObject({
    mechanisms: 1,
    warnings: [expect.stringContaining("motion of damper.uy.")],
  });
});

test.each([
  [check, {}],
  [modes, { count: 1 }],
  [count, { below: 100 }],
  [dampedModes, { count: 1 }],
  [response, { load: "weight", at: ["head.uy"], frequencies: [1] }],
])("a bar past its Euler load is warned of by analysis %#", (analysis, options) => {
  const warningsOf = (section) =>
    analysis(post({ type: "bar", section }), { ...options, preload: "push" }).warnings;
  expect(warningsOf("own")).toEqual([expect.stringContaining('"post" carries 3 times its Euler load')]);
  expect(warningsOf("thin")).toEqual([]);
});

test("buckling warns of a bar that would give way first", () => {
  // The post sways at kL, which is this many times its Euler load.
  const ratio = Number(((1e6 * L) / EULER).toPrecision(3));
  expect(buckle(post({ type: "bar" }), { load: "push", count: 1 }).warnings).toEqual([
    expect.stringContaining(`At the lowest factor, member "post" carries ${ratio} times`),
  ]);
});
