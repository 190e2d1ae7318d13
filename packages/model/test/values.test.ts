import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ModelError } from "../src/index.js";
import { type Changes, material, read, refusal, relativeError } from "./samples.js";

const PARAMETERS = "{span: 6 m, slope: 30 deg, n: 3, b: 0.1, t: 2, half: span/2}";
const at = (x: string, more: Changes = {}) => ({
  nodes: `{A: [0, 1], B: ["${x}", 0]}`,
  parameters: PARAMETERS,
  ...more,
});
const lengthOf = (x: string, more?: Changes) => read(at(x, more)).nodes[1].position[0];
const materialOf = (keys: string, more: Changes = {}) =>
  read({ ...material(keys), ...more }).members[0].properties.material;
const LBF = 4.4482216152605;

describe("values", () => {
  test.each([
    ["50 mm", 0.05],
    ["50mm", 0.05],
    ["3 µm", 3e-6],
    ["3 μm", 3e-6],
    ["2 ft + 3 in", 0.6858],
    ["3/4 in", 0.01905],
    ["2.1E+1", 21],
    ["2.1D1", 21],
    ["−2,5 m", -2.5],
    ["0,125", 0.125],
    ["2*10^3 mm", 2],
    ["span/2", 3],
    ["span + 0.5", 6.5],
    ["2*span - 50 mm", 11.95],
    ["n*half", 9],
    ["span*COS(slope)", 3 * Math.sqrt(3)],
    ["span*slope", Math.PI],
    ["sqrt(span^2 + 8^2)", 10],
    ["sqrt(8100 cm²)", 0.9],
    ["-2^2", -4],
    ["2^3^2", 512],
    ["2**-1", 0.5],
    ["12/3/2", 2],
    ["1 - 2 - 3", -4],
    ["atan(span/half)", Math.atan(2)],
    ["50 mm*t", 0.1],
    ["10 kN/2 m/(5 kPa)", 1],
    ["1 kip-ft/(1 kip)", 0.3048],
    ["1 N s/m*(1 m^2/s)/(1 N)", 1],
  ])("the length %s is %d m", (text, metres) => {
    expect(relativeError(lengthOf(text), metres)).toBeLessThan(1e-14);
  });

  test.each([
    ["29000 ksi", (29e6 * LBF) / 0.0254 ** 2],
    ["1e9 lbf/ft²", (1e9 * LBF) / 0.3048 ** 2],
    ["210000 N/mm2", 210e9],
    ["21000 KN·cm⁻²", 210e9],
    ["210 gpa", 210e9],
  ])("the modulus %s is %d Pa", (text, pascals) => {
    expect(relativeError(materialOf(`E: ${text}, density: 0`).E, pascals)).toBeLessThan(1e-14);
  });

  test.each([
    ["7.8 g/cm^3", 7800],
    ["490 lb/ft³", (490 * 0.45359237) / 0.3048 ** 3],
    ["15 slug/ft^3", (15 * LBF) / 0.3048 ** 4],
  ])("the density %s is %d kg/m³", (text, density) => {
    expect(relativeError(materialOf(`E: 1e9, density: ${text}`).density, density)).toBeLessThan(1e-14);
  });

  test.each([
    ["2 kg", /"2 kg": that is a mass \(kg\), but it must be a length/],
    ["30 deg", /angle, but it must be a length/],
    ["span*span", /an area/],
    ["span + 1 s", /one term is a length/],
    ["sin(span)", /argument of sin is a length/],
    ["2 mmm", /not a unit. Did you mean "mm"/],
    ["spam/2", /Did you mean "span"/],
    ["sqr(4)", /Did you mean "sqrt"/],
    ["2 span", /Write \* for a product/],
    ["1/(1/0)", /not a finite number/],
    ["sqrt(-1)", /not a finite number/],
    ["1e999", /not a finite number/],
    ["1e99", /beyond/],
    ["NaN", /not a parameter/],
    ["7,850", /decimal comma.*7.850 or 7850/],
    ["1.234,5", /thousands separators/],
    ["7 850", /no separators/],
    ["1 N/m s", /Use brackets/],
    ["(1 + 2", /left open/],
    ["", /ends too soon/],
    ["(".repeat(50) + "1", /deep/],
    ["constructor", /not a parameter/],
  ])("the length %s is refused", (text, message) => {
    expect(refusal(at(text))).toMatch(/^m:4: /);
    expect(refusal(at(text))).toMatch(message);
  });

  test("bare numbers take the model's units, and mass follows from length and force", () => {
    const units = "{length: mm, force: N}";
    expect(lengthOf("span + 0.5", { units })).toBe(6000.5);
    expect(relativeError(materialOf("E: 2e5, density: 7800 kg/m³", { units }).density, 7.8e-9)).toBeLessThan(
      1e-14,
    );
    expect(read({ units }).units).toEqual({ length: "mm", force: "N", mass: "t" });
    expect(read({ units: "{length: ft, force: lbf}" }).units.mass).toBe("slug");
    expect(read({ units: "{length: in, force: kip}" }).units.mass).toBe("kip·s²/in");
    expect(refusal({ units: "{force: lb}" })).toMatch(/m:6: .*lbf/);
  });

  test("a parameter with no unit may stand for a length in a product, and a literal may not", () => {
    const withArea = (A: string) => ({ parameters: PARAMETERS, sections: `{rod: {A: ${A}, Iz: 1}}` });
    expect(read(withArea("b*span")).members[0].properties.section.A).toBeCloseTo(0.6, 14);
    expect(refusal(withArea("0.1*span"))).toMatch(/must be an area/);
  });

  test("a word that is both a unit and a parameter is settled by the dimension, or else refused", () => {
    const springs = "[{node: B, stiffness: {ux: 5 kN/m}}]";
    expect(read({ parameters: "{m: 20 kg}", springs }).springs[0].stiffness[0]).toBe(5000);
    expect(refusal({ parameters: "{m: 20 kg, k: 5 kN/m}" })).toMatch(/both a unit and a parameter/);
    const { parameters } = read({ parameters: "{m: 20 kg, k: 5 (kN/m), a: (5 kN)/m}" });
    expect([parameters.get("k"), parameters.get("a")]).toEqual([5000, 250]);
  });

  test("random strings of units, numbers and signs give a finite number or a ModelError", () => {
    const pieces =
      "0 1 2.5 1e300 3,5 . , + - * / ^ ( ) ( ) m mm kg N t s deg ² ⁻ % span n pi sqrt tan e _ é 😀".split(
        " ",
      );
    const text = fc
      .array(fc.constantFrom(...pieces, " ", " "), { maxLength: 9 })
      .map((parts) => parts.join(""));
    const property = fc.property(text, (typed) => {
      for (const changes of [
        at(typed),
        { units: `{length: "${typed}"}` },
        { parameters: `{t: 1, p: "${typed}"}` },
      ]) {
        try {
          const model = read(changes);
          expect([...model.nodes[1].position, ...model.parameters.values()].every(Number.isFinite)).toBe(
            true,
          );
        } catch (error) {
          if (!(error instanceof ModelError)) throw error;
        }
      }
    });
    fc.assert(property, { numRuns: 400 });
  });
});

describe("parameters", () => {
  test("an override reaches the parameters that depend on it", () => {
    for (const span of [1, "1", "100 cm"]) {
      const model = read(at("half"), { parameters: { span } });
      expect([model.parameters.get("half"), model.nodes[1].position[0]]).toEqual([0.5, 0.5]);
      expect(model.warnings).toEqual([]);
    }
  });

  test("an override keeps the dimension in the file", () => {
    expect(refusal(at("span"), { parameters: { span: "1 kg" } })).toMatch(/set for span.*a mass/);
    expect(refusal(at("span*span"), { parameters: { span: 1 } })).toMatch(/an area/);
  });

  test("a bare override is in the model's units, with a warning if the file uses another", () => {
    const model = read(at("span"), { parameters: { slope: 45 } });
    expect(model.parameters.get("slope")).toBe(45);
    expect(model.warnings[0]).toMatch(/If you meant 45 deg/);
  });

  test("an override must be finite and name a parameter", () => {
    expect(refusal(at("span"), { parameters: { spna: 1 } })).toMatch(/Did you mean "span"/);
    expect(refusal(at("span"), { parameters: { span: NaN } })).toMatch(/finite/);
  });

  test("parameters may come in any order, but not in a circle", () => {
    expect(read({ parameters: "{a: 2*b, b: 3}" }).parameters.get("a")).toBe(6);
    expect(refusal({ parameters: "{a: 2*b, b: a}" })).toMatch(/^m:6: [^\n]*a → b → a[^\n]*$/);
  });

  test("an endless chain of parameters and a name that no expression could use are refused", () => {
    const chain = Array.from({ length: 3000 }, (_, i) => `p${i}: p${i + 1}`).join(", ");
    expect(refusal({ parameters: `{${chain}, p3000: 1}` })).toMatch(/Define each before its use/);
    expect(refusal({ parameters: "{wall-thickness: 1}" })).toMatch(/cannot name a parameter/);
  });
});
