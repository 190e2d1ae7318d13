// Vectors of complex numbers hold real and imaginary parts in turn.

export type Complex = readonly [re: number, im: number];

// These index their arguments, since taking them apart costs more than the arithmetic.
export const times = (x: Complex, y: Complex): Complex => [
  x[0] * y[0] - x[1] * y[1],
  x[0] * y[1] + x[1] * y[0],
];
export const plus = (x: Complex, y: Complex): Complex => [x[0] + y[0], x[1] + y[1]];
export const minus = (x: Complex, y: Complex): Complex => [x[0] - y[0], x[1] - y[1]];
export const scaled = (x: Complex, factor: number): Complex => [factor * x[0], factor * x[1]];
export const abs = (x: Complex): number => Math.sqrt(x[0] * x[0] + x[1] * x[1]);

export function over(top: Complex, bottom: Complex): Complex {
  const size = Math.hypot(bottom[0], bottom[1]);
  return times([top[0] / size, top[1] / size], [bottom[0] / size, -bottom[1] / size]);
}

export const entry = (x: Float64Array, i: number): Complex => [x[2 * i], x[2 * i + 1]];

function everyOther(x: Float64Array, which: number): Float64Array {
  const out = new Float64Array(x.length / 2);
  for (let i = 0; i < out.length; i++) out[i] = x[2 * i + which];
  return out;
}

export const realParts = (x: Float64Array) => everyOther(x, 0);
export const imaginaryParts = (x: Float64Array) => everyOther(x, 1);
export const partsOf = (x: Float64Array) => [realParts(x), imaginaryParts(x)];

export function interleave(re: Float64Array, im?: Float64Array): Float64Array {
  const out = new Float64Array(2 * re.length);
  for (let i = 0; i < re.length; i++) {
    out[2 * i] = re[i];
    if (im) out[2 * i + 1] = im[i];
  }
  return out;
}

/** The modulus of each entry. */
export function moduli(x: Float64Array): Float64Array {
  const out = new Float64Array(x.length / 2);
  for (let i = 0, k = 0; k < x.length; k += 2) out[i++] = Math.sqrt(x[k] * x[k] + x[k + 1] * x[k + 1]);
  return out;
}

/** xᵀy, with no conjugate. */
export function product(x: Float64Array, y: Float64Array): Complex {
  let re = 0;
  let im = 0;
  for (let k = 0; k < x.length; k += 2) {
    re += x[k] * y[k] - x[k + 1] * y[k + 1];
    im += x[k] * y[k + 1] + x[k + 1] * y[k];
  }
  return [re, im];
}

/** out += matrix·x */
export function addProduct(out: Float64Array, matrix: Float64Array, x: Float64Array): void {
  const n = x.length / 2;
  for (let i = 0; i < n; i++) {
    const [re, im] = product(matrix.subarray(2 * n * i, 2 * n * (i + 1)), x);
    out[2 * i] += re;
    out[2 * i + 1] += im;
  }
}

/** (1 + iη)·x, for a real x. */
export const withLoss = (x: Float64Array, lossFactor: number): Float64Array =>
  interleave(
    x,
    x.map((value) => lossFactor * value),
  );
