import type { ElementType } from "@eigenframe/elements";
import { ModelError, parseModel, type ParseOptions } from "../src/index.js";

const PLANE = {
  version: "1",
  materials: "{steel: {E: 200e9, nu: 0.3, density: 7800}}",
  sections: "{rod: {shape: circle, diameter: 0.05}}",
  nodes: "{A: [0, 0], B: [1, 0]}",
  members: "[{from: A, to: B, material: steel, section: rod}]",
};

export const SPACE = { nodes: "{A: [0, 0, 0], B: [1, 0, 0]}" };

export type Changes = Record<string, string>;

/** A one-member model with a top-level key on each line: 1 to 5 are as above, and new keys follow. */
export const sample = (changes: Changes = {}) =>
  Object.entries({ ...PLANE, ...changes })
    .map(([key, value]) => `${key}: ${value}\n`)
    .join("");

export const member = (keys: string) => ({
  members: `[{from: A, to: B, material: steel, section: rod, ${keys}}]`,
});
export const section = (keys: string) => ({ sections: `{rod: {${keys}}}` });
export const material = (keys: string) => ({ materials: `{steel: {${keys}}}` });

/** Takes every option and needs every property. */
export const everything: ElementType = {
  name: "everything",
  accepts: ["addedMass", "axialForce", "foundation", "endSection", "massOffset", "voltage"],
  needs: () => ["A", "Iy", "Iz", "J", "Asy", "Asz", "G"],
  energies: () => [],
};

export const read = (changes: Changes | string, options: ParseOptions = {}) =>
  parseModel(typeof changes === "string" ? changes : sample(changes), {
    file: "m",
    elements: [everything],
    ...options,
  });

export function errorOf(changes: Changes | string, options?: ParseOptions): ModelError {
  try {
    read(changes, options);
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
  throw new Error("The model was accepted.");
}

export const refusal = (changes: Changes | string, options?: ParseOptions) =>
  errorOf(changes, options).message;

export const relativeError = (found: number, expected: number) => Math.abs(found / expected - 1);
