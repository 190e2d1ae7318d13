import type { ElementType } from "../element.js";
import { beamChannels, inertiaOf } from "./channels.js";
import { curvature, euler } from "./euler.js";

/** Euler–Bernoulli with the rotary inertia ρI·v′². */
export const rayleigh: ElementType = {
  ...euler,
  name: "rayleigh",
  energies: (member) =>
    beamChannels(member, (plane) => ({
      strain: [curvature(member, plane)],
      kinetic: [[inertiaOf(member, plane.inertia), { [plane.turn]: 1 }]],
    })),
};
