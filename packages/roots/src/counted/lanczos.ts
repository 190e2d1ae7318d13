import { KrylovBasis } from "./krylov.js";
import type { ShiftedPencil } from "./problem.js";

/** A Ritz pair has converged when its residual is this share of its value. */
export const TOLERANCE = 1e-8;

/** An approximate eigenvalue, as its offset from the shift. */
export interface Approximation {
  readonly offset: number;
  readonly residual: number;
}

export interface Search {
  /** Offsets below this are of no interest. */
  readonly floor: number;
  /** About how many eigenvalues are wanted. */
  readonly expected: number;
  /** Whether every block is made orthogonal to all before. */
  readonly careful: boolean;
  /** Given the approximations, ascending: how many of the first to take, or the residual that is still too large. */
  judge(found: readonly Approximation[], size: number): { take: number } | { worst: number };
}

/** Block shift-invert Lanczos. Nothing if it is never judged to be done. Vectors are cut to their first `rows` entries. */
export function lanczos(pencil: ShiftedPencil, search: Search, rows: number) {
  const { width } = pencil;
  const mostBlocks = Math.min(
    Math.ceil((5 * search.expected + 120) / width),
    Math.floor(pencil.size / width) - 1,
  );
  const basis = new KrylovBasis(pencil, mostBlocks, search.careful ? 0 : 4);
  if (!basis.start()) return undefined;
  let last = { blocks: 0, worst: Infinity };
  let check = Math.ceil((1.8 * search.expected) / width) + 6;
  for (let blocks = 1; blocks <= mostBlocks; blocks++) {
    if (!basis.extend()) return undefined;
    if (blocks < check && blocks < mostBlocks) continue;
    const found = basis
      .ritz()
      .map((pair) => ({ ...pair, offset: 1 / pair.value }))
      .filter(({ offset }) => offset > search.floor)
      .sort((a, b) => a.offset - b.offset);
    const verdict = search.judge(found, blocks * width);
    if ("take" in verdict)
      return basis.vectors(found.slice(0, verdict.take), rows).map((vector, i) => ({ ...found[i], vector }));
    // Go on for as long as the residual needs at the rate seen so far, which is about a digit a block at best.
    const rate = Math.min(
      Math.max(1.3 * (Math.log10(last.worst / verdict.worst) / (blocks - last.blocks) || 0), 0.3),
      0.9,
    );
    check += Math.min(Math.ceil(Math.log10(verdict.worst / TOLERANCE) / rate), Math.ceil(blocks / 3));
    last = { blocks, worst: verdict.worst };
  }
  return undefined;
}
