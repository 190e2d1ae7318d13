// A uniform beam moves as the sum of a symmetric (even) and an antisymmetric (odd) motion about its middle. Neither does
// work on the other, so each is a 2 × 2 matrix on the right end's deflection v and its slope t against ξ = 2x/L − 1.
// `arm`, which is ±L/2, turns an end rotation θ into that slope:
//
//     even: v = (v₁ + v₀)/2, t = arm·(θ₁ − θ₀)/2        odd: v = (v₁ − v₀)/2, t = arm·(θ₁ + θ₀)/2
import { offsetsFor } from "../channel.js";

/** Where a beam's mass and its momenta start in what `evaluate` writes. */
export const { mass: MASS, momenta: MOMENTA } = offsetsFor(2);

/** The entries of the two half matrices. */
export type Halves = [
  evenVv: number,
  evenVt: number,
  evenTt: number,
  oddVv: number,
  oddVt: number,
  oddTt: number,
];

/** The length of a row of a beam's matrix, whose entries are for v₀, θ₀, v₁ and θ₁. */
const ROW = 4;

function writeRow(out: Float64Array, at: number, v0: number, t0: number, v1: number, t1: number): void {
  out[at] = v0;
  out[at + 1] = t0;
  out[at + 2] = v1;
  out[at + 3] = t1;
}

/** B, where `stiffness` is EI/(L/2)³ and shear leaves the share `shearFactor` of the odd stiffness. */
export function beamStrains(stiffness: number, arm: number, shearFactor: number): number[] {
  const even = Math.sqrt(stiffness / 2);
  const odd = Math.sqrt(1.5 * stiffness * shearFactor);
  return [0, -even * arm, 0, even * arm, odd, odd * arm, -odd, odd * arm];
}

/** The whole beam's matrix from those of its halves, times `scale`. */
export function writeHalves(
  out: Float64Array,
  at: number,
  scale: number,
  arm: number,
  evenVv: number,
  evenVt: number,
  evenTt: number,
  oddVv: number,
  oddVt: number,
  oddTt: number,
): void {
  const vv = scale / 2;
  const vt = vv * arm;
  const tt = vt * arm;
  // A near entry is between two freedoms of one end, and a far entry is between the two ends.
  const nearVv = vv * (evenVv + oddVv);
  const farVv = vv * (evenVv - oddVv);
  const nearVt = vt * (evenVt + oddVt);
  const farVt = vt * (evenVt - oddVt);
  const nearTt = tt * (oddTt + evenTt);
  const farTt = tt * (oddTt - evenTt);
  writeRow(out, at, nearVv, -nearVt, farVv, farVt);
  writeRow(out, at + ROW, -nearVt, nearTt, -farVt, farTt);
  writeRow(out, at + 2 * ROW, farVv, -farVt, nearVv, nearVt);
  writeRow(out, at + 3 * ROW, farVt, farTt, nearVt, nearTt);
}

/**
 * The momenta P, from the work of the right half's inertia on v = 1 in even motion and on v = ξ in odd motion, each for
 * a unit deflection and a unit slope. A rigid motion is fixed by its end deflections, so only their rows are needed.
 */
export function writeMomenta(
  out: Float64Array,
  at: number,
  arm: number,
  [evenV, evenT]: number[],
  [oddV, oddT]: number[],
): void {
  out.fill(0, at, at + ROW * ROW);
  writeRow(
    out,
    at,
    (evenV + oddV) / 2,
    (-arm * (evenT + oddT)) / 2,
    (evenV - oddV) / 2,
    (arm * (evenT - oddT)) / 2,
  );
  writeRow(
    out,
    at + 2 * ROW,
    (evenV - oddV) / 2,
    (arm * (oddT - evenT)) / 2,
    (evenV + oddV) / 2,
    (arm * (evenT + oddT)) / 2,
  );
}
