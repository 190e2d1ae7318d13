import { builtChannel } from "./builder/built-channel.js";
import { block, Piece } from "./builder/piece.js";
import { conventionalPiece } from "./conventional.js";
import type { Coefficient, Energy } from "./energy.js";
import { madeFrom } from "./profile.js";
import { breaksIn, isUniform, partOf, valueAt, vibrationPencil, type Pencil } from "./pencil.js";

/**
 * A piece of a channel with its inside kept: matrices on its end freedoms and then its clamped modes, of which
 * the stiffness is BᵀB on the ends plus `rest`.
 */
export interface LoadedPiece {
  readonly length: number;
  readonly ends: number;
  readonly size: number;
  readonly strains: ArrayLike<number>;
  readonly rest: Float64Array;
  readonly mass: Float64Array;
  /** The stiffness that each of some further axial forces adds; nothing where it adds none. */
  readonly geometric: readonly (Float64Array | undefined)[];
}

/** Exact to rounding up to a λ, in pieces that have no pole there or in one that may; or conventional elements. */
export type Spacing = { readonly reach: number; readonly whole: boolean } | { readonly divisions: number };

const MOST_PIECES = 4096;

function keep(piece: Piece, inside: boolean, forces: readonly Pencil[]): LoadedPiece {
  const { pencil, ends } = piece.basis;
  const all = ends + piece.theta.length;
  const size = inside ? all : ends;
  const matrixOf = (squares: Pencil["rest"]) => block(piece.between(squares), all, 0, size, 0, size);
  const [rest, mass] = [matrixOf(pencil.rest), matrixOf(pencil.inertia)];
  for (let i = ends; i < size; i++) {
    rest.fill(0, i * size + ends, (i + 1) * size)[i * size + i] = 1;
    mass.fill(0, i * size + ends, (i + 1) * size)[i * size + i] = piece.theta[i - ends];
  }
  const geometric = forces.map((force) => (force.rest.length > 0 ? matrixOf(force.rest) : undefined));
  return { length: pencil.length, ends, size, strains: piece.strains, rest, mass, geometric };
}

/** One piece of as high a degree as it takes. */
function wholePiece(pencil: Pencil, extremes: readonly Pencil[], reach: number): Piece | undefined {
  for (let bubbles = 16; bubbles < 300; bubbles = Math.ceil(1.4 * bubbles)) {
    const piece = new Piece(pencil, bubbles);
    if (!piece.stable) return undefined;
    const others = extremes.map((extreme) => new Piece(extreme, bubbles)).filter(({ stable }) => stable);
    if ([piece, ...others].every((each) => each.truncation(reach) < 1e-7)) return piece;
  }
  return undefined;
}

/**
 * The pieces of a channel under the axial force `base` + Σ factor·force, for factors anywhere between some extreme
 * sets of them. Nothing if that is too many wavelengths.
 */
export function loadedPieces(
  energy: Energy,
  length: number,
  loads: { base: Coefficient; forces: readonly Coefficient[]; extremes: readonly (readonly number[])[] },
  spacing: Spacing,
): LoadedPiece[] | undefined {
  const { base, forces } = loads;
  const pencil = vibrationPencil(energy, length, base);
  const added = forces.map((force) => vibrationPencil({ ...energy, ground: [] }, length, force));
  const loaded = added.some(({ rest }) => rest.length > 0);
  const extremes = (loaded ? loads.extremes : []).map((factors) => {
    const total = (position: number) =>
      forces.reduce(
        (sum: number, force, i) => sum + factors[i] * valueAt(force, position),
        valueAt(base, position),
      );
    return vibrationPencil(
      energy,
      length,
      [base, ...forces].every((force) => typeof force === "number")
        ? total(0)
        : madeFrom([base, ...forces], total),
    );
  });
  const uniform = [pencil, ...added].every(isUniform);
  const narrowed = (pencils: readonly Pencil[], from: number, to: number) =>
    pencils.map((each) => partOf(each, from, to));
  if (pencil.straight || "divisions" in spacing) {
    const count = pencil.straight || !("divisions" in spacing) ? 1 : spacing.divisions;
    const element = (i: number) =>
      keep(
        conventionalPiece(partOf(pencil, i / count, (i + 1) / count)),
        false,
        narrowed(added, i / count, (i + 1) / count),
      );
    const same = uniform ? element(0) : undefined;
    return Array.from({ length: count }, (_, i) => same ?? element(i));
  }
  if (spacing.whole) {
    if ([pencil, ...added].some((each) => breaksIn(each).length > 0)) return undefined;
    const piece = wholePiece(pencil, extremes, spacing.reach);
    return piece && [keep(piece, true, added)];
  }
  const halve = (from: number, to: number): LoadedPiece[] | undefined => {
    const pieces = narrowed([pencil, ...extremes], from, to).map((each) =>
      builtChannel(each).pieceUpTo?.(spacing.reach),
    );
    if (pieces[0] && pieces.every(Boolean)) return [keep(pieces[0], true, narrowed(added, from, to))];
    const [place = 0.5] = narrowed([pencil, ...extremes], from, to).flatMap(breaksIn);
    const middle = from + place * (to - from);
    const left = place !== 0.5 || (to - from) * MOST_PIECES > 1 ? halve(from, middle) : undefined;
    const right = uniform ? left : left && halve(middle, to);
    return left && right && [...left, ...right];
  };
  return halve(0, 1);
}
