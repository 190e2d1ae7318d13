// Bases of motions. Most vectors of a large one move only a few unknowns, and no work is spent on their zeros.
import { DenseLdl } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import type { RowGroup } from "../structure/sparse-rows.js";
import { SOFT, sparseKernel } from "./sparse-kernel.js";

type LinearMap = (x: Float64Array) => Float64Array;

/** A motion of about unit length adds a direction to a basis if it lies further than this from it. */
export const DISTINCT = 1e-6;
/** A smaller share of a vector's largest entry, or of its length, is far below its rounding. */
const NEGLIGIBLE = 0.01 * Number.EPSILON;
/** Gram–Schmidt is repeated on a vector that keeps less than this share of its square (Daniel, Gragg, Kaufman and Stewart 1976). */
const KEPT = 0.5;
const MOST_PASSES = 3;
/** Dense products are quicker for more than `few` vectors that fill more than this `share` of their entries. It affects only speed. */
const DENSE = { few: 12, share: 0.1 };

/** The entries of a vector that are not negligible. */
function supportOf(x: Float64Array): number[] {
  let largest = 0;
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) > largest) largest = Math.abs(x[i]);
  const support: number[] = [];
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) > NEGLIGIBLE * largest) support.push(i);
  return support;
}

const isFull = (x: Float64Array) => supportOf(x).length > DENSE.share * x.length;
const areDense = (vectors: readonly Float64Array[]) =>
  vectors.length > DENSE.few && isFull(vectors[vectors.length - 1 - DENSE.few]);

function dotOn(support: readonly number[], x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < support.length; k++) sum += x[support[k]] * y[support[k]];
  return sum;
}

/** The products of x with some vectors. */
export function productsWith(vectors: readonly Float64Array[], x: Float64Array): Float64Array {
  const support = supportOf(x);
  return new Float64Array(vectors.map((vector) => dotOn(support, vector, x)));
}

/** Vectors that are orthonormal, in the product xᵀMy if `massTimes` gives M·y. */
export class Basis {
  private readonly supports: number[][];
  readonly vectors: Float64Array[];

  constructor(
    vectors: readonly Float64Array[] = [],
    private readonly massTimes: LinearMap = (x) => x,
  ) {
    this.vectors = [...vectors];
    this.supports = vectors.map(supportOf);
  }

  /** The products of y with its vectors. */
  products(y: Float64Array): Float64Array {
    return new Float64Array(this.vectors.map((vector, j) => dotOn(this.supports[j], vector, y)));
  }

  /** Adds a combination of its vectors to x, without those whose weights are no more than `least`. */
  addTo(x: Float64Array, weights: Float64Array, least = 0): Float64Array {
    for (let j = 0; j < weights.length; j++) {
      if (Math.abs(weights[j]) <= least) continue;
      const [vector, support] = [this.vectors[j], this.supports[j]];
      for (let k = 0; k < support.length; k++) x[support[k]] += weights[j] * vector[support[k]];
    }
    return x;
  }

  /** Takes from x its components along them, and returns the length that is left. */
  deflate(x: Float64Array): number {
    for (let pass = 1; ; pass++) {
      const dual = this.massTimes(x);
      const square = Vectors.dot(x, dual);
      const weights = this.products(dual).map((product) => -product);
      const left = square - Vectors.dot(weights, weights);
      this.addTo(x, weights, NEGLIGIBLE * Math.sqrt(square));
      if (left >= KEPT * square || pass === MOST_PASSES) return Math.sqrt(Math.max(left, 0));
    }
  }

  /** Makes what is left of x its next vector, in place, unless that is no longer than `least`. */
  extend(x: Float64Array, least = 0): boolean {
    const length = this.deflate(x);
    if (length <= least) return false;
    for (let i = 0; i < x.length; i++) if (x[i] !== 0) x[i] /= length;
    this.supports.push(supportOf(x));
    this.vectors.push(x);
    return true;
  }
}

/** Gram–Schmidt on independent vectors, in place. It is quickest if the sparse ones come first. */
export function orthonormalise(vectors: Float64Array[], massTimes?: LinearMap): Float64Array[] {
  const basis = new Basis([], massTimes);
  const sparse = areDense(vectors) ? vectors.findIndex(isFull) : vectors.length;
  for (const x of vectors.slice(0, sparse)) basis.extend(x);
  const dense = vectors.slice(sparse);
  // Among themselves they may cancel, which magnifies what rounding has left of the sparse ones. So it is done twice.
  for (let pass = 0; pass < (sparse > 0 ? 2 : 1); pass++) {
    if (sparse > 0) for (const x of dense) basis.deflate(x);
    Vectors.orthonormalise(dense, massTimes);
  }
  return vectors;
}

/** Whether some vectors, with entries of about 1, are far from dependent. */
function areIndependent(vectors: readonly Float64Array[]): boolean {
  const gram = Vectors.crossProducts(vectors, vectors);
  for (let i = 0; i < vectors.length; i++) gram[i * (vectors.length + 1)] -= SOFT;
  return new DenseLdl(gram, vectors.length).negative === 0;
}

/** The combinations of orthonormal motions that a linear map, with entries of about 1, sends to zero. */
export function kernelWithin(motions: readonly Float64Array[], map: LinearMap): Float64Array[] {
  if (motions.length <= DENSE.few) return Vectors.kernelWithin(motions, map);
  if (areDense(motions)) {
    const images = new Map(motions.map((x) => [x, map(x)]));
    return areIndependent([...images.values()])
      ? []
      : Vectors.kernelWithin(motions, (x) => images.get(x) ?? x);
  }
  const rows = new Map<number, { columns: number[]; entries: number[] }>();
  motions.forEach((x, column) => {
    const image = map(x);
    for (let i = 0; i < image.length; i++) {
      if (Math.abs(image[i]) <= Number.EPSILON) continue;
      const row = rows.get(i) ?? { columns: [], entries: [] };
      rows.set(i, row);
      row.columns.push(column);
      row.entries.push(image[i]);
    }
  });
  const groups = new Map<string, RowGroup & { rows: Float64Array[] }>();
  for (const { columns, entries } of rows.values()) {
    const key = columns.join();
    const group = groups.get(key) ?? { blocks: columns, unknowns: columns, rows: [] };
    groups.set(key, group);
    group.rows.push(new Float64Array(entries));
  }
  const { motions: kernel } = sparseKernel(
    [...groups.values()],
    Int32Array.from({ length: motions.length + 1 }, (_, column) => column),
  );
  const basis = new Basis(kernel.length > 0 ? motions : []);
  return kernel.map((weights) => basis.addTo(new Float64Array(motions[0].length), weights));
}
