import type { ElementType } from "@eigenframe/elements";

/** A rod in a plane model, which soil holds along its length: EA·u″ − k·u = ρA·ü. */
const pile: ElementType<{ soil: number }> = {
  name: "pile",
  accepts: [],
  keys: { soil: { unit: "Pa", range: "non-negative" } },
  needs: () => ["A"],
  uncuttable: () => true,
  energies: ({ material: { E, density }, section: { A }, options: { soil } }) => [
    {
      freedoms: ["ux"],
      strain: [[E * A, { "ux'": 1 }]],
      kinetic: [[density * A, { ux: 1 }]],
      ground: [[soil, { ux: 1 }]],
    },
    { freedoms: ["uy"], strain: [], kinetic: [[density * A, { uy: 1 }]], straight: true },
  ],
};

export default pile;
