import { describe, expect, test } from "vitest";
import { material, member, read, refusal, relativeError, section, SPACE } from "./samples.js";

const propertiesOf = (keys: string) => read(section(keys)).members[0].properties.section;
const { PI } = Math;

/** Saint-Venant's series, summed term by term. It holds whichever side is the longer. */
function torsionConstant(a: number, b: number): number {
  let sum = 0;
  for (let n = 20001; n > 0; n -= 2) sum += Math.tanh((n * PI * a) / (2 * b)) / n ** 5;
  return ((a * b ** 3) / 3) * (1 - (192 * b * sum) / (PI ** 5 * a));
}

describe("sections", () => {
  test.each([
    [
      "rectangle, width: 2, height: 3",
      { A: 6, Iz: 4.5, Iy: 2, Ip: 6.5, J: torsionConstant(2, 3), Asy: 5, Asz: 5 },
    ],
    ["rectangle, width: 1, height: 1", { J: torsionConstant(1, 1) }],
    ["rectangle, width: 500, height: 1", { J: torsionConstant(500, 1) }],
    ["circle, diameter: 2", { A: PI, Iz: PI / 4, Iy: PI / 4, J: PI / 2, Asy: 0.9 * PI, Asz: 0.9 * PI }],
    ["tube, diameter: 4, thickness: 1", { A: 3 * PI, Iz: (15 * PI) / 4, J: (15 * PI) / 2, Asy: 1.5 * PI }],
    [
      "box, width: 4, height: 6, thickness: 1",
      { A: 16, Iz: (864 - 128) / 12, Iy: (384 - 32) / 12, J: 900 / 16, Asy: 12, Asz: 8 },
    ],
    [
      "i-beam, width: 6, height: 10, flange: 2, web: 1",
      { A: 30, Iz: 410, Iy: 72.5, J: 34, Asy: 10, Asz: 20 },
    ],
    ["rectangle, width: 2, height: 3, Iz: 7", { A: 6, Iz: 7, Ip: 9 }],
  ])("%s has its textbook properties", (keys, expected) => {
    const found = propertiesOf(`shape: ${keys}`);
    for (const [key, value] of Object.entries(expected)) {
      expect(relativeError(found[key as "A"], value), key).toBeLessThan(5e-15);
    }
  });

  test("a shape keeps its dimensions, and what is not given is 0", () => {
    expect(propertiesOf("shape: circle, diameter: 2").shape).toEqual({
      name: "circle",
      dimensions: { diameter: 2 },
    });
    expect(propertiesOf("A: 2, Iz: 3")).toEqual({ A: 2, Iz: 3, Iy: 0, J: 0, Ip: 3, Asy: 0, Asz: 0 });
  });

  test.each([
    ["shape: tube, diameter: 2, thickness: 1", /half the diameter/],
    ["shape: box, width: 5, height: 2, thickness: 1", /half the height/],
    ["shape: i-beam, width: 1, height: 9, flange: 1, web: 2", /web is not less than the width/],
    ["shape: circle, diameter: 1, width: 1", /circle has no width/],
    ["shape: rectangle, width: 1", /lacks its height/],
    ["width: 1, A: 1, Iz: 1", /no shape/],
    ["A: 0, Iz: 1", /must be positive/],
    ["A: 1", /lacks Iz, which euler members need/],
  ])("{%s} is refused", (keys, message) => {
    expect(refusal(section(keys))).toMatch(/^m:3: /);
    expect(refusal(section(keys))).toMatch(message);
  });

  test("a taper is linear in the numbers that are given", () => {
    const taperOf = (sections: string) => ({ sections, ...member("type: everything, endSection: tip") });
    const halfway = (sections: string) => read(taperOf(sections)).members[0].properties.taper?.(0.5);
    const round = "rod: {shape: circle, diameter: 3}";
    expect(halfway(`{${round}, tip: {shape: circle, diameter: 1}}`)?.A).toBeCloseTo(PI, 14);
    const rest = "Iy: 1, Iz: 1, J: 1, Asy: 1, Asz: 1";
    expect(halfway(`{rod: {A: 3, ${rest}}, tip: {${rest}, A: 1}}`)?.A).toBe(2);
    expect(refusal(taperOf(`{${round}, tip: {shape: circle, diameter: 1, J: 1}}`))).toMatch(
      /same shape and keys/,
    );
  });
});

describe("materials", () => {
  const shearModulus = (keys: string) =>
    read(material(`E: 260, density: 0, ${keys}`)).members[0].properties.material.G;

  test("G comes from nu, and may stand beside it if the two agree", () => {
    expect(["nu: 0.3", "G: 90", "G: 100.5, nu: 0.3", "lossFactor: 2%"].map(shearModulus)).toEqual([
      100, 90, 100.5, 0,
    ]);
    expect(() => shearModulus("G: 90, nu: 0.3")).toThrow(/Give only G or nu/);
  });

  test("nu lies above -1 and at most at 0.5", () => {
    expect(shearModulus("nu: 0.5")).toBe(260 / 3);
    for (const nu of [-1, 0.51]) expect(() => shearModulus(`nu: ${nu}`)).toThrow(/at most 0.5/);
  });

  test("G is asked for only where there is twist", () => {
    const changes = { ...SPACE, ...material("E: 2e11, density: 0") };
    expect(refusal(changes)).toMatch(/^m:2: .*Add nu or G/);
    expect(read({ ...changes, ...member("type: bar") }).members).toHaveLength(1);
  });
});
