// Internal forces as their departure from a straight line between the forces on a sub-element's ends.
import { isTranslation } from "../freedoms.js";
import type { Pencil } from "../pencil.js";
import type { SubElement } from "./sub-element.js";
import { forcesOffLine, sampleSolution } from "./sample.js";

/**
 * Whether a field's force is taken from equilibrium. Shear has more digits so than as a third derivative, or as the small
 * difference between a slope and a rotation.
 */
function isByEquilibrium({ fields, freedoms, strain }: Pencil, f: number): boolean {
  const { order, value } = fields[f];
  return order === 2 || (isTranslation(freedoms[value]) && strain.every(({ form }) => form[3 * f] === 0));
}

/** n displacements, then n such forces, of a solution: the whole of it, and its part in the fixed-interface modes. */
export function stateOffLine(
  { basis }: SubElement,
  { whole, inner }: Record<"whole" | "inner", Float64Array>,
  [strain, external, inertia]: readonly number[],
  position: number,
): number[] {
  const { ends, pencil } = basis;
  if (!(strain || external || inertia) || !whole.some(Boolean)) return new Array<number>(ends).fill(0);
  if (pencil.straight) return [...sampleSolution(basis, whole, [strain, external, inertia], [position])];
  const states = sampleSolution(basis, whole, [0, external, inertia], [position, 0, 1]);
  const elastic = sampleSolution(basis, inner, [strain, 0, 0], [position, 0, 1]);
  // Even in a static shape, the force of an extra freedom lies on no straight line.
  if (pencil.hasExtra) {
    const all = sampleSolution(basis, whole, [strain, 0, 0], [position, 0, 1]);
    for (let k = ends - 1; k < all.length; k += ends) elastic[k] = all[k];
  }
  const force = (k: number) => states[k] + elastic[k];
  const state = Array.from(states.subarray(0, ends), (value, k) =>
    2 * k < ends ? value : force(k) - (1 - position) * force(ends + k) - position * force(2 * ends + k),
  );
  forcesOffLine(basis, whole, [0, external, inertia], position).forEach((offLine, f) => {
    if (isByEquilibrium(pencil, f)) state[ends / 2 + pencil.fields[f].value] = offLine;
  });
  return state;
}

/** What an acceleration of uneven mass adds to a shear that is found from equilibrium. */
export function weightOffLine(
  subElement: SubElement,
  acceleration: readonly number[],
  position: number,
): number[] {
  const { pencil } = subElement.basis;
  const shears = pencil.freedoms.map(() => 0);
  const translation = shears.map((_, i) => acceleration[i]);
  if (!translation.some(Boolean)) return shears;
  const coefficients = subElement.combine([...translation, ...translation], []);
  forcesOffLine(subElement.basis, coefficients, [0, 0, -1], position).forEach((offLine, f) => {
    if (isByEquilibrium(pencil, f)) shears[pencil.fields[f].value] = offLine;
  });
  return shears;
}
