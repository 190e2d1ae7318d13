import { solvePencil, vibrationPencil } from "@eigenframe/elements";
import type { Attachment, Mass, Spring, Structure } from "@eigenframe/model";
import { Lump, Span, type Component } from "./component.js";

/** A member, spring or mass: where it is attached, and what it adds there. */
export interface Part extends Attachment {
  readonly components: readonly Component[];
}

/** A structure as the eigenproblem D(λ)x = 0. */
export interface Frame {
  readonly structure: Structure;
  /** The members first, in the model's order. Equal members share their components. */
  readonly parts: readonly Part[];
}

function springComponents({ stiffness }: Spring): Lump[] {
  return stiffness.flatMap((k, freedom) => {
    if (k === 0) return [];
    const matrices = k > 0 ? { strains: [-Math.sqrt(k), Math.sqrt(k)] } : { rest: [k, -k, -k, k] };
    return [new Lump([freedom, 6 + freedom], matrices)];
  });
}

function massComponent({ mass, inertia }: Mass): Lump {
  const matrix = new Float64Array(36);
  for (let i = 0; i < 3; i++) {
    matrix[7 * i] = mass[i];
    matrix.set(inertia[i], 21 + 6 * i);
  }
  return new Lump([0, 1, 2, 3, 4, 5], { mass: matrix });
}

/** Free vibration, with λ = ω². */
export function vibrationFrame(structure: Structure): Frame {
  const { members, springs, masses } = structure.model;
  const shared = new Map<object, Span[]>();
  const memberParts = members.map((member, index): Part => {
    const kind = structure.kindOf(member);
    let components = shared.get(kind);
    if (!components) {
      components = kind.energies.map(
        (energy) => new Span(solvePencil(vibrationPencil(energy, member.properties.length))),
      );
      shared.set(kind, components);
    }
    return { ...structure.member(index), components };
  });
  const parts = [
    ...memberParts,
    ...springs.map((spring, i) => ({ ...structure.spring(i), components: springComponents(spring) })),
    ...masses.map((mass, i) => ({ ...structure.mass(i), components: [massComponent(mass)] })),
  ];
  return { structure, parts };
}

/** The distinct channels of a frame. */
export function spansOf({ parts }: Frame): Span[] {
  const spans = new Set<Span>();
  for (const { components } of parts) {
    for (const component of components) if (component instanceof Span) spans.add(component);
  }
  return [...spans];
}
