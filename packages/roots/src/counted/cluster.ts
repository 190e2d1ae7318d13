import { definiteEigen } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import { NoAnswerError } from "../no-answer.js";
import { countWithErrorBound } from "./count.js";
import { localRoots } from "./local-modes.js";
import type { Batch, CountedProblem, Count, Root, MatrixFunction } from "./problem.js";
import { refine } from "./refine.js";
import { finishRoot, ritzPairs } from "./rayleigh-ritz.js";

// These affect only speed, since refinement follows and measures the error.
/** The subspace takes in every root within this many widths of the shift, so each step gains this factor. */
export const GUARD = 8;
/** The relative residual at which the subspace has converged, and that below which a stall is put down to rounding. */
const [TOLERANCE, STALL_BELOW] = [1e-9, 1e-3];
const MOST_STEPS = 24;
/** From this many roots on, a cluster is first tried as the modes of equal pieces. */
const MANY = 24;
/** The factorisation must resolve this share of the bracket. */
const RESOLUTION = 0.01;

// These affect correctness: the digits of a cluster's roots.
/** Refinement converges only on the roots nearest its shift, so it takes in all within this many times the farthest wanted. */
const NEIGHBOURS = 3;
/** D's curvature moves a root at the distance t by about t²/clearance. Within the linear radius that is this² times λ. */
const LINEAR = 5e-7;
/** A clearance counts as at most this share of λ. */
const MOST_CLEARANCE = 0.01;
/** D is as good as linear across this many radii. */
const NARROW = 3;

/** The radius about λ within which D is as good as linear, where its poles are `clearance` away. */
export const linearRadius = (lambda: number, clearance: number): number =>
  LINEAR * Math.sqrt(lambda * Math.min(clearance, MOST_CLEARANCE * lambda));

/** Whether D is as good as linear across a bracket. */
export function isNarrow(problem: CountedProblem<MatrixFunction>, low: Count, high: Count): boolean {
  const fits = (clearance: number) => high.at - low.at <= NARROW * linearRadius(high.at, clearance);
  return fits(Infinity) && fits(problem.within(low.at, high.at, true)?.clearance ?? 0);
}

/**
 * Subspace iteration on D⁻¹M with `size` vectors. The `count` roots just below the shift have its most negative
 * eigenvalues 1/(λ − shift). It returns their vectors and their neighbours', of which `lower` have lower roots.
 */
function subspaceIteration(matrix: MatrixFunction, shift: number, size: number, count: number) {
  const unused = new Float64Array(matrix.size);
  const inertiaOf = (x: Float64Array) => {
    const inertia = new Float64Array(matrix.size);
    matrix.apply(unused, inertia, x, shift);
    return inertia;
  };
  const solved = (inertia: Float64Array) => {
    const x = inertia.slice();
    matrix.solve(x);
    return x;
  };
  let images: Float64Array[] = Vectors.random(size, matrix.size).map((x) => solved(inertiaOf(x)));
  // An unknown with almost no mass can fill the vectors' lengths. They are then told apart by mass, which costs more.
  let byMass: typeof inertiaOf | undefined;
  for (let step = 1, previous = Infinity; step <= MOST_STEPS; step++) {
    // Y = D⁻¹M·X, and then the Ritz pairs of (XᵀM·Y)q = θ·(XᵀM·X)q, whose residuals are X·q − Y·q/θ.
    const basis = Vectors.orthonormalise(images, byMass);
    const inertias = basis.map(inertiaOf);
    images = inertias.map(solved);
    const ritz = definiteEigen(
      Vectors.crossProducts(inertias, images),
      Vectors.crossProducts(basis, inertias),
      size,
    );
    if (!ritz) {
      if (matrix.hasPositiveMass) byMass = inertiaOf;
      continue;
    }
    images = Vectors.combine(ritz.vectors, images);
    let worst = 0;
    Vectors.combine(ritz.vectors.subarray(0, count * size), basis).forEach((x, i) => {
      const length = Vectors.dot(x, x);
      Vectors.addScaled(x, -1 / ritz.values[i], images[i]);
      worst = Math.max(worst, Math.sqrt(Vectors.dot(x, x) / length));
    });
    if (worst < TOLERANCE || (worst < STALL_BELOW && worst > previous / 2) || step === MOST_STEPS) {
      const least = Math.abs(ritz.values[count - 1]) / NEIGHBOURS;
      const vectors = images.filter((_, i) => i < count || Math.abs(ritz.values[i]) > least);
      const lower = ritz.values.subarray(count).filter((value) => value < -least).length;
      return { vectors: Vectors.orthonormalise(vectors, byMass), lower };
    }
    previous = worst;
  }
  return undefined;
}

/**
 * All the roots of a narrow bracket together, whatever their multiplicity and however near their neighbours are. The
 * shift is the bracket's top, which is known to be clear of every root.
 */
export function clusterRoots<Matrix extends MatrixFunction>(
  problem: CountedProblem<Matrix>,
  low: Count,
  high: Count,
): Batch<Matrix> {
  const [count, width] = [high.count - low.count, high.at - low.at];
  const from = Math.min(low.at, Math.max(high.at - GUARD * width, high.at / 2));
  const to = Math.min(high.at + GUARD * width, (high.at + problem.limit) / 2);
  const matrix = problem.within(from, to, true);
  if (matrix) {
    const isInside = ({ value, error }: Root) =>
      value > 0 && value * (1 + error) > low.at && value * (1 - error) < high.at;
    // 1. Many equal roots are mostly those of equal pieces.
    if (count >= MANY) {
      countWithErrorBound(matrix, high.at, RESOLUTION * width);
      const roots = localRoots(matrix, high.at, count);
      if (roots?.every(isInside)) return { matrix, roots, top: high };
    }
    // 2. Otherwise count the roots in a guard band about the bracket: the subspace needs a vector for each.
    const beneath = Math.min(from > 0 ? matrix.factorise(from) : 0, low.count);
    const size = Math.min(Math.max(matrix.factorise(to), high.count) - beneath, matrix.size);
    // 3. Factorise at the shift, and iterate on the subspace.
    countWithErrorBound(matrix, high.at, RESOLUTION * width);
    const rough = subspaceIteration(matrix, high.at, size, count);
    // 4. Tell the roots apart, and check that they lie in the bracket.
    const roots = rough && separate(matrix, rough.vectors, high.at, rough.lower, count);
    if (roots?.every(isInside)) return { matrix, roots, top: high };
  }
  throw new NoAnswerError("The counted roots could not be found: rounding hides them.");
}

/** Of the roots that some orthonormal vectors span, `count` from the `first` on, by Rayleigh–Ritz on D made linear at their middle. */
function separate(
  matrix: MatrixFunction,
  vectors: Float64Array[],
  shift: number,
  first: number,
  count: number,
): Root[] | undefined {
  let [refined, middle] = [refine(matrix, vectors, shift), shift];
  for (let step = 1; refined; step++) {
    const move = (refined.offsets[first] + refined.offsets[first + count - 1]) / 2;
    middle += move;
    if (Math.abs(move) <= NARROW * linearRadius(middle, matrix.clearance) || step === MOST_STEPS) break;
    refined = refine(matrix, refined.vectors, middle);
  }
  if (!refined) return undefined;
  const { error } = refined;
  const pairs = ritzPairs(matrix, refined.vectors, middle);
  return pairs?.vectors
    .slice(first, first + count)
    .map((vector) => finishRoot(matrix, vector, middle, error))
    .sort((a, b) => a.value - b.value);
}
