import { ComplexLu } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import { ComplexRoots } from "@eigenframe/roots/internal";
import { abs, addProduct, entry, minus, plus, product, scaled, type Complex } from "../complex/numbers.js";

/** Roots are found together if they are this close, relatively, or this times what rounding moves their prediction by. */
const TOGETHER = { share: 1e-9, roundings: 100 };
/** The shift lies this share of that distance aside, so that no root of a cluster drowns the others. */
const ASIDE = 1e-3;
/** Estimates this close, relatively, are in no order. */
const SAME = 1e-13;
const STEPS = 3;
/** A correction of at most this share of a root leaves only rounding. */
const SETTLED = 1e-8;
const MOST_CORRECTIONS = 5;

/** D(s)·y = 0 and zᵀD(s) = 0, with |y| = 1 and zᵀD′(s)·y = 1. */
export interface RitzRoot {
  readonly s: Complex;
  readonly right: Float64Array;
  readonly left: Float64Array;
  /** How many were found together. Their vectors are mixed, and so are their errors. */
  readonly together: number;
  /** How far rounding may move it. */
  readonly rounding: number;
}

/** Roots of about this size are found together if they are closer than the result. */
export const resolutionAt = (size: number, shift: number): number =>
  Math.max(
    TOGETHER.share * size,
    (TOGETHER.roundings * Number.EPSILON * (shift + size ** 2 / shift) ** 2) / size,
  );

function transposed(matrix: Float64Array, n: number): Float64Array {
  const out = new Float64Array(matrix.length);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      out[2 * (j * n + i)] = matrix[2 * (i * n + j)];
      out[2 * (j * n + i) + 1] = matrix[2 * (i * n + j) + 1];
    }
  }
  return out;
}

function multiplied(matrix: Float64Array, x: Float64Array): Float64Array {
  const out = new Float64Array(x.length);
  addProduct(out, matrix, x);
  return out;
}

/** Zᵀ·matrix·Y */
const projected = (left: readonly Float64Array[], matrix: Float64Array, right: readonly Float64Array[]) => {
  const images = right.map((y) => multiplied(matrix, y));
  return Float64Array.from(left.flatMap((z) => images.flatMap((image) => product(z, image))));
};

/** The sum of some complex vectors with complex weights. */
export function combination(weights: Float64Array, vectors: readonly Float64Array[]): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, i) => Vectors.addComplexMultiple(sum, entry(weights, i), vector));
  return sum;
}

/** A small dense problem D(s) = K + sC + s²M, of complex matrices. If it `isHermitian` on the imaginary axis, so are its roots. */
export class Quadratic {
  constructor(
    private readonly matrices: readonly Float64Array[],
    private readonly n: number,
    private readonly shift: number,
    private readonly isHermitian: boolean,
  ) {}

  /** The roots near some predictions, with their vectors. `separate` chooses those of a multiple root, and `known` may have that of a simple one. */
  polish(
    predicted: readonly Complex[],
    separate: (vectors: Float64Array[]) => Float64Array[],
    known?: (s: Complex) => Float64Array | undefined,
  ): RitzRoot[] {
    const clusters: Complex[][] = [];
    for (const s of predicted) {
      const cluster = clusters.find((own) =>
        own.some((other) => abs(minus(s, other)) < resolutionAt(abs(s), this.shift)),
      );
      if (cluster) cluster.push(s);
      else clusters.push([s]);
    }
    return clusters.flatMap((cluster) =>
      this.cluster(cluster, separate, cluster.length === 1 ? known?.(cluster[0]) : undefined),
    );
  }

  /** D and D′. */
  private at(s: Complex): [Float64Array, Float64Array] {
    const [k, c, m] = this.matrices;
    const [value, slope] = [k.slice(), c.slice()];
    Vectors.addComplexMultiple(slope, s, m);
    Vectors.addComplexMultiple(value, s, slope);
    Vectors.addComplexMultiple(slope, s, m);
    return [value, slope];
  }

  /** Inverse iteration on a block. */
  private vectors(value: Float64Array, slope: Float64Array, count: number, seed: number): Float64Array[] {
    const lu = new ComplexLu(value, this.n);
    let block = Vectors.random(count, 2 * this.n, seed);
    for (let step = 0; step < STEPS; step++) {
      block = block.map((x) => (step === 0 ? x : multiplied(slope, x)));
      block.forEach((x, i) => {
        lu.solve(x, 1);
        ComplexRoots.orthonormalise(x, block.slice(0, i));
      });
    }
    return block;
  }

  /** Newton's method: the corrections are the eigenvalues of −(ZᵀD′Y)⁻¹ZᵀD·Y. */
  private cluster(
    predicted: readonly Complex[],
    separate: (vectors: Float64Array[]) => Float64Array[],
    known?: Float64Array,
  ): RitzRoot[] {
    const [{ n }, p] = [this, predicted.length];
    const mean = (points: readonly Complex[]) => scaled(points.reduce(plus), 1 / p);
    let centre = mean(predicted);
    for (let corrections = 1; ; corrections++) {
      const shift = plus(centre, [0, ASIDE * Math.min(resolutionAt(abs(centre), this.shift), abs(centre))]);
      const [value, slope] = this.at(shift);
      const found = known && corrections === 1 ? [known] : this.vectors(value, slope, p, 1);
      const right = p > 1 ? separate(found) : found;
      const left = this.isHermitian
        ? right.map((y) => y.map((part, k) => (k % 2 ? -part : part)))
        : this.vectors(transposed(value, n), transposed(slope, n), p, 2);
      const [overlap, steps] = [
        new ComplexLu(projected(left, slope, right), p),
        projected(left, value, right),
      ];
      overlap.solve(steps, p);
      const roots = (p > 1 ? ComplexRoots.eigenvalues(steps, p) : [entry(steps, 0)]).map((step) =>
        minus(shift, step),
      );
      const moved = abs(minus(mean(roots), centre)) / abs(centre);
      centre = mean(roots);
      if (moved > SETTLED && corrections < MOST_CORRECTIONS) continue;
      const duals = new Float64Array(2 * n * p);
      left.forEach((z, i) => duals.set(z, 2 * n * i));
      overlap.solve(duals, n);
      // The vectors take the roots in the order of their own estimates, where those differ by more than noise.
      roots.sort((a, b) => a[1] - b[1]);
      const noise = (roots[p - 1][1] - roots[0][1]) / (2 * p) + SAME * abs(centre);
      const order = [...right.keys()].sort((a, b) => {
        const apart = steps[2 * b * (p + 1) + 1] - steps[2 * a * (p + 1) + 1];
        return Math.abs(apart) > noise ? apart : 0;
      });
      return order.map((i, rank) => {
        const s: Complex = this.isHermitian ? [0, roots[rank][1]] : roots[rank];
        const vectors = { right: right[i], left: duals.subarray(2 * n * i, 2 * n * (i + 1)) };
        return {
          s,
          ...vectors,
          together: p,
          rounding: this.rounding(s, vectors) + (moved > SETTLED ? moved * abs(s) : 0),
        };
      });
    }
  }

  /** ε·|z|ᵀ|D||y|, with each entry of D bounded by the terms on its diagonal. */
  private rounding(s: Complex, { left, right }: Pick<RitzRoot, "left" | "right">): number {
    const [[k, c, m], size] = [this.matrices, abs(s)];
    let [ofLeft, ofRight] = [0, 0];
    for (let i = 0; i < this.n; i++) {
      const at = 2 * i * (this.n + 1);
      const weight = Math.sqrt(Math.abs(k[at]) + size * (Math.abs(c[at]) + size * Math.abs(m[at])));
      ofLeft += weight * abs(entry(left, i));
      ofRight += weight * abs(entry(right, i));
    }
    return 2 * Number.EPSILON * ofLeft * ofRight;
  }
}
