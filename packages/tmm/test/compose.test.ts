import { expect, test } from "vitest";
import { bisect, expectClose } from "../../../test/support.js";
import { allRoots } from "../../roots/src/index.js";
import { TransferSystem } from "../src/index.js";

const frequencies = (system, to) =>
  allRoots(system.characteristic().determinant, { from: 1, to }).flatMap(({ value, multiplicity }) =>
    Array(multiplicity).fill(value),
  );
const UNIT = { length: 1, EA: 1e8, EI: 1, mass: 1 };

test("a chain of bodies in space has the frequencies of Wang et al. (2024), Table 1", () => {
  const system = new TransferSystem(3);
  let state = system.start("fixed");
  for (let i = 0; i < 4; i++) {
    state = state
      .spring({ ux: 1e5, uy: 1e5, uz: 1e5, rx: 1e3, ry: 1e3, rz: 1e3 })
      .body({ mass: 1, centre: [0.05], inertia: 0.01 / 6, output: [0.1] });
  }
  state.end("free");
  expectClose(
    frequencies(system, 430),
    [49.603, 49.603, 109.825, 209.619, 209.619, 269.015, 316.228, 422.053, 422.053],
    1e-5,
  );
});

test("a closed loop of bodies has those of their Table 2", () => {
  const system = new TransferSystem(2);
  const cut = system.start();
  let state = cut;
  for (let i = 0; i < 4; i++) {
    state = state
      .body({ mass: 1, centre: [0, 0.5], inertia: 1 / 6, output: [-0.5, 0.5] })
      .spring({ ux: 1e3, uy: 1e3, rz: 100 })
      .turn(Math.PI / 2);
  }
  state.close(cut);
  expectClose(
    frequencies(system, 100),
    [40.601, 40.601, 44.721, 44.721, 44.721, 48.99, 80.942, 80.942, 89.443],
    2e-5,
  );
});

test("a body with four inputs has those of their Table 4", () => {
  const system = new TransferSystem(2);
  const arms = [
    [0.5, 0],
    [0, 0.5],
    [-0.5, 0],
    [0, -0.5],
  ];
  const inputs = arms.map((output) =>
    system.start("fixed").spring({ ux: 100, uy: 200, rz: 10 }).body({ output }),
  );
  inputs
    .reduce((a, b) => a.join(b))
    .body({ mass: 1, inertia: 1 / 6 })
    .end("free");
  expectClose(frequencies(system, 50), [20, 28.284, 33.764], 2e-5);
});

test("two spans over a support have the modes of a pinned span and of a propped one", () => {
  const system = new TransferSystem(2);
  system.start("pinned").beam(UNIT).ground({ uy: Infinity }).beam(UNIT).end("pinned");
  expectClose(
    frequencies(system, 20),
    [Math.PI ** 2, bisect((x) => Math.tan(x) - Math.tanh(x), 3.2, 4.5) ** 2],
    1e-10,
  );
});

test("a hinge beside a fixed end pins it, and a branch that parts and meets again adds its clamped modes", () => {
  const system = new TransferSystem(2);
  const [a, b] = system.start("fixed").spring({ rz: 0 }).fork();
  a.beam(UNIT).join(b.beam(UNIT)).end("pinned");
  expectClose(frequencies(system, 30), [Math.PI ** 2, 4.730040744862704 ** 2], 1e-10);
});

test("a system with a loose end is refused", () => {
  const system = new TransferSystem(2);
  system.start("fixed").beam(UNIT);
  expect(() => system.characteristic()).toThrow(/must be ended/);
});
