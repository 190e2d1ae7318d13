import { parseModel } from "@eigenframe/model";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/support.js";
import { buckle, count, modes } from "../src/index.js";

// A foundation or a fixed tension lifts a member's roots and poles together, far above their spacing.

const member = (length, section, options, rest) =>
  parseModel(
    JSON.stringify({
      version: 1,
      materials: { steel: { E: 2e11, density: 8000 } },
      sections: { own: section },
      nodes: { A: [0, 0], B: [length, 0] },
      members: [{ from: "A", to: "B", material: "steel", section: "own", ...options }],
      ...rest,
    }),
  );

test.each([30, 100, 300, 600])("a rail %d m long has its modes just above that of its bed", (length) => {
  const [A, Iz, bed] = [0.0075, 3e-5, 5e7];
  const rail = member(
    length,
    { A, Iz },
    { foundation: { uy: bed } },
    { supports: { A: "pinned", B: "pinned" } },
  );
  const exact = [1, 2, 3, 4, 5].map((n) =>
    Math.sqrt((bed + 2e11 * Iz * ((n * Math.PI) / length) ** 4) / (8000 * A)),
  );
  const from = 0.9999 * exact[0];
  const { modes: rows } = modes(rail, { from, count: 5, clusterTolerance: 1e-12 });
  expectClose(
    rows.map(({ omega }) => omega),
    exact,
    1e-12,
  );
  const below = (exact[3] + exact[4]) / 2;
  expect(count(rail, { below }).count - count(rail, { below: from }).count).toBe(4);
});

test.each([5, 60, 500])("a taut wire %d m long buckles just after a load has made it slack", (length) => {
  const [Iz, tension, push] = [2e-9, 15e3, 7e3];
  const wire = member(
    length,
    { A: 1.5e-4, Iz },
    { axialForce: tension },
    {
      supports: { A: "pinned", B: ["uy"] },
      loads: { push: [{ node: "B", fx: -push }] },
    },
  );
  const exact = [1, 2, 3].map((n) => (tension + 2e11 * Iz * ((n * Math.PI) / length) ** 2) / push);
  expectClose(
    buckle(wire, { load: "push" }).modes.map(({ factor }) => factor),
    exact,
    1e-12,
  );
});
