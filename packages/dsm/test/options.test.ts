import { parseModel } from "@eigenframe/model";
import { expect, test } from "vitest";
import { buckle, count, dampedModes, modes, RequestError, response } from "../src/index.js";

const model = parseModel(`
version: 1
units: { length: mm, force: N }
materials: { steel: { E: 210 GPa, density: 7850 kg/m^3 } }
sections: { rod: { shape: circle, diameter: 40 } }
nodes: { A: [0, 0], B: [2000, 0] }
members: [{ from: A, to: B, material: steel, section: rod }]
supports: { A: fixed }
loads: { push: [{ node: B, fx: -100 }], shake: [{ node: B, fy: 1 }] }
preload: push
`);

const analyses = [
  ["modes", modes, {}],
  ["dampedModes", dampedModes, { count: 1 }],
  ["count", count, { below: 100 }],
  ["buckle", buckle, { load: "shake" }],
  ["response", response, { load: "shake", at: ["B.uy"], frequencies: [1] }],
];

test.each(analyses)("%s ends in the fields that all results share", (_, analysis, options) => {
  const result = analysis(model, options);
  expect(Object.keys(result).slice(-4)).toEqual(["preload", "units", "warnings", "timing"]);
  expect(result).toMatchObject({ preload: "push", units: { length: "mm", force: "N", mass: "t" } });
  expect(analysis(model, { ...options, preload: null }).preload).toBeNull();
});

test.each(analyses)("%s refuses an option that it does not know", (_, analysis, options) => {
  const run = () => analysis(model, { ...options, prelaod: "push" });
  expect(run).toThrow(RequestError);
  expect(run).toThrow('no option "prelaod". Did you mean "preload"?');
});

test.each([
  ["below", count, {}],
  ["load", buckle, {}],
  ["at", response, { load: "shake", frequencies: [1] }],
  ["frequencies", response, { load: "shake", at: ["B.uy"] }],
])('a missing "%s" is asked for', (name, analysis, options) => {
  expect(() => analysis(model, options)).toThrow(`needs the option "${name}"`);
});

test("options that are no object are asked for", () => {
  expect(() => count(model)).toThrow("Give the options as an object, with any of: below");
  expect(() => modes(model, 5)).toThrow(RequestError);
});
