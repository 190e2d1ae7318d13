import { ComplexLu } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import {
  conjugate,
  distance,
  distanceToNearest,
  innerProduct,
  innerProducts,
  modulus,
  orthonormalise,
  type Point,
} from "./arithmetic.js";
import type { ComplexRoot } from "./problem.js";
import type { ShiftInvert } from "./shift-invert.js";

// These affect only speed, since a count confirms what is found, and what is left goes into the error.
/** The block holds every root within this many radii, so each step gains a digit on those within two. */
const GUARD = 20;
/** Steps of inverse iteration that show whether a further vector belongs in the block. */
const TRIAL_STEPS = 3;
const MOST_STEPS = 16;
/** The radius grows by this factor while the errors are too large for it. */
const RADIUS_GROWTH = 4;

// These affect correctness.
/** Values that change by less than this, relatively, have converged. Every error includes it. */
const SETTLED = 2e-15;
/** The error of the iteration is at most this times its last change, since each change is at most half the one before. */
const TAIL = 2;
/** The quadratic errs by this times |δ/radius|², as `ComplexProblem` promises. */
const TRUNCATION = 4;
/** A root within this relative range may belong to the cluster, if its rounding is over that share of its range. */
const STRAY = { range: 0.01, ofRange: 0.1 };
/** A cluster this wide, beside its distance from zero, is lost in rounding. */
const WIDEST = 0.05;

/** All the roots within `rim` of a shift, and rough values of some beyond. */
export interface Cluster {
  readonly roots: ComplexRoot[];
  readonly rim: number;
  readonly beyond: Point[];
}

/**
 * Adds vectors to an orthonormal block until no root within `radius` of the shift is left outside it. It returns a rough
 * vector of the nearest root that is, and its distance.
 */
function extend(operator: ShiftInvert, block: Float64Array[], radius: number) {
  for (;;) {
    let z = operator.randomVector();
    let growth = orthonormalise(z, block).length;
    for (let step = 0; step < TRIAL_STEPS && growth > 0; step++)
      growth = orthonormalise((z = operator.apply(z)), block).length;
    if (!(growth * radius > 1)) return { x: operator.upper(z), range: 1 / growth };
    block.push(z);
  }
}

/**
 * The same, but rounding may have moved a root of the cluster out of it, if its motion is far lighter than the others'.
 * The factorisation is then done again for that motion. It returns the rounding that was found in such motions.
 */
function extendPastRounding(operator: ShiftInvert, block: Float64Array[], radius: number): number {
  const { problem } = operator;
  const size = modulus(operator.shift);
  for (let most = 0; ; block.length = 0) {
    const { x, range } = extend(operator, block, radius);
    const rounding = range < STRAY.range * size ? problem.rounding(problem.weigh(x)).factor : 0;
    if (!(rounding * size > STRAY.ofRange * range && problem.refactoriseFor(x))) return most;
    most = Math.max(most, rounding);
  }
}

/**
 * One step of subspace iteration, in place, which returns the projection H of T on the block Z. With `refine`, the
 * rounding of the factorisation D̃ drops out: P = (D̃⁻¹D·X, Y) takes the place of Z in P·H = T·Z, and Z gets the
 * residual of that as its correction. This is residual inverse iteration (Neumaier 1985) on a block.
 */
function iterate(operator: ShiftInvert, block: Float64Array[], refine: boolean): Float64Array {
  const { problem } = operator;
  const n = block.length;
  const images = block.map((z) => operator.apply(z));
  const projected = innerProducts(block, images);
  if (refine) {
    const uppers = block.map((z) => operator.upper(z));
    const defects = uppers.map((x) => {
      const defect = problem.solve(problem.apply(x));
      Vectors.addScaled(defect, -1, x);
      return defect;
    });
    const overlap = innerProducts(uppers, defects);
    for (let i = 0; i < n; i++) overlap[2 * i * (n + 1)] += 1;
    new ComplexLu(overlap, n).solve(projected, n);
    defects.forEach((defect, i) =>
      images.forEach((image, j) =>
        Vectors.addComplexMultiple(
          image,
          [-projected[2 * (i * n + j)], -projected[2 * (i * n + j) + 1]],
          defect,
        ),
      ),
    );
  }
  block.length = 0;
  for (const image of images) if (orthonormalise(image, block).length > 0) block.push(image);
  return projected;
}

/** The furthest that any of some values is from all of some others. */
const departure = (values: readonly Point[], others: readonly Point[]) =>
  values.reduce((most, value) => Math.max(most, distanceToNearest(value, others)), 0);

/**
 * How far the values within `rim` move when a share of W is added to D, for each of some shares. It is the share
 * times the condition number for a simple or semisimple root, and goes as its square root for a defective one.
 */
function sensitivities(
  operator: ShiftInvert,
  block: Float64Array[],
  rim: number,
  shares: number[],
): number[] {
  const { problem, shift } = operator;
  const n = block.length;
  const uppers = block.map((z) => operator.upper(z));
  const projected = innerProducts(
    block,
    block.map((z) => operator.apply(z)),
  );
  const change = innerProducts(
    uppers,
    uppers.map((x) => problem.solve(problem.weigh(x))),
  );
  const values = operator.ritzValues(projected, n).filter((value) => distance(value, shift) < rim);
  return shares.map((share) => {
    const overlap = change.map((value) => share * value);
    for (let i = 0; i < n; i++) overlap[2 * i * (n + 1)] += 1;
    const perturbed = projected.slice();
    new ComplexLu(overlap, n).solve(perturbed, n);
    return departure(values, operator.ritzValues(perturbed, n));
  });
}

/** The middle of the widest gap that some distances leave between one radius and two, and half its width. */
function widestGap(distances: number[], radius: number) {
  const marks = [radius, ...distances.filter((d) => d > radius && d < 2 * radius), 2 * radius];
  marks.sort((a, b) => a - b);
  let best = 1;
  for (let i = 2; i < marks.length; i++)
    if (marks[i] - marks[i - 1] > marks[best] - marks[best - 1]) best = i;
  return { rim: (marks[best] + marks[best - 1]) / 2, margin: (marks[best] - marks[best - 1]) / 2 };
}

/**
 * Every root within a little more than `radius` of the shift, as often as it counts. The radius grows until the errors
 * are small beside it, so that no root can be on the wrong side of the rim.
 */
export function clusterAt(operator: ShiftInvert, radius: number): Cluster | undefined {
  const { problem, shift } = operator;
  const size = modulus(shift);
  const block: Float64Array[] = [];
  let { firstRounding } = operator;
  const within = (values: Point[], limit: number) => values.filter((value) => distance(value, shift) < limit);
  for (; radius < WIDEST * size; radius *= RADIUS_GROWTH) {
    // 1. Grow the block Z until it spans every root in a guard band.
    firstRounding = Math.max(firstRounding, extendPastRounding(operator, block, GUARD * radius));
    if (block.length === 0) continue;
    const roundings = block.map((z) => problem.rounding(problem.weigh(operator.upper(z))));
    const [factor, product] = (["factor", "product"] as const).map((kind) =>
      roundings.reduce((most, rounding) => Math.max(most, rounding[kind]), 0),
    );
    // 2. Z ← T·Z, until the eigenvalues of ZᴴT·Z settle.
    let values: Point[] = [];
    let change = Infinity;
    for (let step = 0; step < MOST_STEPS; step++) {
      const [n, earlier, before] = [block.length, values, change];
      values = operator.ritzValues(iterate(operator, block, product < factor), n);
      if (step > 0) change = departure(within(values, 2 * radius), earlier);
      if (change < SETTLED * size || change > before / 2) break;
    }
    // 3. Put the rim in the widest gap between them.
    const images = problem.mirrored ? [...values, ...values.map(conjugate)] : values;
    const { rim, margin } = widestGap(
      images.map((value) => distance(value, shift)),
      radius,
    );
    const inside = within(values, rim);
    if (inside.length === 0) continue;
    // 4. Bound the errors, and accept the roots if none can cross the rim.
    const truncation = TRUNCATION * (distance(inside[inside.length - 1], shift) / problem.radius) ** 2;
    const shares = [Math.min(factor, product) + truncation, factor, firstRounding];
    const [moved, displaced, noise] = sensitivities(operator, block, rim, shares);
    const error = moved + TAIL * change + SETTLED * size;
    if (!(error < margin && displaced < radius)) continue;
    const x = operator.upper(block[0]);
    const slope = innerProduct(x, problem.applyDerivatives(x, new Float64Array(x.length)));
    const roots = inside.map((at): ComplexRoot => {
      const isReal = problem.mirrored && Math.abs(at[1]) <= error;
      return isReal
        ? { at: [at[0], 0], multiplicity: 1, error: error + Math.abs(at[1]), noise, slope }
        : { at, multiplicity: 1, error, noise, slope };
    });
    return { roots, rim, beyond: values.slice(inside.length) };
  }
  return undefined;
}
