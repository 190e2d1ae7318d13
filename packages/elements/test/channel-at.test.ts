import { expect, test } from "vitest";
import { expectClose } from "../../../test/support.js";
import { channelAt } from "../src/index.js";

const [EA, m, length] = [7, 3, 2];
const rod = { freedoms: ["ux"], strain: [[EA, { "ux'": 1 }]], kinetic: [[m, { ux: 1 }]] };
const symmetric = (near, far) => [near, far, far, near];

test.each([0.4, 2, 8])("a rod has its textbook stiffness, mass and count at kL = %d", (x) => {
  const { stiffness, mass, clampedCount } = channelAt(rod, {
    length,
    omega: (x / length) * Math.sqrt(EA / m),
  });
  const [sin, cos] = [Math.sin(x), Math.cos(x)];
  const [k, half] = [(EA * x) / (length * sin), (m * length) / (2 * x * sin * sin)];
  expectClose(stiffness, symmetric(k * cos, -k), 1e-13);
  expectClose(mass, symmetric(half * (x - sin * cos), half * (sin - x * cos)), 1e-13);
  expect(clampedCount).toBe(Math.floor(x / Math.PI));
});

test("a compressed beam has the stability functions s and s·c", () => {
  const beam = {
    freedoms: ["uy", "rz"],
    strain: [[1, { "uy''": 1 }]],
    kinetic: [],
    geometric: [[1, { "uy'": 1 }]],
  };
  const x = 2.5;
  const { stiffness } = channelAt(beam, { length: 1, omega: 0, axialForce: -x * x });
  const factor = x / (2 - 2 * Math.cos(x) - x * Math.sin(x));
  const expected = [Math.sin(x) - x * Math.cos(x), x - Math.sin(x)].map((value) => factor * value);
  expectClose([stiffness[5], stiffness[7]], expected, 1e-12);
});

test("a spanning term is a spring between the ends", () => {
  const { stiffness } = channelAt({ ...rod, spanning: [[5, { "ux'": 1 }]] }, { length, omega: 0 });
  expectClose(stiffness, symmetric(EA / length + 5, -EA / length - 5), 1e-14);
});

test("bad options, faulty energies and an endless count are refused", () => {
  expect(() => channelAt(rod, { length: 0, omega: 1 })).toThrow(/positive "length"/);
  expect(() => channelAt(rod, { length, omega: 1, force: 1 })).toThrow(/no option "force"/);
  expect(() => channelAt({ ...rod, strain: [] }, { length, omega: 1 })).toThrow(/must resist/);
  const love = { ...rod, kinetic: [...rod.kinetic, [EA / 4, { "ux'": 1 }]] };
  expect(() => channelAt(love, { length, omega: 3 })).toThrow(/infinitely many modes/);
});
