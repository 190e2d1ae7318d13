import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { frames, read, unitBeam } from "../../../test/frames.js";
import { expectClose, inRepository } from "../../../test/support.js";
import { piezo } from "../../elements-piezo/src/index.js";
import { parseModel } from "../../model/src/index.js";
import { modes } from "../src/index.js";

const example = (name) =>
  parseModel(readFileSync(inRepository(`test/cases/${name}.yaml`), "utf8"), { elements: [piezo] });
const column = (result, key) => result.modes.map((mode) => mode[key]);

test("the iteration has the history of Ma (2010), Table I", () => {
  const { history } = modes(example("simply-supported"), { method: "iterate", count: 2 });
  const printed = [0, 9.90855871, 9.90855871, 9.86960686, 9.86960686, 9.8696044, 9.8696044, 9.8696044];
  printed.push(
    43.3189328,
    39.6716615,
    39.6716615,
    39.4788647,
    39.4788647,
    39.4784176,
    39.4784176,
    39.4784176,
  );
  expectClose(
    history.flatMap(({ trial, omega }) => [trial, omega]),
    printed,
    2e-9,
  );
});

test("the iteration reaches modes that move no joint", () => {
  const [a, b] = ["iterate", "dsm"].map((method) =>
    column(modes(example("clamped-both-ends"), { method, count: 12 }), "omega"),
  );
  expectClose(a, b, 1e-11);
});

test("the iteration agrees with dynamic stiffness on random frames", () => {
  fc.assert(
    fc.property(frames, (frame) =>
      expectClose(
        ...["iterate", "dsm"].map((method) => column(modes(read(frame), { method }), "omega")),
        1e-10,
      ),
    ),
  );
});

test.each([
  [
    [1, 4, 5],
    [32.948, 165.411, 483.088, 940.897, 1612.9],
  ],
  [
    [2, 8, 10],
    [32.945, 165.341, 482.58, 938.901, 1605.952],
  ],
])("the mesh %j has the frequencies of Lee et al. (2002), Table 2", ([root, patch, tip], printed) => {
  const divisions = { "root-P": root, patch, "Q-tip": tip };
  expectClose(
    column(modes(example("piezo-patch-shorted"), { method: "fem", divisions, count: 5 }), "hz"),
    printed,
    3e-5,
  );
});

test("lumped mass puts half a span at the middle of two elements, and the mesh error is shown", () => {
  const [mode] = modes(read(unitBeam([0, 1], { n0: "pinned", n1: "pinned" })), {
    method: "fem",
    divisions: 2,
    mass: "lumped",
    count: 1,
  }).modes;
  expectClose(
    [mode.omega, mode.exactOmega, mode.meshError],
    [Math.sqrt(96), Math.PI ** 2, Math.sqrt(96) / Math.PI ** 2 - 1],
    1e-11,
  );
});

test.each(["timoshenko-loaded-on-foundation", "tapered", "wing", "piezo-layer-open", "hinged-portal"])(
  "a mesh of %s converges from above",
  (name) => {
    const [coarse, fine] = [8, 32].map((divisions) =>
      column(modes(example(name), { method: "fem", divisions, count: 4 }), "meshError"),
    );
    fine.forEach((error, i) => expect(error > 0 && error < coarse[i] / 10).toBe(true));
  },
);
