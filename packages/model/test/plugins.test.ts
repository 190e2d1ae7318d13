import type { ElementType } from "@eigenframe/elements";
import { describe, expect, test } from "vitest";
import { type Changes, member, read, refusal } from "./samples.js";

const layered: ElementType = {
  name: "layered",
  accepts: [],
  needs: () => ["A"],
  keys: {
    layer: {
      keys: {
        thickness: { unit: "m", range: "positive" },
        E: { unit: "GPa", range: "positive", default: 60 },
        d31: { unit: "m/V", optional: true },
      },
    },
    electrodes: {
      oneOf: [
        { choices: ["shorted", "open"], default: "shorted" },
        { keys: { sensor: { reference: "freedom" }, kp: { unit: "V/m", default: 0 } } },
      ],
    },
    gap: { oneOf: [{ choices: ["none"] }, { unit: "m" }], optional: true },
  },
  check: ({ length }) => (length > 5000 ? "The layer is too long. Cut it." : undefined),
  energies: () => [],
};

const elements = [layered];
const LAYER = "type: layered, layer: {thickness: 1 mm}";
const optionsOf = (keys: string, more: Changes = {}) =>
  read({ ...member(keys), ...more }, { elements }).members[0].properties.options;

describe("an element's own keys", () => {
  test("take units, expressions and defaults, in the model's units", () => {
    const keys = "type: layered, layer: {thickness: 2*t, d31: -175 pC/N}";
    expect(optionsOf(keys, { units: "{length: mm}", parameters: "{t: 1 cm}" })).toEqual({
      layer: { thickness: 20, E: expect.closeTo(60000, 8), d31: expect.closeTo(-175e-9, 20) },
      electrodes: "shorted",
    });
  });

  test("may be a word, a group or a node's freedom", () => {
    expect(optionsOf(`${LAYER}, Electrodes: Open, gap: None`)).toMatchObject({
      electrodes: "open",
      gap: "none",
    });
    expect(optionsOf(`${LAYER}, electrodes: {sensor: B.uy, kp: 2 kV/mm}, gap: 5 cm`)).toMatchObject({
      electrodes: { sensor: { node: 1, freedom: "uy" }, kp: 2e6 },
      gap: 0.05,
    });
  });

  test.each([
    ["type: layered", /lacks "layer"/],
    ["layer: {thickness: 1}", /goes with "type: layered"/],
    ["type: layered, layer: {thicknes: 1}", /Did you mean "thickness"\?$/],
    ["type: layered, layer: {thickness: 1 kg}", /layer.thickness is "1 kg".*must be a length/],
    ["type: layered, layer: {thickness: 0}", /must be positive/],
    [`${LAYER}, electrodes: opne`, /Did you mean "open"/],
    [`${LAYER}, electrodes: {kp: 1}`, /lacks "sensor"/],
    [`${LAYER}, electrodes: {sensor: Q.uy}`, /no node "Q"/],
    [`${LAYER}, electrodes: {sensor: B.uz}`, /no meaning in a plane/],
    [`${LAYER}, electrodes: {sensor: B}`, /tip.uy/],
  ])("{%s} is refused", (keys, message) => {
    expect(refusal(member(keys), { elements })).toMatch(/^m:5: /);
    expect(refusal(member(keys), { elements })).toMatch(message);
  });

  test("the element's own check speaks at the member's line", () => {
    const changes = { ...member(LAYER), nodes: "{A: [0, 0], B: [6000, 0]}" };
    expect(refusal(changes, { elements })).toBe("m:5: The layer is too long. Cut it.");
  });
});

test.each([
  ["no object", null, /not an object/],
  ["no name", { ...layered, name: "" }, /no name/],
  ["a stock element's name", { ...layered, name: "Euler" }, /has that name/],
  ["no energies", { ...layered, energies: undefined }, /"energies" is not a function/],
  ["an unknown option", { ...layered, accepts: ["addedmas"] }, /Did you mean "addedMass"/],
  ["an unknown need", { ...layered, needs: () => ["Ix"] }, /needs\(2\) cannot hold "Ix"/],
  ["a built-in key", { ...layered, keys: { section: { unit: "m" } } }, /already has the key "section"/],
  ["an unknown unit", { ...layered, keys: { gap: { unit: "furlong" } } }, /not a unit/],
  [
    "a misspelt field",
    { ...layered, keys: { gap: { unit: "m", optionl: true } } },
    /Did you mean "optional"/,
  ],
  [
    "a default out of range",
    { ...layered, keys: { gap: { unit: "m", range: "positive", default: 0 } } },
    /default/,
  ],
])("a plug-in with %s is refused", (_, plugin, message) => {
  expect(refusal({}, { elements: [plugin as ElementType] })).toMatch(message);
});
