import type { ElementType, MemberProperties } from "./element.js";
import type { Energy } from "./energy.js";

const PLANES = [
  { deflection: "uy", rotation: "rz", inertia: "Iz" },
  { deflection: "uz", rotation: "ry", inertia: "Iy" },
] as const;

const planesOf = (member: MemberProperties) => PLANES.slice(0, member.dimensions - 1);

const lineMass = ({ material, section, addedMass }: MemberProperties) =>
  material.density * section.A + addedMass;

function stretch(member: MemberProperties): Energy {
  return {
    freedoms: ["ux"],
    strain: [[member.material.E * member.section.A, { "ux'": 1 }]],
    kinetic: [[lineMass(member), { ux: 1 }]],
  };
}

function twist({ material, section }: MemberProperties): Energy {
  return {
    freedoms: ["rx"],
    strain: [[material.G * section.J, { "rx'": 1 }]],
    kinetic: [[material.density * section.Ip, { rx: 1 }]],
  };
}

const euler: ElementType = {
  name: "euler",
  accepts: ["addedMass"],
  needs: (dimensions) => (dimensions === 2 ? ["A", "Iz"] : ["A", "Iz", "Iy", "J", "G"]),
  energies: (member) => [
    stretch(member),
    ...(member.dimensions === 3 ? [twist(member)] : []),
    ...planesOf(member).map(({ deflection, rotation, inertia }): Energy => ({
      freedoms: [deflection, rotation],
      strain: [[member.material.E * member.section[inertia], { [`${deflection}''`]: 1 }]],
      kinetic: [[lineMass(member), { [deflection]: 1 }]],
    })),
  ],
};

const bar: ElementType = {
  name: "bar",
  accepts: ["addedMass"],
  needs: () => ["A"],
  energies: (member) => [
    stretch(member),
    ...planesOf(member).map(({ deflection }): Energy => ({
      freedoms: [deflection],
      strain: [],
      kinetic: [[lineMass(member), { [deflection]: 1 }]],
      straight: true,
    })),
  ],
};

/** The element types that every model can use. */
export const stockElements: readonly ElementType[] = [euler, bar];
