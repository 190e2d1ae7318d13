import type { ElementType, MemberProperties } from "../element.js";
import type { Term } from "../energy.js";
import { ALL_OPTIONS, along, beamChannels, type Plane } from "./channels.js";

export const curvature = (member: MemberProperties, plane: Plane): Term => [
  along(member, (section) => member.material.E * section[plane.inertia]),
  plane.curvature,
];

/** Euler–Bernoulli: EI·v″² and m·v². */
export const euler: ElementType = {
  name: "euler",
  accepts: ALL_OPTIONS,
  needs: (dimensions) => (dimensions === 2 ? ["A", "Iz"] : ["A", "Iz", "Iy", "J", "G"]),
  energies: (member) =>
    beamChannels(member, (plane) => ({ strain: [curvature(member, plane)], kinetic: [] })),
};
