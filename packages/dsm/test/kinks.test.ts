import { parseModel } from "@eigenframe/model";
import { expect, test } from "vitest";
import { modes } from "../src/index.js";

const turned = ([x, y, z]) => {
  const [u, v] = [x * Math.cos(0.7) - y * Math.sin(0.7), x * Math.sin(0.7) + y * Math.cos(0.7)];
  return [u, v * Math.cos(1.1) - z * Math.sin(1.1), v * Math.sin(1.1) + z * Math.cos(1.1)];
};

const frequencies = (model, count) =>
  modes(parseModel(JSON.stringify(model)), { count }).modes.map(({ omega }) => omega);

// Across a kink, however slight, a hinge passes no torque, and each half twists as a rod with one end free. One that counts
// as none leaves a rod with both ends fixed.
test.each([
  [6e-10, [1, 2, 3, 4, 5, 6]],
  [6e-9, [1, 2, 3, 4, 5, 6]],
  [2e-8, [1, 2, 3, 4, 5, 6]],
  [4e-8, [1, 1, 3, 3, 5, 5]],
  [1e-6, [1, 1, 3, 3, 5, 5]],
])("a skew beam whose hinge is kinked by %s twists in %j quarter waves a half", (kink, waves) => {
  const beam = (from, to, releases) => ({ from, to, releases, material: "unit", section: "round" });
  const model = {
    version: 1,
    materials: { unit: { E: 1, G: 1, density: 1 } },
    sections: { round: { A: 1, Iy: 100, Iz: 100, J: 1 } },
    nodes: { A: [0, 0, 0], B: turned([1, kink, 0]), C: turned([2, 0, 0]) },
    members: [beam("A", "B", { to: ["ry", "rz"] }), beam("B", "C", { from: ["ry", "rz"] })],
    supports: { A: "fixed", C: "fixed" },
  };
  expect(frequencies(model, 6)).toEqual(
    waves.map((n) => expect.closeTo((n * Math.PI) / 2 / Math.sqrt(200), 9)),
  );
});

test.each([1e-9, 2e-9, 4e-9, 2e-8])(
  "a hinged triangle with a corner %s out of its plane is as the flat one",
  (rise) => {
    const triangle = (z) => ({
      version: 1,
      materials: { unit: { E: 1, G: 1, density: 1 } },
      sections: { round: { A: 1, Iy: 1e-2, Iz: 1e-2, J: 1e-2 } },
      nodes: { A: [1.5, 0, 0], B: [-0.75, 1.3, 0], C: [-0.75, -1.3, z] },
      members: ["AB", "BC", "CA"].map(([from, to]) => ({
        from,
        to,
        material: "unit",
        section: "round",
        yAxis: [0, 0, 1],
        releases: { from: ["ry", "rz"], to: ["ry"] },
      })),
      supports: { A: "pinned", B: "pinned", C: "pinned" },
      bodies: [{ nodes: ["C", "A"], mass: 1, centre: [1.5, 0, 0], inertia: 5 }],
    });
    expect(frequencies(triangle(rise), 4)).toEqual(
      frequencies(triangle(0), 4).map((omega) => expect.closeTo(omega, 10)),
    );
  },
);
