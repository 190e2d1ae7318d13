import type { Channel, Pencil } from "@eigenframe/elements/internal";
import { symmetricEigen } from "@eigenframe/linalg";

/** An eigenvalue below this share of the largest has too few digits to give a direction, and stays in R. */
const LEAST_SHARE = 1e-9;

/** Whether a term is the square of derivatives alone. */
export const isOfSlopes = ({ form, other }: Pencil["external"][number]): boolean =>
  !other && form.every((weight, k) => weight === 0 || k % 3 !== 0);

/** Whether a channel's static energy has the square of a displacement itself, and not only of its derivatives. */
export const onFoundation = ({ external }: Pencil): boolean =>
  external.some((square) => !square.other && !isOfSlopes(square));

/** The freedoms that a rigid motion in one of them moves together. */
const PLANES = [["ux"], ["rx"], ["uy", "rz"], ["uz", "ry"]];

/** By freedom, whether the foundation acts in its plane. One on the axis does not act on the twist about that axis. */
function beddedFreedoms({ external, fields, freedoms }: Pencil): boolean[] {
  const bedded = new Set<string>();
  for (const { form } of external.filter((square) => !square.other && !isOfSlopes(square))) {
    const weights = freedoms.map(() => 0);
    fields.forEach(({ value, offAxis }, f) => {
      weights[value] += form[3 * f];
      if (offAxis) weights[fields[offAxis.twist].value] -= offAxis.arm * form[3 * f];
      if (form[3 * f + 1] !== 0 || form[3 * f + 2] !== 0) bedded.add(freedoms[value]);
    });
    weights.forEach((weight, i) => weight !== 0 && bedded.add(freedoms[i]));
  }
  const inPlanes = PLANES.filter((plane) => plane.some((freedom) => bedded.has(freedom))).flat();
  return freedoms.map((freedom) => bedded.has(freedom) || inPlanes.includes(freedom));
}

/**
 * Rows F with FᵀF the positive part of R(0) in the planes of a foundation. As strains they can be limited in the
 * factorisation, so that the rounding of a stiff foundation hides no soft motion that it leaves free. In other freedoms F
 * is exactly 0, since its rounding there would seem to hold them.
 */
export function foundationStrains(channel: Channel): number[] {
  const bedded = beddedFreedoms(channel.pencil);
  const size = 2 * bedded.length;
  const { remainder } = channel.matrices(0);
  const scales = [...bedded, ...bedded].map((isBedded, i) =>
    isBedded ? Math.sqrt(Math.abs(remainder[i * (size + 1)])) || 1 : 0,
  );
  const scaled = remainder.map((value, k) => {
    const scale = scales[Math.floor(k / size)] * scales[k % size];
    return scale && value / scale;
  });
  const { values, vectors } = symmetricEigen(scaled, size);
  return Array.from(values).flatMap((value, j) =>
    value > LEAST_SHARE * Math.max(values[size - 1], -values[0])
      ? scales.map((scale, i) => Math.sqrt(value) * scale * vectors[j * size + i])
      : [],
  );
}
