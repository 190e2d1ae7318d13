import { parseModel } from "@eigenframe/model";
import { expect, test } from "vitest";
import { modes, RequestError } from "../src/index.js";

test("a web of taut wires is refused at once, where it would take minutes", () => {
  const spokes = Array.from({ length: 8 }, (_, i) => [`S${i}`, [200 * Math.cos(i), 200 * Math.sin(i), 0]]);
  const wire = (from, to) => ({ from, to, material: "steel", section: "wire", axialForce: 15e3 });
  const model = parseModel(
    JSON.stringify({
      version: 1,
      materials: { steel: { E: 2e11, nu: 0.3, density: 8000 } },
      sections: { wire: { shape: "circle", diameter: 0.014 } },
      nodes: { hub: [0, 0, 0], ...Object.fromEntries(spokes) },
      members: spokes.flatMap(([name], i) => [wire("hub", name), wire(name, `S${(i + 1) % 8}`)]),
      supports: Object.fromEntries(spokes.map(([name]) => [name, "pinned"])),
    }),
  );
  expect(() => modes(model)).toThrow(RequestError);
  expect(() => modes(model)).toThrow("Use dsm");
});
