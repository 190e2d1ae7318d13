import { definiteEigen, multiply } from "@eigenframe/linalg";

import { Piece } from "./builder/piece.js";
import { channelMatrices, type Channel } from "./channel.js";

/** With t = λ − σ: D(λ) ≈ D(σ) − t·M(σ) − t²·Σⱼ cⱼcⱼᵀ/(νⱼ − t), which is a linear pencil in disguise. */
export interface InteriorTerms {
  /** νⱼ */
  readonly poles: Float64Array;
  /** cⱼ, as rows. */
  readonly couplings: Float64Array;
}

/** The error allowed in D, relative to λ·M. */
const TOLERANCE = 1e-9;
const MOST_BUBBLES = 200;
const NONE: InteriorTerms = { poles: new Float64Array(0), couplings: new Float64Array(0) };

function resolvedPiece({ pencil }: Channel, top: number): Piece | undefined {
  for (let bubbles = 8; bubbles < MOST_BUBBLES; bubbles = Math.ceil(1.5 * bubbles)) {
    const piece = new Piece(pencil, bubbles);
    if (!piece.stable) return undefined;
    if (piece.truncation(top) < 1e-5) return piece;
  }
  return undefined;
}

/** Greedily picks orthonormal rows that leave less than the tolerance of every snapshot's squared length. */
function greedyBasis(snapshots: Float64Array, width: number): Float64Array {
  const basis: number[] = [];
  while (basis.length < width * width) {
    let [largest, at] = [0, 0];
    for (let row = 0; row < snapshots.length; row += width) {
      let sum = 0;
      for (let j = 0; j < width; j++) sum += snapshots[row + j] ** 2;
      if (sum > largest) [largest, at] = [sum, row];
    }
    if (largest < TOLERANCE) break;
    const first = basis.length;
    for (let j = 0; j < width; j++) basis.push(snapshots[at + j] / Math.sqrt(largest));
    for (let row = 0; row < snapshots.length; row += width) {
      let overlap = 0;
      for (let j = 0; j < width; j++) overlap += snapshots[row + j] * basis[first + j];
      for (let j = 0; j < width; j++) snapshots[row + j] -= overlap * basis[first + j];
    }
  }
  return Float64Array.from(basis);
}

/** Q·diag(d)·Qᵀ */
function project(basis: Float64Array, diagonal: Float64Array): Float64Array {
  const width = diagonal.length;
  const count = basis.length / width;
  const out = new Float64Array(count * count);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < count; b++) {
      for (let j = 0; j < width; j++)
        out[a * count + b] += basis[a * width + j] * diagonal[j] * basis[b * width + j];
    }
  }
  return out;
}

/**
 * The fewest terms that stand in for a channel between `low` and `high`, where it must have no pole:
 * the clamped modes of a polynomial piece, projected on their responses across the range.
 */
export function interiorTerms(
  channel: Channel,
  shift: number,
  low: number,
  high: number,
): InteriorTerms | undefined {
  if (channel.pencil.straight || channel.pencil.inertia.length === 0) return NONE;
  const piece = channel.pieceUpTo?.(high) ?? resolvedPiece(channel, high);
  if (!piece) return undefined;
  const { theta, restCoupling, massCoupling } = piece;
  const [ends, width] = [piece.basis.ends, theta.length];
  // The sum is Σ eeᵀ/(s − tθ′), scaled so that s = ±1.
  const pivots = theta.map((value) => 1 - shift * value);
  const signs = pivots.map(Math.sign);
  const masses = theta.map((value, j) => value / Math.abs(pivots[j]));
  const forces = massCoupling.map((m, k) => {
    const j = Math.floor(k / ends);
    return (m - restCoupling[k] * theta[j]) / (pivots[j] * Math.sqrt(Math.abs(pivots[j])));
  });
  const { mass } = channelMatrices(channel, shift);
  const offsets = [low - shift, (low - shift) / 2, (high - shift) / 2, high - shift];
  const snapshots = new Float64Array(offsets.length * ends * width);
  offsets.forEach((t, s) => {
    for (let i = 0; i < ends; i++) {
      const scale = mass[i * ends + i] > 0 ? t / Math.sqrt(high * mass[i * ends + i]) : 0;
      for (let j = 0; j < width; j++) {
        snapshots[(s * ends + i) * width + j] = (scale * forces[j * ends + i]) / (signs[j] - t * masses[j]);
      }
    }
  });
  const basis = greedyBasis(snapshots, width);
  const count = basis.length / width;
  if (count === 0) return NONE;
  const modes = definiteEigen(project(basis, signs), project(basis, masses), count);
  if (!modes || modes.values.some((pole) => pole > low - shift && pole < high - shift)) return undefined;
  const couplings = multiply(modes.vectors, multiply(basis, forces, count, width, ends), count, count, ends);
  return { poles: modes.values, couplings };
}
