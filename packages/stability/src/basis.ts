import type { ModeSolver } from "@eigenframe/dsm/internal";
import { Dense } from "@eigenframe/linalg/internal";
import { RequestError } from "@eigenframe/modal";
import { ModesRequest, type Eigenproblem, type Subdivision } from "@eigenframe/modal/internal";
import { placeSubElements, type Loads, type Placed } from "./sub-elements.js";

/** The lowest modes, with the stiffness of the steady and of the pulsating load between them. */
export interface ReducedBasis {
  readonly lambdas: readonly number[];
  readonly geometric: readonly Float64Array[];
  /** Whether the model has no further mode. */
  readonly complete: boolean;
}

/** Such a basis in common unknowns. */
export interface LoadedBasis extends ReducedBasis {
  readonly problem: Eigenproblem;
  /** The assembly in sub-elements, and the modes in its unknowns. */
  readonly subdivision: Subdivision;
  readonly vectors: readonly Float64Array[];
}

const MOST_MODES = 400;
/** Modes above the range, which take part in the motion without resonating. */
const SPARE_MODES = 8;

/** Frequencies this close, relatively, are all in the basis or all left out. */
export const CLUSTER = 5e-7;

/**
 * How many modes a basis needs: those below `top`, and some beyond `resonant` in any case. It refuses a range that is
 * too wide.
 */
export function countModes(solver: ModeSolver, top: number, resonant: number) {
  const belowTop = solver.countBelow(top);
  const count = Math.max(belowTop, solver.countBelow(resonant) + SPARE_MODES);
  if (count > MOST_MODES)
    throw new RequestError(
      `More than ${MOST_MODES} modes take part in that range. Lower its top, or the number of harmonics.`,
    );
  return { count, belowTop };
}

function lowestMotions(solver: ModeSolver, count: number) {
  const { modes } = solver.modalBasis({
    ...new ModesRequest({ count, clusterTolerance: CLUSTER }),
    vectors: true,
  });
  return {
    motions: modes.flatMap(({ motion }) => motion ?? []),
    complete: modes.length < count || modes.length === solver.stiffness.total,
  };
}

/** Σ over sub-elements of cᵢᵀ·G·cⱼ, where c holds a mode's end values and its amplitudes inside. */
function project(
  subdivision: Subdivision,
  vectors: readonly Float64Array[],
  lambdas: readonly number[],
): Float64Array[] {
  const m = vectors.length;
  const ends = vectors.map((vector) => subdivision.gather(vector));
  const sums = [new Float64Array(m * m), new Float64Array(m * m)];
  subdivision.componentOf.forEach((c, p) => {
    const { size, ends: count, external, mass, geometric } = (subdivision.components[c] as Placed).subElement;
    if (!geometric.some(Boolean)) return;
    const shapes = new Float64Array(size * m);
    lambdas.forEach((lambda, j) => {
      for (let i = 0; i < count; i++) shapes[i * m + j] = ends[j][subdivision.firstRow[p] + i];
      for (let i = count; i < size; i++) {
        for (let k = 0; k < count; k++)
          shapes[i * m + j] += (lambda * mass[i * size + k] - external[i * size + k]) * shapes[k * m + j];
        shapes[i * m + j] /= 1 - lambda * mass[i * size + i];
      }
    });
    geometric.forEach((matrix, which) => {
      if (matrix)
        Dense.multiplyTransposed(shapes, Dense.multiply(matrix, shapes, size, size, m), size, m, m).forEach(
          (value, k) => (sums[which][k] += value),
        );
    });
  });
  return sums;
}

/** So many exact modes, or those of a mesh, on sub-elements that are exact as far and up to the frequency `top`. */
export function loadedBasis(
  solver: ModeSolver,
  loads: Loads,
  range: { top: number; count: number; divisions?: number },
): LoadedBasis {
  const { top, count, divisions } = range;
  const { motions, complete } = lowestMotions(solver, count);
  const lambdas = motions.map(({ lambda }) => lambda);
  const subdivision = placeSubElements(
    solver.problem,
    loads,
    divisions ? { divisions } : { exactUpTo: Math.max(top ** 2, ...lambdas) },
  );
  const vectors = motions.map((motion) => motion.unknownsIn(subdivision));
  const geometric = project(subdivision, vectors, lambdas);
  return { problem: solver.problem, subdivision, vectors, lambdas, geometric, complete };
}
