import { describe, expect, test } from "vitest";
import { building, read, STEEL, unitBeam } from "../../../test/frames.js";
import { cantileverRoot, expectClose } from "../../../test/support.js";
import { count, modes } from "../src/index.js";

const omegas = (result) => result.modes.map(({ omega }) => omega);
const CANTILEVER = [1, 2, 3, 4].map((n) => cantileverRoot(n) ** 2);
const cantilever = (places, angle) => read(unitBeam(places, { n0: "fixed" }, {}, angle));
const pinned = read(unitBeam([0, 1], { n0: "pinned", n1: "pinned" }));
const onSprings = (stiffness) =>
  read({ nodes: { A: [0, 0] }, masses: [{ node: "A", mass: 1 }], springs: [{ node: "A", stiffness }] });

describe("ill-conditioned models keep their digits, and the error estimate is honest", () => {
  test.each([
    ["2000 members", Array.from({ length: 2001 }, (_, i) => i / 2000)],
    ["a member a millionth of the whole", [0, 0.5, 0.500001, 1]],
  ])("a cantilever with %s", (_, places) => {
    modes(cantilever(places, 0.4), { count: 4 }).modes.forEach(({ omega, error }, i) => {
      expect(Math.abs(omega / CANTILEVER[i] - 1)).toBeLessThanOrEqual(error);
      expect(error).toBeLessThan(1e-10);
    });
  });

  test("penalty springs act as supports", () => {
    const springs = [{ node: "n0", stiffness: { ux: 1e25, uy: 1e25, rz: 1e25 } }];
    expectClose(omegas(modes(read({ ...unitBeam([0, 1], {}), springs }), { count: 4 })), CANTILEVER, 1e-12);
  });
});

describe("a range of modes", () => {
  test("is indexed in the whole spectrum, and certified in the gap above", () => {
    const result = modes(pinned, { from: 50, below: 200 });
    expect(result.modes.map(({ index }) => index)).toEqual([3, 4]);
    expectClose(omegas(result), [9 * Math.PI ** 2, 16 * Math.PI ** 2], 1e-13);
    expect(result.certificate.count).toBe(4);
    expect(result.certificate.omega).toBeGreaterThan(16 * Math.PI ** 2);
    expect(result.certificate.omega).toBeLessThan(25 * Math.PI ** 2);
  });

  test("may be empty", () => {
    expect(modes(pinned, { below: 9 })).toMatchObject({ modes: [], certificate: { count: 0 } });
  });

  test("never cuts a multiple frequency, at the tolerance given", () => {
    const model = onSprings({ ux: 4, uy: 4.000004 });
    expect(modes(model, { count: 1 }).modes).toHaveLength(1);
    expect(modes(model, { count: 1, clusterTolerance: 1e-5 }).modes.map((mode) => mode.multiplicity)).toEqual(
      [2, 2],
    );
  });

  test("ends with the model's last mode, and says so", () => {
    const result = modes(onSprings({ ux: 4, uy: 9 }), { count: 5 });
    expectClose(omegas(result), [2, 3], 1e-14);
    expect(result.warnings[0]).toMatch(/only 2 modes/);
  });

  test.each([{ count: 0 }, { count: 2, below: 5 }, { from: 9, below: 5 }, { below: 1e30 }, { below: NaN }])(
    "%o is refused",
    (options) => {
      expect(() => modes(pinned, options)).toThrow(expect.objectContaining({ name: "RequestError" }));
    },
  );
});

describe("zero modes", () => {
  const kinds = (model) => modes(read(model), { below: 1e-3 }).modes.map(({ kind }) => kind);

  test("rigid-body modes are told from mechanisms", () => {
    const hinged = unitBeam([0, 1, 2], {});
    hinged.members[0].releases = { to: ["rz"] };
    expect(kinds(hinged)).toEqual(["rigid-body", "rigid-body", "rigid-body", "mechanism"]);
    expect(kinds(unitBeam([0, 1, 2], { n0: "pinned", n2: "pinned" }, { type: "bar" }, 0.3))).toEqual([
      "mechanism",
    ]);
  });

  test("a free body's translations carry all its mass", () => {
    const [x, y, turn] = modes(read(unitBeam([0, 2], {}, {}, 1)), { count: 3 }).modes.map(
      (mode) => mode.effectiveMass,
    );
    expectClose([x.x, x.y, y.x, y.y, turn.x, turn.y], [2, 0, 0, 2, 0, 0], 1e-13, 1);
  });

  test("a motion with neither stiffness nor mass is no mode", () => {
    const model = unitBeam([0, 1], { n0: "fixed" });
    model.materials.light = { E: 1, density: 0 };
    model.nodes.loose = [1.5, 1];
    model.members.push({
      from: "n1",
      to: "loose",
      material: "light",
      section: "unit",
      releases: { from: ["rz"] },
    });
    expectClose(omegas(modes(read(model), { count: 4 })), CANTILEVER, 1e-12);
  });

  test("a net negative stiffness has no answer", () => {
    expect(() => modes(onSprings({ ux: 4, uy: -1 }))).toThrow(/buckled/);
  });
});

test("a pinned beam's shape, forces and effective mass are those of √2·sin πx", () => {
  const [{ shape, effectiveMass }] = modes(pinned, { count: 1, shapes: true }).modes;
  const [{ stations, displacements, forces }] = shape.members;
  const wave = (factor, f) => stations.map((x) => factor * Math.SQRT2 * f(Math.PI * x));
  expectClose(displacements.uy, wave(1, Math.sin), 1e-10, 1);
  expectClose(forces.mz, wave(-(Math.PI ** 2), Math.sin), 1e-10, 10);
  expectClose(forces.fy, wave(Math.PI ** 3, Math.cos), 1e-10, 30);
  expectClose([effectiveMass.y], [8 / Math.PI ** 2], 1e-10);
});

describe("large models", () => {
  test("sixty equal spans pinned at every joint have the band that wave theory gives", () => {
    const places = Array.from({ length: 61 }, (_, i) => i);
    const result = modes(read(unitBeam(places, Object.fromEntries(places.map((i) => [`n${i}`, "pinned"])))), {
      count: 60,
    });
    // Miles (1956): cos(jπ/N) = (cos x·sinh x − sin x·cosh x)/(sinh x − sin x), for j = N down to 1.
    const phases = omegas(result)
      .map(Math.sqrt)
      .map((x) => (Math.cos(x) * Math.sinh(x) - Math.sin(x) * Math.cosh(x)) / (Math.sinh(x) - Math.sin(x)));
    expectClose(
      phases,
      phases.map((_, i) => Math.cos(((60 - i) * Math.PI) / 60)),
      1e-11,
      1,
    );
  });

  test.each([{ count: 70 }, { from: 3000, count: 30 }])(
    "every frequency of a building for %o is a step of the count",
    (options) => {
      const model = read(building(2, 3));
      const rows = modes(model, options).modes;
      for (const { omega, index, multiplicity } of rows.filter((_, i) => i % 5 === 0)) {
        const [before, after] = [1 - 1e-10, 1 + 1e-10].map(
          (factor) => count(model, { below: omega * factor }).count,
        );
        expect(after - before).toBe(multiplicity);
        expect(index > before && index <= after).toBe(true);
      }
    },
  );

  test("a star of twenty clamped arms has a mode of multiplicity 17 that moves no joint", () => {
    const arms = Array.from({ length: 20 }, (_, i) => [
      `p${i}`,
      [Math.cos((i * Math.PI) / 10), Math.sin((i * Math.PI) / 10)],
    ]);
    const star = {
      materials: STEEL,
      sections: { round: { shape: "circle", diameter: 0.02 } },
      nodes: { hub: [0, 0], ...Object.fromEntries(arms) },
      members: arms.map(([to]) => ({ from: "hub", to, material: "steel", section: "round" })),
      supports: Object.fromEntries(arms.map(([name]) => [name, "fixed"])),
    };
    const last = modes(read(star), { count: 4 }).modes.at(-1);
    expect(last).toMatchObject({ index: 20, multiplicity: 17 });
    expectClose([last.omega], [4.730040744862704 ** 2 * 0.005 * Math.sqrt(2e11 / 7800)], 1e-13);
  });
});

test("the same model gives the same shapes on every run", () => {
  const run = () => modes(read(building(1, 2)), { count: 8, shapes: true }).modes;
  expect(run()).toEqual(run());
});

test("progress is reported, and a signal stops the search", () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ done, total }) => {
    seen.push(done);
    if (done === 5 && total === 50) controller.abort();
  };
  expect(() => modes(pinned, { count: 50, onProgress, signal: controller.signal })).toThrow(/abort/i);
  expect(seen.at(-1)).toBe(5);
});
