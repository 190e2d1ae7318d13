import { expect, test } from "vitest";
import { read, unitBeam } from "../../../test/frames.js";
import { expectClose } from "../../../test/support.js";
import { modes, scan } from "../src/index.js";

test("λ of a pinned beam is nπ, whatever its length", () => {
  const model = read(unitBeam([0, 1, 3], { n0: "pinned", n2: "pinned" }));
  expectClose(
    modes(model, { count: 2, lambda: true, method: "tmm" }).modes.map((mode) => mode.lambda),
    [Math.PI, 2 * Math.PI],
    1e-12,
  );
});

test("an option of another method is refused", () => {
  expect(() => modes(read(unitBeam([0, 1], {})), { search: "resa" })).toThrow(/belongs to the method tmm/);
});

test("a scan of a mass on a spring shows 1 − ω²/4, its derivatives and the count", () => {
  const model = read({
    nodes: { A: [0, 0] },
    masses: [{ node: "A", mass: { ux: 1 } }],
    springs: [{ node: "A", stiffness: { ux: 4 } }],
  });
  const compressed = (f) => Math.sign(f) * Math.log10(1 + Math.abs(f));
  for (const { omega, transfer, stiffness, count } of scan(model, { frequencies: [0, 1, 3, 50] }).points) {
    const delta = 1 - omega ** 2 / 4;
    expectClose([...transfer, stiffness], [delta, -omega / 2, -0.5, delta].map(compressed), 1e-13, 1);
    expect(count).toBe(+(omega > 2));
  }
});
