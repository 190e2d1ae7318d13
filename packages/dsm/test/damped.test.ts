import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read, unitBeam } from "../../../test/frames.js";
import { cantileverRoot, expectClose, inRepository } from "../../../test/support.js";
import { piezo } from "../../elements-piezo/src/index.js";
import { parseModel } from "../../model/src/index.js";
import { dampedModes, modes } from "../src/index.js";

const oscillator = (stiffness, damping) =>
  read({
    nodes: { A: [0, 0] },
    masses: [{ node: "A", mass: 1 }],
    springs: [{ node: "A", stiffness, damping }],
  });
const roots = (result) => result.modes.flatMap(({ decay, omega }) => [decay, omega]);

test("an overdamped freedom has two real roots, and a heavily damped one a complex root", () => {
  const result = dampedModes(oscillator({ ux: 4, uy: 100 }, { ux: 50, uy: 19.9 }));
  expectClose(
    result.realRoots.map(({ decay }) => decay),
    [25 - Math.sqrt(621), 25 + Math.sqrt(621)],
    1e-10,
  );
  expectClose(roots(result), [9.95, Math.sqrt(100 - 9.95 ** 2)], 1e-10);
});

test("critical damping is one real root, twice", () => {
  const { realRoots } = dampedModes(oscillator({ ux: 4, uy: 100 }, { ux: 4 }));
  expect(realRoots.map(({ multiplicity }) => multiplicity)).toEqual([2]);
  expectClose([realRoots[0].decay], [2], 1e-6);
});

test.each([0, 1e-7])("roots %d apart are neither lost nor doubled", (gap) => {
  const result = dampedModes(oscillator({ ux: 4, uy: 4 + gap }, { ux: 1, uy: 1 }));
  expectClose(roots(result), [0.5, Math.sqrt(3.75), 0.5, Math.sqrt(3.75 + gap)], 1e-11);
  expect(result.modes[0].multiplicity).toBe(gap ? 1 : 2);
});

test("a free mass on a dashpot has roots at zero and one that decays", () => {
  const { modes: rows, realRoots } = dampedModes(oscillator({ uy: 9 }, { ux: 0.3 }));
  expectClose([...realRoots.map(({ decay }) => decay), rows[0].omega], [0, 0.3, 3], 1e-11);
});

test("a loss factor turns every root by the same angle", () => {
  const model = {
    ...unitBeam([0, 1], { n0: "fixed" }),
    materials: { unit: { E: 1, density: 1e-6, lossFactor: 0.4 } },
  };
  const [size, angle] = [Math.hypot(1, 0.4) ** 0.5, Math.atan(0.4) / 2];
  const exact = [1, 2, 3, 4, 5].flatMap((n) =>
    [Math.sin(angle), Math.cos(angle)].map((part) => part * size * cantileverRoot(n) ** 2),
  );
  expectClose(roots(dampedModes(read(model), { count: 5 })), exact, 1e-10);
  expect(modes(read(model)).warnings[0]).toMatch(/leave out the model's loss factors/);
});

test("a rod on a dashpot above its impedance has the roots of tanh s = −1/c, far from the undamped ones", () => {
  const rod = {
    ...unitBeam([0, 1], { n0: "fixed", n1: ["uy"] }, { type: "bar" }),
    materials: { unit: { E: 1, density: 1 } },
    sections: { unit: { A: 1 } },
  };
  const result = dampedModes(read({ ...rod, springs: [{ node: "n1", damping: { ux: 1.2 } }] }), { count: 4 });
  const decay = Math.atanh(1 / 1.2);
  expectClose(
    roots(result),
    [1, 2, 3, 4].flatMap((n) => [decay, n * Math.PI]),
    1e-10,
  );
  expectClose(
    result.realRoots.map((root) => root.decay),
    [decay],
    1e-10,
  );
});

test("the third mode of Lee's patched beam is flagged as unstable", () => {
  const model = parseModel(readFileSync(inRepository("test/cases/piezo-patch-pd-control.yaml"), "utf8"), {
    elements: [piezo],
  });
  const result = dampedModes(model, { count: 4 });
  expect(result.modes.map(({ stable }) => stable)).toEqual([true, true, false, true]);
  expect(result).toMatchObject({ stable: false, warnings: [expect.stringMatching(/^UNSTABLE/)] });
});
