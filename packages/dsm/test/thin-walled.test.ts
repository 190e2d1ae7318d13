import { readFileSync } from "node:fs";
import { brokenLaws } from "@eigenframe/elements";
import { parseModel } from "@eigenframe/model";
import { describe, expect, test } from "vitest";
import loveRod from "../../../examples/love-rod/index.js";
import { read } from "../../../test/frames.js";
import { expectClose } from "../../../test/support.js";
import * as analysis from "../../analysis/src/index.js";
import { catalogue } from "../../sections/src/index.js";
import { stability } from "../../stability/src/index.js";
import { buckle, modes, response, staticAnalysis } from "../src/index.js";

const [E, G, density, L] = [2.1e11, 8e10, 7850, 6];
const I_BEAM = { A: 0.00538, Iz: 8.356e-5, Iy: 6.04e-6, J: 2.01e-7, Iw: 1.26e-7 };
const STRIP = { ...I_BEAM, Iw: 0 };
const CHANNEL = {
  A: 0.0032,
  Iz: 1.9e-5,
  Iy: 3.5e-6,
  J: 6e-8,
  Iw: 2.3e-8,
  shearCentre: [0, 0.06],
  wagner: [0, -0.2],
};
const FORKS = { A: ["ux", "uy", "uz", "rx"], B: ["uy", "uz", "rx"] };
const FIXED = { A: "fixed" };

/** A beam "m" along x, whose local y is the global y. */
const beam = (section, supports, p = [], more = {}) => ({
  version: 1,
  up: "y",
  materials: { steel: { E, G, density } },
  sections: { s: section },
  nodes: { A: [0, 0, 0], B: [L, 0, 0] },
  members: [{ name: "m", from: "A", to: "B", material: "steel", section: "s", type: "thin-walled", ...more }],
  supports,
  ...(p.length > 0 && { loads: { p } }),
});

/** The same with a node "M" in its middle. */
function halved(model, p) {
  const [member] = model.members;
  const members = [
    { ...member, to: "M" },
    { ...member, name: "n", from: "M" },
  ];
  return { ...model, nodes: { ...model.nodes, M: [L / 2, 0, 0] }, members, loads: { p } };
}

const factors = (model, count = 1) =>
  buckle(read(model), { load: "p", count }).modes.map(({ factor }) => factor);
const omegas = (result) => result.modes.map(({ omega }) => omega);
const sagging = (mz) => [
  { node: "A", mz: -mz },
  { node: "B", mz },
];

/** Under a uniform moment between forks. β is Wagner's coefficient, negated for a moment that compresses −y. */
function criticalMoment({ Iy, J, Iw }, beta = 0, [modulus, shear] = [E, G]) {
  const euler = (Math.PI / L) ** 2 * modulus * Iy;
  return euler * (Math.sqrt(beta ** 2 / 4 + Iw / Iy + (shear * J) / euler) - beta / 2);
}

describe("lateral-torsional buckling", () => {
  // Timoshenko and Gere give 4.013, 16.94 and 28.3, quoted from memory. These digits are from a Ritz solution.
  test.each([
    [4.012599, 2, FIXED, { node: "B", fy: -1 }],
    [16.93613, 2, FORKS, { member: "m", at: 0.5, fy: -1 }],
    [28.31496, 3, FORKS, { member: "m", qy: -1 }],
  ])("has Timoshenko and Gere's factor %d", (expected, power, supports, load) => {
    const unit = Math.sqrt(E * STRIP.Iy * G * STRIP.J) / L ** power;
    expectClose(factors(beam(STRIP, supports, [load])), [expected * unit], 3e-7);
  });

  // Argyris gives 1.088 and 0.680 N, read at second hand. These digits are from a Ritz solution.
  test.each([
    [1, 1.087081],
    [-1, 0.680137],
  ])("of Argyris's right-angle frame under %d N", (fx, expected) => {
    const leg = { material: "m", section: "s", type: "thin-walled" };
    const frame = {
      version: 1,
      up: "z",
      units: { length: "mm", force: "N" },
      materials: { m: { E: 71240, nu: 0.31, density: 0 } },
      sections: { s: { A: 18, Iz: 0.54, Iy: 1350, J: 2.16, Iw: 0 } },
      nodes: { A: [0, 0, 0], B: [240, 0, 0], C: [240, 240, 0] },
      members: [
        { from: "A", to: "B", ...leg },
        { from: "B", to: "C", ...leg },
      ],
      supports: FIXED,
      loads: { p: [{ node: "C", fx }] },
    };
    expectClose(factors(frame), [expected], 1e-6);
  });

  test.each([0, 1e-22, 1.26e-7, 1])("under a uniform moment, with Iw = %d", (Iw) => {
    const section = { ...I_BEAM, Iw };
    expectClose(factors(beam(section, FORKS, sagging(1))), [criticalMoment(section)], 1e-10);
  });

  test.each([1, -1])("of a monosymmetric beam under the moment %d", (sign) => {
    const section = { ...I_BEAM, shearCentre: [0.08, 0], wagner: [-0.2, 0] };
    expectClose(factors(beam(section, FORKS, sagging(sign))), [criticalMoment(section, -0.2 * sign)], 1e-10);
  });

  test("of a rolled tee is higher with its flange in compression", () => {
    const tee = catalogue.section("WT6x20");
    const [up, down] = [1, -1].map((sign) => {
      const text = JSON.stringify(beam(I_BEAM, FORKS, sagging(sign), { section: "WT6x20" }));
      const [{ factor }] = buckle(parseModel(text, { catalogue }), { load: "p", count: 1 }).modes;
      expectClose([factor], [criticalMoment(tee, sign * tee.wagner[0])], 1e-10);
      return factor;
    });
    expect(up).toBeGreaterThan(1.3 * down);
  });

  test("tends to that without warping as Iw does, under a moment that varies", () => {
    const [none, small, tiny] = [0, 1e-14, 1e-24].map(
      (Iw) => factors(beam({ ...I_BEAM, Iw }, FIXED, [{ node: "B", fy: -1 }]))[0],
    );
    // Held warping shortens the member by its boundary layer, and the load goes as the length to the power −2.
    expectClose([small / none - 1], [(2 * Math.sqrt((E * 1e-14) / (G * I_BEAM.J))) / L], 1e-3);
    expectClose([tiny], [none], 1e-8);
  });

  // With bending held, EIw·ψ″ = (GJ − λ·β·|mz|)·ψ for ψ = φ′, which is Airy's equation where the moment is linear.
  test("is confined to the root of a cantilever whose Wagner's term takes away its GJ", () => {
    const [layer, beta] = [1e-3, 0.1];
    const Iw = (G * I_BEAM.J * (layer * L) ** 2) / E;
    const section = { ...I_BEAM, Iy: 1e7, Iw, shearCentre: [0, 0], wagner: [-beta, 0] };
    const expected = [2.338107410459767, 4.08794944413097].map((zero) => {
      let ratio = 1;
      for (let step = 0; step < 20; step++) ratio = 1 + zero * (layer * ratio) ** (2 / 3);
      return (ratio * G * I_BEAM.J) / (beta * L);
    });
    expectClose(factors(beam(section, FIXED, [{ node: "B", fy: -1 }]), 2), expected, 1e-9);
  });

  test("under a point load at a height is that under a rigid post", () => {
    const direct = beam(I_BEAM, FORKS, [{ member: "m", at: 0.5, fy: -1, height: 0.15 }]);
    const posted = halved(direct, [{ node: "T", fy: -1 }]);
    Object.assign(posted, {
      nodes: { ...posted.nodes, T: [L / 2, 0.15, 0] },
      bodies: [{ nodes: ["M", "T"] }],
    });
    expectClose(factors(direct), factors(posted), 1e-10);
  });

  test("under two triangular loads at a height is that under their sum", () => {
    const loads = (...all) =>
      beam(
        I_BEAM,
        FORKS,
        all.map((qy) => ({ member: "m", qy, height: 0.15 })),
      );
    expectClose(factors(loads([-1, 0], [0, -1])), factors(loads(-1)), 1e-10);
  });

  test("of a shaft in torque is Greenhill's, where tan(x) = x", () => {
    const shaft = beam({ shape: "circle", diameter: 0.1 }, { A: "fixed", B: ["uy", "uz", "ry", "rz"] }, [
      { node: "B", mx: 1 },
    ]);
    const expected = (2 * 4.493409457909064 * E * Math.PI * 0.1 ** 4) / 64 / L;
    expectClose(factors(shaft, 2), [expected, expected], 1e-10);
  });

  test("does not happen to a member that is pulled far harder than it is bent", () => {
    expect(
      factors(
        beam(I_BEAM, FORKS, [
          { node: "B", fx: 1e4 },
          { member: "m", qy: -1 },
        ]),
      ),
    ).toEqual([]);
  });

  test("is warned of only for other members, with this type as the fix", () => {
    const bent = (type) => buckle(read(beam(I_BEAM, FORKS, sagging(1), { type })), { load: "p", count: 1 });
    expect(bent("thin-walled").warnings).toEqual([]);
    expect(bent("euler").warnings.join()).toContain('"type: thin-walled"');
  });
});

describe("vibration", () => {
  test.each([0, 2.3e-8, 1])(
    "a foundation on the axis leaves a member with Iw = %d free to slide and to spin",
    (Iw) => {
      const section = { ...CHANNEL, Iw, shearCentre: [0.02, 0.06] };
      const model = halved(beam(section, {}, [], { foundation: { uy: 1e3, uz: 1e3 } }), [
        { node: "M", fx: 1 },
      ]);
      const found = omegas(modes(read(model), { count: 4 }));
      expect(found.slice(0, 2)).toEqual([0, 0]);
      expect(found[2]).toBeGreaterThan(0.9 * Math.sqrt(1e3 / (density * CHANNEL.A)));
    },
  );

  /** Between forks every mode is a sine, and bending in y and twist make a problem of order two. */
  function channelOmegas(n) {
    const { A, Iy, Iz, J, Iw, shearCentre } = CHANNEL;
    const [k, m, z] = [(n * Math.PI) / L, density * A, shearCentre[1]];
    const [bend, twist, polar] = [E * Iz * k ** 4, E * Iw * k ** 4 + G * J * k ** 2, density * (Iy + Iz)];
    const [a, b] = [m * polar, bend * (polar + m * z * z) + twist * m];
    const root = Math.sqrt(b * b - 4 * a * bend * twist);
    return [(b - root) / (2 * a), (b + root) / (2 * a), (E * Iy * k ** 4) / m].map(Math.sqrt);
  }

  test.each([
    [{ method: "dsm" }, 1e-11],
    [{ method: "iterate" }, 1e-10],
    [{ method: "tmm" }, 1e-10],
    [{ method: "fem", divisions: 32 }, 1e-5],
  ])("of a channel couples bending to twist, by %o", (options, tolerance) => {
    const expected = [1, 2, 3].flatMap(channelOmegas).sort((a, b) => a - b);
    const result = analysis.modes(read(beam(CHANNEL, FORKS)), { count: 4, ...options });
    expectClose(omegas(result), expected.slice(0, 4), tolerance);
    // The first mode bends in z alone.
    expectClose([result.modes[0].effectiveMass.z / result.totalMass], [8 / Math.PI ** 2], tolerance);
  });

  test("of a free channel has six rigid-body modes", () => {
    const kinds = modes(read(beam(CHANNEL, {})), { count: 7 }).modes.map(({ kind }) => kind);
    expect(kinds).toEqual([...Array(6).fill("rigid-body"), "elastic"]);
  });

  /** The lowest frequency of the I-beam between forks under a uniform moment. */
  function bentOmega(moment) {
    const { A, Iy, Iz, J, Iw } = I_BEAM;
    const k = Math.PI / L;
    const [bend, twist] = [
      (E * Iy * k ** 4) / (density * A),
      (E * Iw * k ** 4 + G * J * k ** 2) / (density * (Iy + Iz)),
    ];
    const share = moment / criticalMoment(I_BEAM);
    return Math.sqrt((bend + twist) / 2 - Math.sqrt((bend - twist) ** 2 / 4 + share ** 2 * bend * twist));
  }

  test("is lowered by a moment", () => {
    const model = read(beam(I_BEAM, FORKS, sagging(6e4)));
    expectClose(omegas(modes(model, { count: 1, preload: "p" })), [bentOmega(6e4)], 1e-11);
  });

  test("is pumped by a moment that pulsates about a steady one", () => {
    const model = read(beam(I_BEAM, FORKS, sagging(4e4)));
    const options = { pulsating: "p", steady: "p", amplitudes: [0.01], below: 100 };
    const [{ boundaries }] = stability(model, options).points;
    // To first order in the amplitude, the boundaries are twice the frequencies under half of it either way.
    const expected = [1.005, 0.995].map((share) => 2 * bentOmega(4e4 * share));
    expectClose(
      boundaries.map(({ omega }) => omega),
      expected,
      1e-5,
    );
  });
});

describe("statics", () => {
  const kappa = Math.sqrt((G * I_BEAM.J) / (E * I_BEAM.Iw));
  const twisted = beam(I_BEAM, FIXED, [{ node: "B", mx: 100 }]);
  const share = (x) => Math.cosh(kappa * (L - x)) / Math.cosh(kappa * L);
  const bimoment = (x) => (100 * Math.sinh(kappa * (L - x))) / (kappa * Math.cosh(kappa * L));

  test("gives the bimoment and both parts of the torque in a cantilever", () => {
    const { nodes, members } = staticAnalysis(read(twisted), { load: "p", stations: 5 });
    const [{ stations, forces, extremes }] = members;
    expectClose([nodes.B.rx], [(100 * (L - Math.tanh(kappa * L) / kappa)) / (G * I_BEAM.J)], 1e-12);
    stations.forEach((x, i) => {
      expect(forces.bimoment[i]).toBeCloseTo(bimoment(x), 8);
      expect(forces.mxw[i]).toBeCloseTo(100 * share(x), 8);
      expect(forces.mxs[i]).toBeCloseTo(100 * (1 - share(x)), 8);
    });
    expectClose([extremes.bimoment.max.value], [bimoment(0)], 1e-11);
  });

  test("gives the state inside a bedded member with thin layers that a node there has", () => {
    const line = { member: "m", qy: -2e3, qz: 500 };
    const whole = beam({ ...CHANNEL, Iw: 1e-13 }, FIXED, [line, { member: "m", at: 0.25, fy: 3e3 }], {
      foundation: { uy: 1e7 },
    });
    const cut = halved(whole, [line, { ...line, member: "n" }, { member: "m", at: 0.5, fy: 3e3 }]);
    const stateAt = (model, station) => {
      const [{ displacements, forces }] = staticAnalysis(read(model), { load: "p", stations: 3 }).members;
      const all = { ...displacements, ...forces };
      return ["uy", "uz", "rx", "fy", "my", "mz", "mxs"].map((name) => all[name][station]);
    };
    expectClose(stateAt(whole, 1), stateAt(cut, 2), 1e-9);
  });

  test("gives their envelope", () => {
    const loads = { ...twisted.loads, back: [{ case: "p", factor: -2 }] };
    const { envelope } = staticAnalysis(read({ ...twisted, loads }), { load: ["p", "back"] });
    const { min, max } = envelope.members[0].extremes.bimoment;
    expectClose([min.value, max.value], [-2 * bimoment(0), bimoment(0)], 1e-11);
  });

  test("gives them in a response too", () => {
    const [{ values }] = response(read(twisted), {
      load: "p",
      frequencies: [0],
      at: ["m@0.3.bimoment", "m@0.3.mxw"],
    }).points;
    expectClose(
      Object.values(values).map(({ re }) => re),
      [bimoment(0.3 * L), 100 * share(0.3 * L)],
      1e-9,
    );
  });

  test("has no bimoment where warping is freed", () => {
    const free = beam(I_BEAM, FIXED, [{ node: "B", mx: 100 }], { warping: { from: "free" } });
    expectClose([staticAnalysis(read(free), { load: "p" }).nodes.B.rx], [(100 * L) / (G * I_BEAM.J)], 1e-12);
  });

  test("twists a channel that is loaded through its centroid, and not through its shear centre", () => {
    const tip = (mx) =>
      staticAnalysis(read(beam(CHANNEL, FIXED, [{ node: "B", fy: 1000, mx }])), { load: "p" });
    expect(tip(-60).nodes.B.rx).toBeCloseTo(0, 12);
    expect(tip(0).members[0].forces.mxw[0]).toBeCloseTo(60, 9);
  });

  test("in second order gives the moments about the twisted section", () => {
    const model = { ...beam(STRIP, FORKS), loads: { bend: sagging(4e4), push: [{ member: "m", qz: 10 }] } };
    const [{ forces, displacements }] = staticAnalysis(read(model), {
      load: "push",
      preload: "bend",
      stations: 3,
    }).members;
    // my = qL²/8 + mz·φ, where GJ·φ″ = −mz·my/EIy.
    const k = 4e4 / Math.sqrt(E * STRIP.Iy * G * STRIP.J);
    const moment = (10 * (1 / Math.cos((k * L) / 2) - 1)) / k ** 2;
    expectClose([forces.my[1], displacements.rx[1]], [moment, (moment - (10 * L * L) / 8) / 4e4], 1e-10);
  });
});

describe("models", () => {
  const sectionOf = (section) => read(beam(section, FIXED)).members[0].properties.section;

  test("give shapes their warping constants", () => {
    expectClose([sectionOf({ shape: "rectangle", width: 0.001, height: 1 }).Iw], [1e-9 / 144], 1e-5);
    // By finite differences on the square.
    expectClose([sectionOf({ shape: "rectangle", width: 1, height: 1 }).Iw], [1.344e-4], 1e-3);
    expect(sectionOf({ shape: "box", width: 1, height: 1, thickness: 0.1 }).Iw).toBe(0);
    const rolled = { shape: "i-beam", width: 0.15, height: 0.3, flange: 0.0107, web: 0.0071 };
    expectClose([sectionOf(rolled).Iw], [1.259e-7], 1e-3);
  });

  test.each([
    [/lacks Iw/, beam({ ...I_BEAM, Iw: undefined }, FIXED)],
    [/needs a model in space/, { ...beam(I_BEAM, FIXED), nodes: { A: [0, 0], B: [1, 0] } }],
    [/height has no effect/, beam(I_BEAM, FIXED, [{ member: "m", qy: 1, height: 1 }], { type: "euler" })],
    [
      /cannot move along it/,
      {
        ...beam(CHANNEL, FIXED, [], { endSection: "t" }),
        sections: { s: CHANNEL, t: { ...CHANNEL, shearCentre: [0, 0] } },
      },
    ],
  ])("are refused with %s", (message, model) => expect(() => read(model)).toThrow(message));

  test("are warned of a shear centre without Wagner's coefficients", () => {
    const model = beam({ ...CHANNEL, wagner: undefined }, FORKS, sagging(1));
    expect(read(model).warnings.join()).toContain('no "wagner"');
  });

  test("keep the laws of every element", () => {
    const [{ element, properties }] = read(beam({ ...CHANNEL, shearCentre: [0.02, 0.06] }, FIXED)).members;
    expect(brokenLaws(element, properties, -1e4)).toEqual([]);
  });

  test("may have a plug-in's extra freedom", () => {
    const text = readFileSync(new URL("../../../examples/love-rod/herrmann.yaml", import.meta.url), "utf8");
    const model = parseModel(text, { elements: [loveRod] });
    // With u = sin kx and ψ = cos kx, per unit area.
    const [modulus, nu, gyration, k] = [200e9, 0.3, 0.2 ** 2 / 8, Math.PI];
    const K = (2 * modulus) / ((1 + nu) * (1 - 2 * nu));
    const [a, b] = [(modulus + K * nu * nu) * k * k, K / gyration + (modulus * k * k) / (2 + 2 * nu)];
    const lowest = (a + b) / 2 - Math.sqrt((a - b) ** 2 / 4 + (K * nu * k) ** 2 / gyration);
    expectClose(omegas(modes(model, { count: 1 })), [Math.sqrt(lowest / 7800)], 1e-11);
    expect(brokenLaws(loveRod, model.members[0].properties)).toEqual([]);
  });
});
