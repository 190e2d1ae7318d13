// Vectors of one length, end to end, so that work on all of them is one call of the kernel.
import { Dense } from "@eigenframe/linalg/internal";

/** A vector that stops short is filled with zeros. Vectors that lie end to end already are not copied. */
export function joined(vectors: readonly Float64Array[], width: number): Float64Array {
  const [first] = vectors;
  const isInPlace = (own: Float64Array, i: number) =>
    own.buffer === first.buffer &&
    own.length === width &&
    own.byteOffset === first.byteOffset + i * own.byteLength;
  if (vectors.length > 1 && vectors.every(isInPlace))
    return new Float64Array(first.buffer, first.byteOffset, vectors.length * width);
  const all = new Float64Array(vectors.length * width);
  vectors.forEach((vector, i) => all.set(vector, i * width));
  return all;
}

export function split(all: Float64Array, count: number): Float64Array[] {
  const [vectors, width] = [new Array<Float64Array>(), all.length / count];
  for (let i = 0; i < count; i++) vectors.push(all.subarray(i * width, (i + 1) * width));
  return vectors;
}

/** A growing list of them. */
export class Rows {
  count = 0;
  private values = new Float64Array(0);

  constructor(private readonly width: number) {}

  push(vectors: readonly Float64Array[]): void {
    const { values, width } = this;
    const length = (this.count + vectors.length) * width;
    if (length > values.length) (this.values = new Float64Array(2 * length)).set(values);
    for (const vector of vectors) this.values.set(vector, width * this.count++);
  }

  /** For each of some vectors, its products with all the rows. */
  products(vectors: readonly Float64Array[]): Float64Array[] {
    const [{ count, width }, n] = [this, vectors.length];
    if (count === 0 || n === 0) return vectors.map(() => new Float64Array(0));
    return split(Dense.rowProducts(joined(vectors, width), this.values, n, width, count), n);
  }

  /** The sums of the rows with each of some lists of weights. A list may stop short. */
  combine(weights: readonly Float64Array[]): Float64Array[] {
    const [{ count, width }, n] = [this, weights.length];
    if (count === 0 || n === 0) return weights.map(() => new Float64Array(width));
    return split(Dense.multiply(joined(weights, count), this.values, n, count, width), n);
  }

  /** Puts such sums in the place of the rows. */
  replace(weights: readonly Float64Array[]): void {
    const sums = this.combine(weights);
    this.count = 0;
    this.push(sums);
  }
}
