import type { Model, Tensor, Vector } from "@eigenframe/model";
import { massProperties } from "./mass.js";
import { preloadedVibration } from "./vibration.js";

export interface Summary {
  readonly counts: Record<"nodes" | "members" | "springs" | "masses" | "bodies" | "unknowns", number>;
  /** The size of the box that holds the nodes. */
  readonly extent: Vector;
  readonly totalMass: number;
  readonly centreOfMass: Vector | null;
  readonly rigidBodyModes: number;
  readonly mechanisms: number;
  readonly members: readonly { name: string; type: string; length: number; axes: Tensor }[];
}

/** What a user should look at before trusting a model. */
export function summarise(model: Model): Summary {
  const { structure, vibration } = preloadedVibration(model, { preload: null }, undefined);
  const { modes } = vibration.zero;
  const { totalMass, centreOfMass = null } = massProperties(structure);
  const { nodes, members, springs, masses, bodies } = model;
  const [x, y, z] = [0, 1, 2].map((k) => {
    const coordinates = nodes.map(({ position }) => position[k]).sort((a, b) => a - b);
    return coordinates[nodes.length - 1] - coordinates[0];
  });
  return {
    counts: {
      nodes: nodes.length,
      members: members.length,
      springs: springs.length,
      masses: masses.length,
      bodies: bodies.length,
      unknowns: structure.unknowns,
    },
    extent: [x, y, z],
    totalMass,
    centreOfMass,
    rigidBodyModes: modes.filter(({ kind }) => kind === "rigid-body").length,
    mechanisms: modes.filter(({ kind }) => kind === "mechanism").length,
    members: members.map(({ name, element, properties, axes }) => ({
      name,
      type: element.name,
      length: properties.length,
      axes,
    })),
  };
}
