import { symmetricEigen } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import { interleave, product } from "../../complex/numbers.js";
import { Dashpots } from "../../harmonic/dashpots.js";
import type { Dynamics } from "../../harmonic/dynamics.js";

/** Eigenvalues below this share of the largest have lost digits to it, and are computed again without it. */
const GRADED = 1e-3;
/** The error of a zero mode, beside its length. */
const VECTOR_ERROR = 1e-14;
/** The neglected terms are bounded by this many times their estimate. */
const SAFETY = 10;
/** Iteration cannot be relied on to find a root that rounding moves by more than this, relatively. */
const UNRESOLVED = 1e-5;

/** A rigid motion or mechanism φ, of unit mass, that dashpots resist. */
export interface FreeDecay {
  /** φᵀCφ, at which it would decay if nothing deformed. */
  readonly rate: number;
  /** √c times the speed of each dashpot. */
  readonly speeds: Float64Array;
}

/** An orthonormal basis for the `count` main directions of some vectors. */
function mainDirections(vectors: Float64Array[], count: number): Float64Array[] {
  const directions = orthogonalCombinations(vectors, count);
  directions.forEach(Vectors.normalise);
  return directions;
}

/** The `count` longest of the orthogonal vectors that a rotation of some vectors gives: a singular value decomposition. */
function orthogonalCombinations(vectors: Float64Array[], count: number): Float64Array[] {
  if (count <= 0 || vectors.length === 0) return [];
  const eigen = symmetricEigen(Vectors.crossProducts(vectors, vectors), vectors.length);
  const rotated = Vectors.combine(eigen.vectors, vectors).reverse();
  const sure = eigen.values.filter((value) => value >= GRADED * eigen.values[vectors.length - 1]).length || 1;
  return [
    ...rotated.slice(0, Math.min(sure, count)),
    ...orthogonalCombinations(rotated.slice(sure), count - sure),
  ];
}

/** The eigenpairs of ΦᵀCΦ that are not zero, where Φ holds the zero modes and massless motions yield freely. */
export function freeDecaysOf({
  dashpots,
  problem: { free, zeroModes },
  idle,
  zeroRoots,
}: Dynamics): FreeDecay[] {
  const yielding = free.massless.length - idle.length;
  const count = 2 * zeroModes.length + yielding - zeroRoots;
  if (count <= 0) return [];
  const reliefs = mainDirections(
    free.massless.map((x) => dashpots.weightedSpeeds(x)),
    yielding,
  );
  const speeds = zeroModes.map(({ vector }) => dashpots.weightedSpeeds(vector));
  for (const each of speeds)
    for (const relief of reliefs) Vectors.addScaled(each, -Vectors.dot(relief, each), relief);
  return orthogonalCombinations(speeds, count)
    .map((each) => ({ rate: Vectors.dot(each, each), speeds: each }))
    .filter(({ rate }) => rate > 0);
}

/**
 * For each free decay, how far the true root may be from −rate, relatively. The structure yields to the dashpots'
 * forces f by fᵀK⁻¹f, and to inertia by (rate/ω)², where ω is its `lowest` frequency. A rate is `final` if
 * rounding is large and outweighs both.
 */
export function errorsOfRates(dynamics: Dynamics, decays: readonly FreeDecay[], lowest: number) {
  if (decays.length === 0) return [];
  const system = dynamics.upTo(0);
  if (system.hasFeedback) return decays.map(() => ({ error: Infinity, final: false }));
  system.moveTo([0, 0]);
  system.factorise(dynamics.stiffnessLimit(lowest));
  const dashpots = new Dashpots(system.subdivision);
  const longest = dynamics.problem.zeroModes.reduce(
    (most, { vector }) => Math.max(most, Vectors.dot(vector, vector)),
    0,
  );
  return decays.map(({ rate, speeds }) => {
    const forces = interleave(dashpots.forces(speeds));
    const yielded = Math.hypot(...product(forces, system.solve(forces.slice())));
    const rounding = VECTOR_ERROR * (1 + Math.sqrt((dashpots.total * longest) / rate));
    const neglected = yielded + (rate / lowest) ** 2;
    return { error: SAFETY * (neglected + rounding), final: rounding > Math.max(neglected, UNRESOLVED) };
  });
}
