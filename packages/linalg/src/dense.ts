import { emptyScratch } from "./scratch.js";

function product(
  a: Float64Array,
  aRow: number,
  aColumn: number,
  b: Float64Array,
  m: number,
  k: number,
  n: number,
): Float64Array {
  const scratch = emptyScratch();
  const c = scratch.allocate(m * n);
  scratch.kernel.multiplyAdd(
    c,
    n,
    1,
    scratch.store(a, m * k),
    aRow,
    aColumn,
    scratch.store(b, k * n),
    n,
    m,
    n,
    k,
  );
  return scratch.load(c, m * n);
}

/** A[m×k]·B[k×n]. */
export function multiply(a: Float64Array, b: Float64Array, m: number, k: number, n: number): Float64Array {
  return product(a, k, 1, b, m, k, n);
}

/** A[k×m]ᵀ·B[k×n]. */
export function multiplyTransposed(
  a: Float64Array,
  b: Float64Array,
  k: number,
  m: number,
  n: number,
): Float64Array {
  return product(a, 1, m, b, m, k, n);
}

/** A[m×k]·B[n×k]ᵀ: the products of their rows. The smaller of the two is transposed. */
export function rowProducts(a: Float64Array, b: Float64Array, m: number, k: number, n: number): Float64Array {
  if (m < n) return transpose(rowProducts(b, a, n, k, m), n, m);
  const scratch = emptyScratch();
  const [c, columns] = [scratch.allocate(m * n), scratch.reserve(k * n)];
  scratch.kernel.transpose(columns, scratch.store(b, k * n), n, k);
  scratch.release(columns + k * n);
  scratch.kernel.multiplyAdd(c, n, 1, scratch.store(a, m * k), k, 1, columns, n, m, n, k);
  return scratch.load(c, m * n);
}

/** A[rows×columns]ᵀ. */
export function transpose(a: Float64Array, rows: number, columns: number): Float64Array {
  const scratch = emptyScratch();
  const size = rows * columns;
  const result = scratch.reserve(size);
  scratch.kernel.transpose(result, scratch.store(a, size), rows, columns);
  return scratch.load(result, size);
}

/** I[n×n]. */
export function identity(n: number): Float64Array {
  const result = new Float64Array(n * n);
  for (let i = 0; i < n; i++) result[i * n + i] = 1;
  return result;
}

export { BandEigen } from "./band-eigen.js";
