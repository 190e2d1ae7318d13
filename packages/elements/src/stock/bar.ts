import type { ElementType } from "../element.js";
import { planesOf, sideways, stretch } from "./channels.js";

/** Exact in stretch, and a straight rigid link sideways. A cut would be a hinge. */
export const bar: ElementType = {
  name: "bar",
  accepts: ["addedMass", "axialForce", "foundation", "endSection"],
  uncuttable: () => true,
  needs: () => ["A"],
  energies: (member) => [
    stretch(member),
    ...planesOf(member).map((plane) => ({
      freedoms: [plane.v],
      strain: [],
      ...sideways(member, plane),
      straight: true,
    })),
  ],
};
