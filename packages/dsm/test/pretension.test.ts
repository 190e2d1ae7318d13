import { describe, expect, test } from "vitest";
import { read, STEEL } from "../../../test/frames.js";
import { expectClose } from "../../../test/support.js";
import { buckle, check, modes, response } from "../src/index.js";

const { E } = STEEL.steel;
const [height, radius, length, F] = [12, 9, 15, 1e4];
const shaft = { A: 2e-3, Iy: 5e-6, Iz: 5e-6, J: 1e-5 };
const guy = { A: 8e-5, Iy: 5e-10, Iz: 5e-10, J: 1e-9 };
const anchors = ["A", "B", "C"];

/** A mast that is hinged at its foot, with three guys at its top. */
const mast = (guyKeys, shaftKeys = {}) => ({
  up: "z",
  materials: STEEL,
  sections: { shaft, guy, thin: { ...guy, A: guy.A / 2 } },
  nodes: {
    foot: [0, 0, 0],
    top: [0, 0, height],
    ...Object.fromEntries(
      anchors.map((name, i) => [name, [`${radius}*cos(${120 * i} deg)`, `${radius}*sin(${120 * i} deg)`, 0]]),
    ),
  },
  members: [
    { from: "foot", to: "top", material: "steel", section: "shaft", ...shaftKeys },
    ...anchors.map((name) => ({
      name,
      from: name,
      to: "top",
      material: "steel",
      section: "guy",
      ...guyKeys,
    })),
  ],
  supports: { foot: ["ux", "uy", "uz", "rz"], A: "fixed", B: "fixed", C: "fixed" },
  loads: {
    tight: anchors.map((member) => ({ member, pretension: F })),
    down: [{ node: "top", fz: -1 }],
  },
});

// The top sinks on the shaft and the guys as on springs side by side.
const sine = height / length;
const shaftStiffness = (E * shaft.A) / height;
const shaftShare = shaftStiffness / (shaftStiffness + (3 * E * guy.A * sine ** 2) / length);
const tension = F * shaftShare;
const compression = 3 * tension * sine;

describe.each([
  ["bars", { type: "bar" }],
  ["slender beams", { releases: { from: ["ry", "rz"], to: ["rx", "ry", "rz"] } }],
])("a mast with %s for guys", (_, guyKeys) => {
  const model = read({ ...mast(guyKeys), preload: "tight" });

  test("is compressed by their pretension, of which they lose a little", () => {
    const { members, warnings } = check(model);
    expectClose(
      members.map(({ axialForce }) => axialForce.to),
      [-compression, tension, tension, tension],
      1e-11,
    );
    expect(warnings).toEqual([]);
  });

  test("buckles when the load and the guys' pull together reach Euler's load", () => {
    const euler = (Math.PI / height) ** 2 * E * shaft.Iz;
    const [{ factor }] = buckle(model, { load: "down", count: 1 }).modes;
    expectClose([factor], [(euler - compression) / shaftShare], 1e-10);
  });

  test("vibrates as it does with balanced axial forces", () => {
    const balanced = read(mast({ ...guyKeys, axialForce: tension }, { axialForce: -compression }));
    const omegas = (each) => modes(each, { count: 12 }).modes.map(({ omega }) => omega);
    expectClose(omegas(model), omegas(balanced), 1e-9);
    expect(balanced.warnings).toEqual([]);
  });

  test("gives the same forces in a response at rest", () => {
    const at = ["A@0.3.fx", "foot.fz", "top.uz"];
    const [{ values }] = response(model, { load: "tight", preload: null, at, frequencies: [0] }).points;
    expectClose(
      at.map((name) => values[name].re),
      [tension, compression, -compression / shaftStiffness],
      1e-10,
    );
  });
});

const tie = (supports, keys = {}) => ({
  materials: STEEL,
  sections: { guy: { A: guy.A, Iz: guy.Iz } },
  nodes: { A: [0, 0], B: [length, 0] },
  members: [{ from: "A", to: "B", material: "steel", section: "guy", ...keys }],
  supports,
  loads: { tight: [{ member: "A-B", pretension: F }] },
  preload: "tight",
});

test("between held ends a member carries its whole pretension, and sounds as a stiff string", () => {
  const k = Math.PI / length;
  const [{ omega }] = modes(read(tie({ A: "pinned", B: "pinned" })), { count: 1 }).modes;
  expectClose([omega ** 2], [(F * k ** 2 + E * guy.Iz * k ** 4) / (STEEL.steel.density * guy.A)], 1e-10);
});

test("with a free end it is only short by F·L/EA", () => {
  const model = read(tie({ A: "fixed" }));
  const [{ values }] = response(model, { load: "tight", at: ["B.ux"], frequencies: [0] }).points;
  expectClose([values["B.ux"].re], [(-F * length) / (E * guy.A)], 1e-11);
  expect(check(model).members[0].axialForce).toEqual({ from: 0, to: 0 });
});

test("a tapered member takes no pretension", () =>
  expect(() => modes(read(mast({ type: "bar", endSection: "thin" })), { preload: "tight" })).toThrow(
    /Member "A" takes no pretension.*uniform EA/,
  ));
