import type { Form, Quantity } from "@eigenframe/elements";
import { integralOf, type Pencil } from "@eigenframe/elements/internal";
import { RequestError } from "@eigenframe/modal";
import type { Structure } from "@eigenframe/model/internal";
import type { Loading } from "./loads.js";

/** A term c·(f − f₀)² of strain energy puts c·f₀·∫f dx on the ends of any length of a uniform member. */
export function thermalForces(
  structure: Structure,
  { heat }: Loading,
  index: number,
  { freedoms }: Pencil,
): number[] {
  const member = structure.model.members[index];
  const forces = new Array<number>(2 * freedoms.length).fill(0);
  const energy = structure.kindOf(member).energies.find((each) => each.freedoms[0] === freedoms[0]);
  for (const { strain, gradientY, gradientZ } of heat.get(index) ?? []) {
    const free: Form = {
      "ux'": strain,
      "uy''": -gradientY,
      "rz'": -gradientY,
      "uz''": -gradientZ,
      "ry'": gradientZ,
    };
    for (const [rigidity, form] of energy?.strain ?? []) {
      const initial = Object.entries(form).reduce(
        (sum, [key, weight]) => sum + weight * (free[key as Quantity] ?? 0),
        0,
      );
      if (initial === 0) continue;
      if (
        typeof rigidity !== "number" ||
        energy?.spanning?.length ||
        Object.keys(form).some((key) => !key.endsWith("'"))
      ) {
        throw new RequestError(
          `Member "${member.name}" takes no thermal load, since its stiffness is not that of a uniform beam. Use uniform members there.`,
        );
      }
      integralOf(form, freedoms).forEach((weight, j) => (forces[j] += rigidity * initial * weight));
    }
  }
  return forces;
}
