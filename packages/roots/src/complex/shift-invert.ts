import { Vectors } from "@eigenframe/linalg/internal";
import { distance, distanceToNearest, modulus, orthonormalise, type Point } from "./arithmetic.js";
import { eigenvalues } from "./eigenvalues.js";
import type { ComplexProblem, Rounding } from "./problem.js";

/** A factorisation with more rounding than this is done again. It affects speed and the digits, not the bounds. */
const TOLERATED_ROUNDING = 1e-10;
/** Residual iteration converges well from a factorisation with less rounding than this. It affects the same. */
const CONVERGENT = 1e-3;

/** The rounding that is left in a root. */
const attainable = ({ factor, product }: Rounding) =>
  factor < CONVERGENT ? Math.min(factor, product) : factor;

/** Where a root is expected, as seen from a shift. */
export interface Prediction {
  readonly at: Point;
  /** Its distance from that shift. */
  readonly range: number;
  readonly uncertainty: number;
}

/**
 * The quadratic eigenproblem (D + δ·D₁ + δ²·D₂)x = 0 at a shift σ, as a linear one T·z = z/δ in z = (x, δx/|σ|):
 *
 *     T(x, y) = (−D⁻¹(D₁x + |σ|·D₂y), x/|σ|).
 *
 * The roots nearest to σ dominate T, each as often as it counts, so a defective root is no special case.
 * It is valid until the problem is factorised elsewhere.
 */
export class ShiftInvert {
  /** For the dominant vector. */
  readonly rounding: Rounding;
  /** That of the first factorisation, which is the one that counts use. */
  readonly firstRounding: number;
  /** A rough dominant eigenvector. */
  readonly dominant: Float64Array;
  private readonly scale: number;

  constructor(
    readonly problem: ComplexProblem,
    readonly shift: Point,
    private readonly random: (vector: Float64Array) => Float64Array,
  ) {
    this.scale = modulus(shift);
    problem.factorise(shift);
    const first = this.sampleRounding();
    let last = first;
    while (last.rounding.factor > TOLERATED_ROUNDING && problem.refactoriseFor(last.x))
      last = this.sampleRounding();
    if (
      last.rounding.factor > first.rounding.factor ||
      attainable(last.rounding) > Math.max(attainable(first.rounding), TOLERATED_ROUNDING)
    ) {
      problem.factorise(shift);
      last = first;
    }
    this.rounding = last.rounding;
    this.firstRounding = first.rounding.factor;
    this.dominant = new Float64Array(2 * last.x.length);
    this.dominant.set(last.x);
  }

  /** A step of inverse iteration from a random vector, and the rounding for the result. */
  private sampleRounding() {
    const { problem } = this;
    const x = problem.solve(problem.weigh(this.upper(this.randomVector())));
    Vectors.normalise(x);
    return { x, rounding: problem.rounding(problem.weigh(x)) };
  }

  randomVector(): Float64Array {
    return this.random(new Float64Array(4 * this.problem.size));
  }

  /** The x of z. */
  upper(z: Float64Array): Float64Array {
    return z.subarray(0, z.length / 2);
  }

  /** T·z */
  apply(z: Float64Array): Float64Array {
    const { problem, scale } = this;
    const half = z.length / 2;
    const out = new Float64Array(z.length);
    for (let k = 0; k < half; k++) out[k] = scale * z[half + k];
    const x = problem.solve(problem.applyDerivatives(this.upper(z), this.upper(out)));
    for (let k = 0; k < half; k++) {
      out[k] = -x[k];
      out[half + k] = z[k] / scale;
    }
    return out;
  }

  /** The points σ + 1/μ for the eigenvalues μ of T projected on n vectors, nearest first. */
  ritzValues(projected: Float64Array, n: number): Point[] {
    const { shift } = this;
    return eigenvalues(projected, n)
      .filter((mu) => modulus(mu) * this.problem.radius > Number.EPSILON)
      .sort((a, b) => modulus(b) - modulus(a))
      .map(([re, im]) => [shift[0] + re / (re * re + im * im), shift[1] - im / (re * re + im * im)]);
  }

  /** The distinct roots around the shift, nearest first, by Arnoldi's method. The last step shows how sure each is. */
  predict(start: Float64Array, steps: number): Prediction[] {
    const basis: Float64Array[] = [];
    const columns: number[][] = [];
    let next: Float64Array = start.slice();
    let left = Vectors.normalise(next);
    while (left > 0 && basis.length < steps) {
      basis.push(next);
      next = this.apply(next);
      const { coordinates, length } = orthonormalise(next, basis);
      columns.push([...coordinates, (left = length), 0]);
    }
    const valuesAfter = (n: number) => {
      const hessenberg = new Float64Array(2 * n * n);
      for (let j = 0; j < n; j++)
        for (let i = 0; i <= Math.min(j + 1, n - 1); i++)
          hessenberg.set(columns[j].slice(2 * i, 2 * i + 2), 2 * (i * n + j));
      return this.ritzValues(hessenberg, n);
    };
    const values = valuesAfter(basis.length);
    const earlier = left > 0 ? valuesAfter(basis.length - 1) : values;
    return values.map((at) => ({
      at,
      range: distance(at, this.shift),
      uncertainty: distanceToNearest(at, earlier),
    }));
  }
}
