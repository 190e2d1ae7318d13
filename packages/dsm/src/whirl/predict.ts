// All the finite roots of a small quadratic problem K + sC + s²M, seen from a real shift σ on the scale of those wanted.
import { ComplexLu, definiteEigen, DenseLdl } from "@eigenframe/linalg";
import { Dense, Vectors } from "@eigenframe/linalg/internal";
import { ComplexRoots } from "@eigenframe/roots/internal";
import { over, type Complex } from "../complex/numbers.js";

/** A root beyond this times the shift is the rounding of an infinite one, which each freedom with no mass has. */
export const INFINITE = 1e6;

export function sumOf(...terms: (readonly [factor: number, matrix: Float64Array])[]): Float64Array {
  const sum = new Float64Array(terms[0][1].length);
  for (const [factor, matrix] of terms) Vectors.addScaled(sum, factor, matrix);
  return sum;
}

/** Of complex matrices. With Q = K + σC + σ²M, μ = σ/(s − σ) is an eigenvalue of [0, I; −Q⁻¹σ²M, −Q⁻¹σ(C + 2σM)]. */
export function dampedRoots([k, c, m]: readonly Float64Array[], n: number, shift: number): Complex[] {
  const lu = new ComplexLu(sumOf([1, k], [shift, c], [shift ** 2, m]), n);
  const companion = new Float64Array(8 * n * n);
  [sumOf([-(shift ** 2), m]), sumOf([-shift, c], [-2 * shift ** 2, m])].forEach((block, side) => {
    lu.solve(block, n);
    for (let i = 0; i < n; i++)
      companion.set(block.subarray(2 * i * n, 2 * (i + 1) * n), 2 * (2 * n * (n + i) + side * n));
  });
  for (let i = 0; i < n; i++) companion[2 * (2 * n * i + n + i)] = 1;
  return ComplexRoots.eigenvalues(companion, 2 * n)
    .filter((mu) => INFINITE * Math.hypot(...mu) > 1)
    .map((mu) => over([shift * (mu[0] + 1), shift * mu[1]], mu));
}

/** A mode is known well enough to need no iteration while its 1/ω² is above this share of the largest, and as far from the others. */
const RESOLVED = 1e-4;

/** A complex matrix's block as a real one: each complex coordinate is two real ones. A range is its start and its length. */
function doubled(
  n: number,
  re: Float64Array,
  im: Float64Array | undefined,
  [top, rows]: number[],
  [left, columns]: number[],
) {
  const block = new Float64Array(4 * rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0, from = (top + i) * n + left, to = 4 * i * columns; j < columns; j++, from++, to += 2) {
      block[to] = block[to + 2 * columns + 1] = re[from];
      if (im) block[to + 2 * columns] = -(block[to + 1] = im[from]);
    }
  }
  return block;
}

/**
 * The roots ω of K − ω²(M − iG), for real matrices, where K is zero on the first `free` coordinates and positive on the
 * rest. The free ones are condensed out, and give a zero for each positive eigenvalue of their own M − iG. `modeOf` gives
 * the vector of a root by its place, unless rounding may have mixed it with others.
 */
export function synchronousSpectrum(
  [k, g, m]: readonly Float64Array[],
  n: number,
  shift: number,
  free: number,
) {
  const [loose, held] = [
    [0, free],
    [free, n - free],
  ];
  const [few, many] = [2 * free, 2 * (n - free)];
  const [inertia, following] = [doubled(n, m, g, held, held), doubled(n, m, g, loose, held)];
  let zeros = 0;
  if (free > 0) {
    const [ldl, coupling] = [new DenseLdl(doubled(n, m, g, loose, loose), few), following.slice()];
    zeros = free - ldl.negative / 2;
    if (many > 0) ldl.solve(following, many);
    if (many > 0)
      Vectors.addScaled(inertia, -1, Dense.multiplyTransposed(coupling, following, few, many, many));
  }
  const eigen =
    many > 0
      ? definiteEigen(inertia, doubled(n, k, undefined, held, held), many)
      : { values: inertia, vectors: inertia };
  if (!eigen) return undefined;
  // One of each pair of eigenvalues, from the largest down.
  const values = Array.from(eigen.values.filter((_, i) => i % 2 === 1)).reverse();
  const finite = values.filter((mu) => mu * (INFINITE * shift) ** 2 > 1);
  const modeOf = (place: number): Float64Array | undefined => {
    const i = place - zeros;
    const gap = Math.min(
      (values[i - 1] ?? Infinity) - values[i],
      values[i] - Math.max(values[i + 1] ?? 0, 0),
    );
    if (!(gap > RESOLVED * Math.max(values[0], -values[values.length - 1]))) return undefined;
    const [mode, own] = [
      new Float64Array(2 * n),
      eigen.vectors.subarray((many - 1 - 2 * i) * many, (many - 2 * i) * many),
    ];
    mode.set(own, few);
    if (free > 0) Vectors.addScaled(mode.subarray(0, few), -1, Dense.multiply(following, own, few, many, 1));
    // The blocks are those of the conjugate matrix.
    for (let at = 1; at < mode.length; at += 2) mode[at] = -mode[at];
    Vectors.normalise(mode);
    return mode;
  };
  return {
    frequencies: [...new Array<number>(zeros).fill(0), ...finite.map((mu) => 1 / Math.sqrt(mu))],
    modeOf,
  };
}
