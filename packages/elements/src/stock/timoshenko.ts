import type { ElementType } from "../element.js";
import { ALL_OPTIONS, along, beamChannels, inertiaOf } from "./channels.js";

/** Sections turn by ψ of their own: EI·ψ′² + G·As·(v′ − ψ)², and m·v² + ρI·ψ². */
export const timoshenko: ElementType = {
  name: "timoshenko",
  accepts: ALL_OPTIONS,
  needs: (dimensions) =>
    dimensions === 2 ? ["A", "Iz", "Asy", "G"] : ["A", "Iz", "Iy", "J", "Asy", "Asz", "G"],
  energies: (member) =>
    beamChannels(member, ({ v, turn, sign, inertia, shearArea }) => ({
      strain: [
        [along(member, (section) => member.material.E * section[inertia]), { [`${turn}'`]: 1 }],
        [along(member, (section) => member.material.G * section[shearArea]), { [`${v}'`]: 1, [turn]: -sign }],
      ],
      kinetic: [[inertiaOf(member, inertia), { [turn]: 1 }]],
    })),
};
