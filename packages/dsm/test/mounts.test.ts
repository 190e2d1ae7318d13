import { dampingOf } from "@eigenframe/modal/internal";
import { describe, expect, test } from "vitest";
import { read, unitBeam } from "../../../test/frames.js";
import { expectClose } from "../../../test/support.js";
import { buckle, dampedModes, modes, response } from "../src/index.js";

const [m, k, c, eta, U] = [20, 8e4, 150, 0.2, 0.003];

const times = ([a, b], [x, y]) => [a * x - b * y, a * y + b * x];
const over = (top, [x, y]) => times(top, [x, -y]).map((part) => part / (x * x + y * y));

function expectValues(model, options, omega, expected) {
  const at = Object.keys(expected);
  const [{ values }] = response(read(model), { at, frequencies: [omega], ...options }).points;
  for (const name of at)
    expectClose([values[name].re, values[name].im], expected[name], 1e-10, Math.hypot(...expected[name]));
}

/** One mass on a mount that is alike in every direction. */
function mounted(position, ...spin) {
  const each = (value) => Object.fromEntries(position.map((_, i) => [`u${"xyz"[i]}`, value]));
  return {
    nodes: { M: position },
    springs: [{ node: "M", stiffness: each(k), damping: each(c), lossFactor: eta }],
    masses: [{ node: "M", mass: m }],
    loads: { spin: spin.map((keys) => ({ node: "M", unbalance: U, ...keys })) },
  };
}
const mount = (omega) => [k, eta * k + c * omega];
const dynamic = (omega) => [k - m * omega ** 2, eta * k + c * omega];
const amplitude = (omega) => over([U * omega ** 2, 0], dynamic(omega));
const spin = { load: "spin" };

describe("an unbalance", () => {
  test.each([0, 20, Math.sqrt(k / m), 900])("moves a mass by m·e·ω²/D at %d rad/s", (omega) => {
    const x = amplitude(omega);
    const force = times(mount(omega), times(x, [-1, 0]));
    expectValues(mounted([0, 0], {}), spin, omega, {
      "M.ux": x,
      "M.uy": times(x, [0, -1]),
      "M.fx": force,
      "M.fy": times(force, [0, -1]),
    });
  });

  test.each([
    [[0, 0], [0, 0, -1], "x", "y", -1],
    [[0, 0, 0], [0, 0, 5], "x", "y", 1],
    [[0, 0, 0], [1, 0, 0], "y", "z", 1],
    [[0, 0, 0], [-1, 0, 0], "y", "z", -1],
    [[0, 0, 0], [0, 1, 0], "x", "z", -1],
  ])(
    "at %j about %j starts along %s, and is along ±%s a quarter turn later",
    (position, axis, first, next, sign) => {
      // At ωt = π/2, the real part of −i·e^(iωt) is 1.
      const x = amplitude(30);
      expectValues(mounted(position, { axis }), spin, 30, {
        [`M.u${first}`]: x,
        [`M.u${next}`]: times(x, [0, -sign]),
      });
    },
  );

  test("leads by its phase, and adds to a plain force", () => {
    const model = mounted([0, 0], { phase: "90 deg" });
    model.loads.spin.push({ node: "M", fx: 7 });
    for (const omega of [30, 80])
      expectValues(model, spin, omega, {
        "M.ux": over([7, U * omega ** 2], dynamic(omega)),
        "M.uy": amplitude(omega),
      });
  });

  test("in two opposed planes puts a turning couple on a support", () => {
    const couple = U * 50 ** 2 * 0.6;
    const model = {
      nodes: { S: [0, 0, 0], P: [0, 0, 0.2], Q: [0, 0, 0.8] },
      bodies: [{ nodes: ["S", "P", "Q"] }],
      supports: { S: "fixed" },
      loads: {
        spin: [
          { node: "Q", unbalance: U, axis: [0, 0, 1] },
          { node: "P", unbalance: U, axis: [0, 0, 1], phase: "180 deg" },
        ],
      },
    };
    expectValues(model, spin, 50, { "S.my": [-couple, 0], "S.mx": [0, -couple] });
  });

  test("is refused where nothing resists it a quarter turn later", () => {
    const model = { ...mounted([0, 0], {}), springs: [], masses: [{ node: "M", mass: { ux: m } }] };
    expect(() => expectValues(model, spin, 30, { "M.ux": [0, 0] })).toThrow(/Nothing at node "M" resists/);
    const floating = {
      ...model,
      nodes: { M: [0, 0], N: [0, 0] },
      springs: [{ from: "M", to: "N", stiffness: { uy: k } }],
    };
    expect(() => expectValues(floating, spin, 30, { "M.ux": [0, 0] })).toThrow(/nothing resists the load/);
  });

  test("is refused by statics", () => {
    const model = read(mounted([0, 0], {}));
    expect(() => modes(model, { preload: "spin" })).toThrow(/"spin" has an unbalance/);
    expect(() => buckle(model, spin)).toThrow(/"spin" has an unbalance/);
  });
});

describe("a spring's loss factor", () => {
  test("gives the root s² = −k(1 + iη)/m, and leaves the undamped mode", () => {
    const model = read({
      nodes: { M: [0, 0] },
      springs: [{ node: "M", stiffness: { ux: k }, lossFactor: eta }],
      masses: [{ node: "M", mass: { ux: m } }],
    });
    const [size, angle] = [Math.sqrt((k / m) * Math.hypot(1, eta)), Math.atan(eta) / 2];
    const [{ omega, decay }] = dampedModes(model, { count: 1 }).modes;
    expectClose([omega, decay], [size * Math.cos(angle), size * Math.sin(angle)], 1e-10);
    expectClose([modes(model, { count: 1 }).modes[0].omega], [Math.sqrt(k / m)], 1e-12);
    expect(dampingOf(model)).toEqual(["loss factors"]);
  });

  test.each([5, 5e12])("belongs to that spring alone, of stiffness %d", (stiff) => {
    const model = {
      ...unitBeam([0, 1], { n0: "fixed", P: ["ux", "rz"] }),
      nodes: { n0: [0, 0], n1: [1, 0], P: [1, 0] },
      springs: [
        { node: "n1", stiffness: { uy: 2 } },
        { from: "n1", to: "P", stiffness: { uy: stiff }, lossFactor: eta },
        { node: "n1", stiffness: { uy: 4 }, lossFactor: 0.5 },
      ],
      loads: { p: [{ node: "P", fy: 1 }] },
    };
    const [tip, stretch] = [over([1, 0], [3 + 2 + 4, 0.5 * 4]), over([1, 0], [stiff, eta * stiff])];
    expectValues(model, { load: "p" }, 0, {
      "n1.uy": tip,
      "P.uy": [tip[0] + stretch[0], tip[1] + stretch[1]],
      "n1.fy": times([-6, -2], tip),
    });
  });
});

describe("a reaction", () => {
  test("through a mount on a shaken base is the mass times its absolute acceleration", () =>
    expectValues(mounted([0, 0], {}), { base: [0, 3] }, 45, {
      "M.fy": times([3 * m, 0], over(mount(45), dynamic(45))),
    }));

  test("is that of a dashpot alone", () =>
    expectValues({ ...mounted([0, 0], {}), springs: [{ node: "M", damping: { ux: c } }] }, spin, 45, {
      "M.fx": times([0, -45 * c], over([U * 45 ** 2, 0], [-m * 45 ** 2, 45 * c])),
    }));

  test("of a support and a spring together only moves the mass when the support is shaken", () => {
    const model = { ...mounted([0, 0]), supports: { M: ["uy"] }, loads: { p: [{ node: "M", uy: 0.01 }] } };
    expectValues(model, { load: "p" }, 45, { "M.fy": [-m * 45 ** 2 * 0.01, 0] });
  });

  test("is each node's own on a rigid lever with a hinge and a spring", () => {
    const model = {
      nodes: { A: [0, 0], B: [1, 0], C: [3, 0] },
      bodies: [{ nodes: ["A", "B", "C"] }],
      supports: { A: "pinned" },
      springs: [
        { node: "B", stiffness: { uy: 1 } },
        { node: "A", stiffness: { rz: 4 } },
      ],
      loads: { p: [{ node: "C", fy: 5 }] },
    };
    // It turns by 3·5/(1 + 4).
    expectValues(model, { load: "p" }, 0, { "B.fy": [-3, 0], "A.fy": [-2, 0], "A.mz": [-12, 0] });
  });

  test("is refused where the ground does not act, with outputs that do exist", () => {
    const model = read({
      ...unitBeam([0, 1], { n0: "fixed" }),
      springs: [{ node: "n1", stiffness: { ux: 1 } }],
    });
    const ask = (...at) => response(model, { base: [0, 1], at, frequencies: [0] }).points[0].values;
    expect(() => ask("n1.fy")).toThrow(
      /no spring or dashpot to the ground, acts on uy.* n0\.fy\..* n0-n1@1\.fy\./,
    );
    expectClose([ask("n0.fy", "n0-n1@1.fy")["n0.fy"].re], [1], 1e-11);
  });
});
