import { builtChannel } from "./builder/built-channel.js";
import type { Channel } from "./channel.js";
import { EulerBeam } from "./closed/euler-beam.js";
import { Rod } from "./closed/rod.js";
import { isUniform, type Pencil, type Square } from "./pencil.js";

/** The coefficient of the square of each derivative of a single field, unless a term mixes two of them. */
function coefficients(squares: readonly Square[]): number[] | undefined {
  const sums = [0, 0, 0];
  for (const { coefficient, form } of squares) {
    if (form.filter((weight) => weight !== 0).length > 1) return undefined;
    for (let d = 0; d < 3; d++) sums[d] += (coefficient as number) * form[d] ** 2;
  }
  return sums;
}

function closedForm(pencil: Pencil): Channel | undefined {
  if (pencil.straight || pencil.fields.length > 1 || !isUniform(pencil)) return undefined;
  const strain = coefficients(pencil.strain);
  const rest = coefficients(pencil.rest);
  const inertia = coefficients(pencil.inertia);
  if (!strain || !rest || !inertia) return undefined;
  if (pencil.fields[0].order === 1) return new Rod(pencil, strain[1], rest, inertia);
  const plain =
    pencil.rest.length === 0 && inertia[1] === 0 && inertia[2] === 0 && pencil.fields[0].value === 0;
  return plain ? new EulerBeam(pencil, strain[2], inertia[0]) : undefined;
}

/** The exact channel of a pencil: a closed form where one fits, and otherwise the builder's. */
export const solvePencil = (pencil: Pencil): Channel => closedForm(pencil) ?? builtChannel(pencil);
