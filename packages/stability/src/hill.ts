import { symmetricEigen } from "@eigenframe/linalg";
import { Dense, Vectors } from "@eigenframe/linalg/internal";
import { runs } from "@eigenframe/roots/internal";
import type { ReducedBasis } from "./basis.js";
import { harmonicsOf, type Family, type Load } from "./families.js";
import { shiftedEigen } from "./shifted-eigen.js";

/** q″ + (Λ + amplitude·cos θt·G)·q = 0, in the modes under the steady load. */
export interface ModalSystem {
  readonly lambdas: readonly number[];
  /** Each mode's number in the whole spectrum, from 1. */
  readonly numbers: readonly number[];
  readonly coupling: Float64Array;
  /** Row i is mode i in the basis. */
  readonly turn: Float64Array;
  /** θ² at the top of the range. Eigenvalues are most accurate on this scale. */
  readonly scale: number;
}

/** A root of a family in the modal system. It says which tongue an exact root belongs to, and where to look for it. */
export interface Prediction {
  readonly family: Family;
  /** θ²; negative if the boundary does not exist at this load. */
  readonly value: number;
  /** From 1. */
  readonly mode: number;
  /** It springs from θ = 2ω/order. Order 0 bounds the range in which pulsation steadies a buckled mode. */
  readonly order: number;
  /** By harmonic, then by mode. */
  readonly weights: Float64Array;
}

const congruent = (turn: Float64Array, matrix: Float64Array, m: number) =>
  Dense.multiply(Dense.multiply(turn, matrix, m, m, m), Dense.transpose(turn, m, m), m, m, m);

/** Eigenvalues this near, relatively, are equal; they are then set this far apart. Both affect only labels. */
const [EQUAL, APART] = [1e-9, 1e-7];
/** Modes within this relative distance count as one when a root is given to a mode. It affects which edges are paired. */
const POOLED = { within: 1e-5, ofOwn: 1e-3 };
/** Beside the top of the range, an eigenvalue under EQUAL times this share of it is zero. */
const LOWEST = 1e-4;

/** Modes whose own terms of G differ by less than this share of their rows' are told apart to second order. */
const SAME_TERM = 1e-8;

/**
 * The combinations of n equal modes that G does not couple, from their `rows` of it. Those whose own terms are equal, as
 * symmetry often makes them, are then uncoupled in G·(Λ + scale)⁻¹·G. Both edges of a tongue then fall to one mode.
 */
function uncoupled(rows: Float64Array, first: number, n: number, lambdas: ArrayLike<number>, scale: number) {
  const m = lambdas.length;
  const own = new Float64Array(n * n).map((_, k) => rows[Math.floor(k / n) * m + first + (k % n)]);
  const { values, vectors } = symmetricEigen(own, n);
  const weighted = Dense.multiply(vectors, rows, n, n, m).map(
    (g, k) => g / Math.sqrt(Math.abs(lambdas[k % m]) + scale),
  );
  const size = Math.sqrt(scale * Vectors.dot(weighted, weighted));
  for (const { 0: start, length } of runs(
    [...values.keys()],
    (a, b) => values[b] - values[a] <= SAME_TERM * size,
  )) {
    if (length === 1) continue;
    const [part, old] = [
      weighted.subarray(start * m, (start + length) * m),
      vectors.subarray(start * n, (start + length) * n),
    ];
    const second = symmetricEigen(
      Dense.multiply(part, Dense.transpose(part, length, m), length, m, length),
      length,
    );
    old.set(Dense.multiply(second.vectors, old, length, length, n));
  }
  return vectors;
}

/** The modes under a steady load, for θ up to `below`. Equal ones are turned to diagonalise G, and set a hair apart. */
export function modalSystem(
  { lambdas, geometric }: ReducedBasis,
  steady: number,
  below: number,
): ModalSystem {
  const [m, scale] = [lambdas.length, below ** 2];
  const added = geometric[0].map((value) => steady * value);
  const { values, vectors: turn } = added.some((value) => value !== 0)
    ? shiftedEigen(
        added.map((value, k) => value + (k % (m + 1) ? 0 : lambdas[k / (m + 1)])),
        m,
        scale,
      )
    : { values: lambdas, vectors: Dense.identity(m) };
  const lowest = LOWEST * scale;
  const coupling = congruent(turn, geometric[1], m);
  const groups = runs(
    [...values.keys()],
    (a, b) => values[b] - values[a] < EQUAL * Math.max(Math.abs(values[b]), lowest),
  );
  for (const group of groups.filter(({ length }) => length > 1)) {
    const [first, n] = [group[0], group.length];
    const vectors = uncoupled(coupling.subarray(first * m, (first + n) * m), first, n, values, scale);
    turn.set(Dense.multiply(vectors, turn.subarray(first * m, (first + n) * m), n, n, m), first * m);
  }
  const apart = groups.flatMap((group) =>
    group.map((i, k) =>
      Math.abs(values[i]) < EQUAL * lowest ? APART * lowest * (k + 1) : values[i] * (1 + APART * k),
    ),
  );
  const numbers = apart.map((_, i) => i + 1);
  return { lambdas: apart, numbers, coupling: congruent(turn, geometric[1], m), turn, scale };
}

/**
 * Modes that are equal may share a vector's weight in any way. So each of their slots gets the weight of them all, and its
 * own only breaks the tie. `shares` has a row of m weights for each vector and harmonic.
 */
function poolEqualModes(shares: Float64Array, lambdas: readonly number[]): void {
  const groups = runs(
    [...lambdas.keys()],
    (a, b) => lambdas[b] - lambdas[a] < POOLED.within * Math.abs(lambdas[b]),
  );
  for (const group of groups.filter(({ length }) => length > 1)) {
    for (let at = group[0]; at < shares.length; at += lambdas.length) {
      const own = shares.subarray(at, at + group.length);
      const all = Math.sqrt(Vectors.dot(own, own));
      own.forEach((weight, k) => (own[k] = all + POOLED.ofOwn * Math.abs(weight)));
    }
  }
}

/** Gives each vector a slot of its own, the largest weights first. Returns the slot of each. */
function assignSlots(vectors: Float64Array, n: number): Int32Array {
  const [slots, taken] = [new Int32Array(n).fill(-1), new Uint8Array(n)];
  for (const floor of [0.7, 0.3, 0.05, -1]) {
    const candidates: number[] = [];
    for (let v = 0; v < n; v++) {
      for (let s = 0; slots[v] < 0 && s < n; s++)
        if (!taken[s] && Math.abs(vectors[v * n + s]) > floor) candidates.push(v * n + s);
    }
    for (const k of candidates.sort((a, b) => Math.abs(vectors[b]) - Math.abs(vectors[a]))) {
      const [v, s] = [Math.floor(k / n), k % n];
      if (slots[v] < 0 && !taken[s]) [slots[v], taken[s]] = [s, 1];
    }
  }
  return slots;
}

/** All the roots of one family, ascending. Those of one mode take their orders by rank, as Mathieu's do. */
export function predict(
  { lambdas, numbers, coupling, scale }: ModalSystem,
  family: Family,
  count: number,
  { amplitude }: Load,
): Prediction[] {
  const { orders, link } = harmonicsOf(family, count);
  const [m, skip] = [lambdas.length, orders.length - count];
  const n = m * orders.length;
  // Each harmonic is scaled to unit inertia. The constant term has none.
  const rates = orders.map((order) => order / 2 || 1);
  const matrix = new Float64Array(n * n);
  for (let a = 0; a < orders.length; a++) {
    for (let b = Math.max(a - 1, 0); b < Math.min(a + 2, orders.length); b++) {
      const weight = (link(a, b) * amplitude) / 2;
      for (let k = 0; k < m * m; k++) {
        const own = a === b && k % (m + 1) === 0 ? lambdas[k / (m + 1)] : 0;
        matrix[(a * m + Math.floor(k / m)) * n + b * m + (k % m)] =
          (own + weight * coupling[k]) / (rates[a] * rates[b]);
      }
    }
  }
  const { values, vectors, masslessPart } = shiftedEigen(matrix, n, scale, skip * m);
  const size = values.length;
  // The load may push a soft mode's root far below zero through the constant term, which then tells whose it is.
  const shares = vectors.slice();
  for (let v = 0; skip && values[v] < 0; v++) {
    const [constant, own] = [masslessPart(v), shares.subarray(v * size, (v + 1) * size)];
    constant.forEach((weight, k) => (own[k] = Math.hypot(own[k], weight)));
    Vectors.normalise(own);
  }
  poolEqualModes(shares, lambdas);
  const slots = assignSlots(shares, size);
  const left = new Int32Array(m).fill(count);
  return Array.from(values, (value, v) => {
    const mode = slots[v] % m;
    const rank = --left[mode] + (lambdas[mode] < 0 ? 0 : skip);
    return {
      family,
      value,
      mode: numbers[mode],
      order: orders[rank],
      get weights() {
        const scaled = Float64Array.of(...masslessPart(v), ...vectors.subarray(v * size, (v + 1) * size));
        return scaled.map((weight, k) => weight / rates[Math.floor(k / m)]);
      },
    };
  });
}
