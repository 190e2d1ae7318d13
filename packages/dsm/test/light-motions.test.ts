// Structures in which some motion has far less inertia than the rest.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../../../test/frames.js";
import { expectClose } from "../../../test/support.js";
import { modes as anyModes } from "../../analysis/src/index.js";
import { buckle, dampedModes, modes, staticAnalysis } from "../src/index.js";

const modelOf = (name) => JSON.parse(readFileSync(new URL(`models/${name}.json`, import.meta.url), "utf8"));

test("the lowest mode of a wide spectrum is not mixed with the rigid-body modes", () => {
  const model = read(modelOf("free-beam-wide-spectrum"));
  const [dsm, tmm] = [modes(model, { count: 30 }), anyModes(model, { count: 8, method: "tmm" })].map(
    (result) => result.modes.slice(6, 8).map(({ omega }) => omega),
  );
  expectClose(dsm, tmm, 1e-12);
});

test("masses on hinged spokes stretch them at √(EA/mL), though stubs swing with almost no inertia", () => {
  const rows = modes(read(modelOf("star-with-light-stubs")), { count: 150 }).modes;
  expect(rows.findIndex(({ omega }) => omega > 0)).toBe(110);
  expectClose([rows[149].omega], [Math.sqrt((2e11 * 0.132 * 0.198) / 400.760712)], 1e-12);
});

test("a free frame with dashpots has the same roots with and without its stubs", () => {
  const cut = modelOf("free-frame-stubs-dashpots");
  const stubs = cut.members.filter(({ name }) => name.startsWith("cut"));
  const whole = {
    ...cut,
    nodes: Object.fromEntries(Object.entries(cut.nodes).filter(([name]) => !name.startsWith("cut"))),
    members: stubs.map(({ from, to, endSection }) => ({
      ...cut.members.find((each) => each.to === from),
      to,
      endSection,
    })),
  };
  const [a, b] = [cut, whole].map((model) =>
    dampedModes(read(model), { count: 3 }).modes.map(({ omega }) => omega),
  );
  expectClose(a, b, 1e-10);
});

test("massless motions do not lift the close roots of two nearly equal frames", () => {
  const model = read(modelOf("massless-twin-frames"));
  const [dsm, tmm] = [modes(model, { count: 30 }), anyModes(model, { count: 8, method: "tmm" })].map(
    (result) => result.modes.slice(0, 8).map(({ omega }) => omega),
  );
  expectClose(dsm, tmm, 1e-11);
});

test("coupled pendulums that are out of line by about 1e-9 have the modes of those in line", () => {
  const given = modelOf("pendulums-out-of-line");
  const rounded = (point) => point.map((x) => Math.floor(x * 1e8) / 1e8);
  const inLine = {
    ...given,
    nodes: Object.fromEntries(Object.entries(given.nodes).map(([name, point]) => [name, rounded(point)])),
    bodies: given.bodies.map((body) => ({ ...body, centre: rounded(body.centre) })),
  };
  const [a, b] = [given, inLine].map((model) =>
    modes(read(model), { count: 20 }).modes.map(({ omega }) => omega),
  );
  expect(a.findIndex(Boolean)).toBe(b.findIndex(Boolean));
  expectClose(a.filter(Boolean), b.filter(Boolean), 1e-6);
});

test("masses that slide on massless members swing on their own springs, beside a cluster 6e-8 lower", () => {
  const model = modelOf("sliding-masses-on-stubs");
  const rows = modes(read(model), { count: 24 }).modes;
  const omega = Math.sqrt(model.springs[1].stiffness.ux / model.masses[1].mass);
  const omegas = rows.map((row) => row.omega);
  expectClose(omegas.slice(18), new Array(6).fill(omega), 1e-12);
  expectClose(omegas.slice(12, 18), new Array(6).fill(omega), 1e-7);
  expect(Math.max(...rows.map(({ error }) => error))).toBeLessThan(1e-10);
});

/** A stub on a pin at A, and then a member that is hinged to it, in some copies. */
function hingedStubs(copies, stub, member) {
  const each = (make) => Array.from({ length: copies }, (_, i) => make(i)).flat();
  return {
    materials: { steel: { E: 2e11, nu: 0.3, density: 7850 }, light: { E: 2e11, nu: 0.3, density: 0 } },
    sections: { rod: { shape: "circle", diameter: 0.0912 } },
    nodes: Object.fromEntries(
      each((i) => [
        [`A${i}`, [0, 18 * i]],
        [`B${i}`, [stub, 18 * i]],
        [`C${i}`, [6, 18 * i]],
      ]),
    ),
    members: each((i) => [
      { from: `A${i}`, to: `B${i}`, material: "steel", section: "rod" },
      {
        from: `B${i}`,
        to: `C${i}`,
        material: "light",
        section: "rod",
        releases: { from: ["rz"] },
        ...member,
      },
    ]),
    supports: Object.fromEntries(each((i) => [[`A${i}`, "pinned"]])),
    masses: each((i) => [
      { node: `A${i}`, inertia: 0.006 },
      { node: `C${i}`, mass: 400 },
    ]),
    loads: { tips: each((i) => ({ node: `C${i}`, fx: -6e3, fy: -2e4 })) },
  };
}

test("a frame in which only a stub has mass of its own vibrates as it does without that mass", () => {
  const model = modelOf("massless-frame-on-stub");
  const without = { ...model, members: model.members.map((member) => ({ ...member, material: "light" })) };
  const [a, b] = [model, without].map((each) =>
    modes(read(each), { count: 5 }).modes.map(({ omega }) => omega),
  );
  expectClose(a, b, 1e-8);
});

test.each(["dsm", "tmm"])(
  "by %s, inertias swing on stubs against massless members on a foundation",
  (method) => {
    const [stub, bed] = [8e-7, 1.6e5];
    // The end of a free beam on a foundation has this stiffness (Hetényi 1946). The tip masses change it by 1e-7 at most.
    const beta = (bed / (4 * 2e11 * ((Math.PI * 0.0912 ** 4) / 64))) ** 0.25;
    const [sh, ch, s, c] = [Math.sinh, Math.cosh, Math.sin, Math.cos].map((f) => f(beta * (6 - stub)));
    const stiffness = ((bed / (2 * beta)) * (sh ** 2 - s ** 2)) / (sh * ch - s * c);
    const rows = anyModes(read(hingedStubs(3, stub, { foundation: { uy: bed } })), {
      count: 3,
      method,
    }).modes;
    expectClose(
      rows.map(({ omega }) => omega),
      new Array(3).fill(stub * Math.sqrt(stiffness / 0.006)),
      1e-7,
    );
  },
);

test("a load that moves a mechanism only through the levers of stubs has no static solution", () => {
  const springs = Array.from({ length: 10 }, (_, i) => ({
    from: `C${i}`,
    to: `C${i + 1}`,
    stiffness: { ux: 2.2e-4, uy: 2.2e-4 },
  }));
  const model = read({ ...hingedStubs(11, 1.236e-6), springs });
  expect(() => staticAnalysis(model, { load: "tips" })).toThrow(/mechanism, so it has no static solution/);
});

/** The same structure, with a node in the middle of each member. */
function halved(model) {
  const nodes = { ...model.nodes };
  const members = model.members.flatMap(({ releases, ...member }, i) => {
    nodes[`middle${i}`] = nodes[member.from].map((x, k) => (x + nodes[member.to][k]) / 2);
    return [
      { ...member, to: `middle${i}`, releases: { from: releases?.from } },
      { ...member, from: `middle${i}`, releases: { to: releases?.to } },
    ];
  });
  return { ...model, nodes, members };
}

test.each([
  ["pendulums-on-soft-springs", 10],
  ["hinged-frame-with-stubs", 30],
])("halving the members of %s moves no root by more than its small error", (name, count) => {
  const [whole, cut] = [modelOf(name), halved(modelOf(name))].map(
    (each) => modes(read(each), { count }).modes,
  );
  expect(cut).toHaveLength(whole.length);
  whole.forEach(({ omega, error }, i) => {
    const allowed = error + cut[i].error;
    expect(allowed).toBeLessThan(1e-7);
    expect(Math.abs(cut[i].omega - omega)).toBeLessThanOrEqual(allowed * omega);
  });
});

test("rings that swing on pins out of line by 1e-7 have their roots when their members are halved", () => {
  const model = modelOf("rings-on-skew-pins");
  const [whole, cut] = [model, halved(model)].map((each) =>
    modes(read(each), { count: 10 }).modes.map(({ omega }) => omega),
  );
  // The lowest exists only through the misalignment θ, and rounded directions move it by 1e-15/θ.
  expectClose(cut.slice(0, 1), whole.slice(0, 1), 1e-8);
  expectClose(cut.slice(1), whole.slice(1), 1e-13);
});

test("kinked shafts that spin far on their pins keep the self-stress that this causes, whole or halved", () => {
  const model = modelOf("kinked-shafts-on-pins");
  const [whole, cut] = [model, halved(model)].map(
    (each) => buckle(read(each), { load: "push", count: 3 }).modes,
  );
  whole.forEach(({ factor, error }, i) => expectClose([cut[i].factor], [factor], error + cut[i].error));
});

test("shafts that spin far against soft springs buckle alike when turned", () => {
  const [[given], [turned]] = ["sprung-shafts", "sprung-shafts-turned"].map(
    (name) => buckle(read(modelOf(name)), { load: "push" }).modes,
  );
  expectClose([turned.factor], [given.factor], 1e-7);
});

test("the close factors of portals on hinged stubs are the same when their members are halved", () => {
  const model = modelOf("portals-on-hinged-stubs");
  const [whole, cut] = [model, halved(model)].map(
    (each) => buckle(read(each), { load: "push", count: 3 }).modes,
  );
  for (const i of [0, 1, 2]) expectClose([cut[i].factor], [whole[i].factor], whole[i].error + cut[i].error);
});

test("seven trusses on stubs, equal to six digits, have one lowest factor each", () => {
  const { modes: rows, certificate } = buckle(read(modelOf("stiff-trusses-on-stubs")), {
    load: "push",
    count: 7,
  });
  expectClose(
    rows.map(({ factor }) => factor),
    Array(7).fill(rows[0].factor),
    1e-6,
  );
  expect(certificate.count).toBe(7);
  expect(certificate.factor).toBeGreaterThan(2 * rows[0].factor);
});

test.each([
  ["tiny-arm-with-a-body", 6],
  ["taut-star-nearly-regular", 3],
])("in %s, a shift on the Rayleigh quotient of two mixed modes loses neither", (name, count) => {
  const model = read(modelOf(name));
  const [dsm, tmm] = ["dsm", "tmm"].map((method) =>
    anyModes(model, { count, method }).modes.map(({ omega }) => omega),
  );
  expectClose(dsm, tmm, 1e-11);
});

test("a kink of 2e-9 is not softened by the low limits that light spins ask for", () => {
  const model = read(modelOf("hinged-stars-on-springs"));
  const { modes: rows, certificate } = modes(model, { count: 6 });
  // The linkage has 39 exact mechanisms, and the kink's own root comes next.
  expect(rows.map(({ omega }) => omega)).toEqual(Array(39).fill(0));
  expect(certificate.count).toBe(39);
}, 30_000);

test("the rounding of a free spin is not taken for a tilt that tension resists", () => {
  const turned = modelOf("taut-ring-of-hinges");
  const roots = modes(read(turned), { count: 6 }).modes.map(({ omega }) => omega);
  const byTransfer = anyModes(read(turned), { count: 6, method: "tmm" }).modes.map(({ omega }) => omega);
  expect(roots.slice(0, 4)).toEqual([0, 0, 0, 0]);
  expectClose(roots.slice(4), byTransfer.slice(4), 1e-10);
});
