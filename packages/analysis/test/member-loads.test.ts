import { buckle, modes, response } from "@eigenframe/dsm";
import { describe, expect, test } from "vitest";
import { read, unitBeam } from "../../../test/frames.js";
import { expectClose } from "../../../test/support.js";
import { modes as modesBy } from "../src/index.js";

const loaded = (model, ...p) => ({ ...model, loads: { p } });
const valuesAt = (model, omega, at) => {
  const [{ values }] = response(read(model), { at, frequencies: [omega], load: "p" }).points;
  return at.flatMap((name) => [values[name].re, values[name].im]);
};
const real = (...values) => values.flatMap((value) => [value, 0]);
const factors = (model) => buckle(read(model), { load: "p", count: 3 }).modes.map(({ factor }) => factor);
const omegas = ({ modes: rows }) => rows.map(({ omega }) => omega);
const beam = (supports) => unitBeam([0, 1], supports, { name: "beam" });
const clamped = beam({ n0: "fixed", n1: "fixed" });

const frame = (type, cut) => ({
  materials: { a: { E: 2e11, nu: 0.3, density: 7800, lossFactor: 0.02 } },
  sections: { s: { shape: "circle", diameter: 0.1 } },
  nodes: { A: [0, 0, 0], B: [4, 0, 0], C: [4, 1, 3], ...(cut && { M: [1.2, 0, 0] }) },
  members: (cut ? ["AM", "MB", "BC"] : ["AB", "BC"]).map(([from, to]) => ({
    name: from + to,
    from,
    to,
    type,
    material: "a",
    section: "s",
    yAxis: [0, 1, 0],
  })),
  supports: { A: "fixed", C: "pinned" },
});

describe.each(["euler", "timoshenko"])(
  "on a %s member, a load inside acts as it does with a node there",
  (type) => {
    const whole = loaded(
      frame(type, false),
      { member: "AB", at: 0.3, fx: -9e4, fy: 2e3, fz: -1e3 },
      { member: "AB", between: [0.3, 1], qx: [-2e4, -5e4], qy: [1e3, -3e3] },
    );
    const cut = loaded(
      frame(type, true),
      { member: "AM", at: 1, fx: -9e4 },
      { node: "M", fy: 2e3, fz: -1e3 },
      { member: "MB", qx: [-2e4, -5e4], qy: [1e3, -3e3] },
    );

    test.each([0, 90, 4000])("in the response at %d rad/s", (omega) => {
      for (const key of ["uy", "ux", "fx", "fy", "mz", "my"]) {
        const expected = valuesAt(cut, omega, [`AM@0.5.${key}`, `MB@0.5.${key}`, `MB@1.${key}`]);
        const found = valuesAt(whole, omega, [`AB@0.15.${key}`, `AB@0.65.${key}`, `AB@1.${key}`]);
        expectClose(found, expected, 1e-8, Math.max(...expected.map(Math.abs)));
      }
    });

    test("in buckling", () => expectClose(factors(whole), factors(cut), 1e-10));

    test.each(["dsm", "tmm"])("as a preload, by %s", (method) => {
      const options = { count: 4, preload: "p" };
      expectClose(
        omegas(modesBy(read(whole), { ...options, method })),
        omegas(modes(read(cut), options)),
        1e-10,
      );
    });
  },
);

test("a triangular load bends a cantilever by 11qL⁴/120EI", () => {
  const model = loaded(beam({ n0: "fixed" }), { member: "beam", qy: [0, 1] });
  expectClose(valuesAt(model, 0, ["n1.uy", "n0.fy", "n0.mz"]), real(11 / 120, -1 / 2, -1 / 3), 1e-11, 1);
});

test("a force part of the way up a column buckles the length below it", () => {
  const [first] = factors(loaded(beam({ n0: "fixed" }), { member: "beam", at: 0.4, fx: -1 }));
  expectClose([first], [(Math.PI / 0.8) ** 2], 1e-10);
});

describe("heat", () => {
  const heated = (model, keys) => loaded(model, { member: "beam", expansion: 1e-5, ...keys });

  test("buckles a clamped beam when EAαT is 4π²EI/L²", () => {
    const area = read(clamped).members[0].properties.section.A;
    expectClose(
      [factors(heated(clamped, { temperature: 1 }))[0]],
      [(4 * Math.PI ** 2) / (area * 1e-5)],
      1e-10,
    );
  });

  test("curls a cantilever away from its warm side, free of stress", () => {
    const model = heated(beam({ n0: "fixed" }), { temperature: 30, gradientY: 200 });
    const found = valuesAt(model, 0, ["n1.ux", "n1.uy", "beam@0.5.uy", "beam@0.5.mz", "n0.mz"]);
    expectClose(found, real(3e-4, -1e-3, -2.5e-4, 0, 0), 1e-10, 1e-3);
  });

  test.each(["euler", "timoshenko"])("curls a spatial %s member in both planes", (type) => {
    const base = frame(type, false);
    const model = loaded(
      { ...base, supports: { A: "fixed" } },
      { member: "AB", expansion: 1e-5, gradientY: 100, gradientZ: 300 },
    );
    expectClose(valuesAt(model, 0, ["B.uy", "B.uz"]), real(-8e-3, -24e-3), 1e-10, 1e-2);
  });
});

describe("a settlement", () => {
  test("of a clamped end takes 12EIδ/L³ and 6EIδ/L²", () => {
    const found = valuesAt(loaded(clamped, { node: "n1", uy: 1 }), 0, [
      "n1.uy",
      "beam@0.5.uy",
      "n1.fy",
      "n0.mz",
    ]);
    expectClose(found, real(1, 0.5, 12, -6), 1e-11, 1);
  });

  test("that shakes a cantilever's root moves its tip as the closed form says", () => {
    const [c, h] = [Math.cos(3), Math.cosh(3)];
    const found = valuesAt(loaded(beam({ n0: "fixed" }), { node: "n0", uy: 1 }), 9, ["n1.uy"]);
    expectClose(found, real((c + h) / (1 + c * h)), 1e-10, 1);
  });

  test("that shortens a beam buckles it, also through a rigid arm", () => {
    const area = read(clamped).members[0].properties.section.A;
    const armed = {
      ...clamped,
      nodes: { ...clamped.nodes, P: [1, 0.5] },
      bodies: [{ nodes: ["n1", "P"] }],
      supports: { n0: "fixed", P: "fixed" },
    };
    for (const model of [loaded(clamped, { node: "n1", ux: -1e-3 }), loaded(armed, { node: "P", rz: -2e-3 })])
      expectClose([factors(model)[0]], [(4 * Math.PI ** 2) / (area * 1e-3)], 1e-10);
  });
});

test.each([
  [{ node: "n1", uy: 1 }, /No support holds uy/],
  [{ member: "beam", fy: 1 }, /Add "at"/],
  [{ member: "beam", at: 2, fy: 1 }, /off the member/],
  [{ member: "beam", between: [0.6, 0.2], qy: 1 }, /lower position first/],
  [{ member: "beam", qy: [1, 2, 3] }, /Give 2/],
  [{ member: "beam", temperature: 5 }, /Add "expansion"/],
  [{ member: "beam", at: 0.5, qy: 1 }, /at does not belong/],
])("%j is refused", (load, message) => {
  expect(() => read(loaded(beam({ n0: "fixed" }), load))).toThrow(message);
});
