import { Piece } from "./builder/piece.js";
import { samplePiece } from "./builder/sample-piece.js";
import { gaussRule } from "./builder/gauss.js";
import type { Channel } from "./channel.js";
import type { Pencil } from "./pencil.js";
import { valueAt } from "./profile.js";

/** Each end takes its share, by the lever rule, of all the inertia that its own freedoms can carry. */
function lumpedMass({ freedoms, fields, inertia, length }: Pencil): Float64Array {
  const n = freedoms.length;
  const mass = new Float64Array(4 * n * n);
  const { points, weights } = gaussRule(6);
  for (const { coefficient, form } of inertia) {
    const motion = new Array<number>(n).fill(0);
    fields.forEach(({ order, value, slope, sign }, f) => {
      motion[value] = form[3 * f];
      if (order === 2) motion[slope] = sign * form[3 * f + 1];
    });
    for (const end of [0, 1]) {
      const share = weights.reduce(
        (sum, weight, q) =>
          sum + weight * length * valueAt(coefficient, points[q]) * (end ? points[q] : 1 - points[q]),
        0,
      );
      motion.forEach((a, i) =>
        motion.forEach((b, j) => (mass[(end * n + i) * 2 * n + end * n + j] += share * a * b)),
      );
    }
  }
  return mass;
}

/**
 * Its static shapes are the conventional element's: cubic in bending, and linear in stretch and twist. A beam that
 * shears gets its own, cubic and quadratic, since linear ones would lock.
 */
export function conventionalPiece(pencil: Pencil): Piece {
  const shears = pencil.fields.some(
    ({ value }) => pencil.freedoms[value] === "ry" || pencil.freedoms[value] === "rz",
  );
  return new Piece(pencil, shears && !pencil.straight ? 2 : 0);
}

/** The conventional finite element of a pencil. */
export function conventionalChannel(pencil: Pencil, lumped: boolean): Channel {
  const piece = conventionalPiece(pencil);
  const mass = lumped ? lumpedMass(pencil) : piece.mass;
  const square = mass.length;
  return {
    pencil: { ...pencil, straight: true },
    strains: piece.strains,
    clampedCount: () => 0,
    evaluate(out, at, lambda) {
      for (let i = 0; i < square; i++) {
        out[at + i] = piece.rest[i] - lambda * mass[i];
        out[at + square + i] = mass[i];
        if (2 * i < square) out[at + 2 * square + i] = mass[i] + mass[square / 2 + i];
      }
    },
    sample: (lambda, ends, positions) =>
      samplePiece(piece.basis, piece.combine(ends, []), [1, 1, -lambda], positions),
  };
}
