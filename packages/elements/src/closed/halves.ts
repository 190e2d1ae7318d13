// A uniform beam moves as the sum of an even and an odd motion about its middle. Each is described by the right
// half, with the deflection v and the slope t against ξ = 2x/L − 1; `arm` turns an end rotation into that slope.

/** B, where `stiffness` is EI/(L/2)³ and shear leaves the share `shearFactor` of the odd stiffness. */
export function beamStrains(stiffness: number, arm: number, shearFactor: number): number[] {
  const even = Math.sqrt(stiffness / 2);
  const odd = Math.sqrt(1.5 * stiffness * shearFactor);
  return [0, -even * arm, 0, even * arm, odd, odd * arm, -odd, odd * arm];
}

/** The whole beam's matrix from the entries vv, vt and tt of its even half, then of its odd half. */
export function writeHalves(
  out: Float64Array,
  at: number,
  scale: number,
  arm: number,
  halves: ArrayLike<number>,
): void {
  const vv = scale / 2;
  const vt = vv * arm;
  const tt = vt * arm;
  out[at] = out[at + 10] = vv * (halves[0] + halves[3]);
  out[at + 2] = out[at + 8] = vv * (halves[0] - halves[3]);
  out[at + 5] = out[at + 15] = tt * (halves[5] + halves[2]);
  out[at + 7] = out[at + 13] = tt * (halves[5] - halves[2]);
  out[at + 11] = out[at + 14] = vt * (halves[1] + halves[4]);
  out[at + 1] = out[at + 4] = -out[at + 11];
  out[at + 3] = out[at + 12] = vt * (halves[1] - halves[4]);
  out[at + 6] = out[at + 9] = -out[at + 3];
}
