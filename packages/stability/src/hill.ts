import { DenseLdl, symmetricEigen } from "@eigenframe/linalg";
import { multiply, multiplyTransposed, transpose } from "@eigenframe/linalg/internal";
import { runs } from "@eigenframe/roots/internal";
import type { ModalBasis } from "./basis.js";
import { harmonicsOf, type Family, type Load } from "./families.js";

/** q″ + (Λ + amplitude·cos θt·G)·q = 0, in the modes under the steady load. */
export interface ModalSystem {
  readonly lambdas: readonly number[];
  readonly coupling: Float64Array;
  /** Row i is mode i in the basis. */
  readonly turn: Float64Array;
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
  multiply(multiply(turn, matrix, m, m, m), transpose(turn, m, m), m, m, m);

/** The first `m` modes under a steady load. Equal ones are turned to diagonalise G, and set a hair apart. */
export function modalSystem(
  { lambdas, geometric }: ModalBasis,
  steady: number,
  m = lambdas.length,
): ModalSystem {
  const leading = (matrix: Float64Array) =>
    new Float64Array(m * m).map((_, k) => matrix[Math.floor(k / m) * lambdas.length + (k % m)]);
  const stiffness = leading(geometric[0]).map(
    (value, k) => steady * value + (k % (m + 1) ? 0 : lambdas[k / (m + 1)]),
  );
  const { values, vectors: turn } = symmetricEigen(stiffness, m);
  const scale = values.find((value) => value > 1e-9 * values[m - 1]) ?? 1;
  const coupling = congruent(turn, leading(geometric[1]), m);
  const groups = runs(
    [...values.keys()],
    (a, b) => values[b] - values[a] < 1e-9 * Math.max(Math.abs(values[b]), scale),
  );
  for (const group of groups.filter(({ length }) => length > 1)) {
    const n = group.length;
    const { vectors } = symmetricEigen(
      Float64Array.from(group.flatMap((i) => group.map((j) => coupling[i * m + j]))),
      n,
    );
    turn.set(multiply(vectors, turn.subarray(group[0] * m, (group[0] + n) * m), n, n, m), group[0] * m);
  }
  const apart = groups.flatMap((group) =>
    group.map((i, k) =>
      Math.abs(values[i]) < 1e-9 * scale ? 1e-7 * scale * (k + 1) : values[i] * (1 + 1e-7 * k),
    ),
  );
  return { lambdas: apart, coupling: congruent(turn, leading(geometric[1]), m), turn };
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
  { lambdas, coupling }: ModalSystem,
  family: Family,
  count: number,
  { amplitude }: Load,
): Prediction[] {
  const { orders, link } = harmonicsOf(family, count);
  const [m, skip] = [lambdas.length, orders.length - count];
  const n = m * count;
  const rates = orders.slice(skip).map((order) => order / 2);
  // The constant term has no inertia, and is condensed out: x₀ = −Λ⁻¹·link·(amplitude/2)·G·x₁.
  const constant = coupling.map((value) => (-skip * link(0, 1) * amplitude * value) / 2);
  const load = constant.slice();
  new DenseLdl(
    coupling.map((_, k) => (k % (m + 1) ? 0 : lambdas[k / (m + 1)])),
    m,
  ).solve(constant, m);
  const relief = multiplyTransposed(load, constant, m, m, m);
  const matrix = new Float64Array(n * n);
  for (let a = 0; a < count; a++) {
    for (let b = Math.max(a - 1, 0); b < Math.min(a + 2, count); b++) {
      const weight = (link(a + skip, b + skip) * amplitude) / 2;
      for (let k = 0; k < m * m; k++) {
        const own = (a === b && k % (m + 1) === 0 ? lambdas[k / (m + 1)] : 0) - (a + b === 0 ? relief[k] : 0);
        matrix[(a * m + Math.floor(k / m)) * n + b * m + (k % m)] =
          (own + weight * coupling[k]) / (rates[a] * rates[b]);
      }
    }
  }
  const { values, vectors } = symmetricEigen(matrix, n);
  const slots = assignSlots(vectors, n);
  const left = new Int32Array(m).fill(count);
  return Array.from(values, (value, v) => {
    const mode = slots[v] % m;
    const rank = --left[mode] + (lambdas[mode] < 0 ? 0 : skip);
    return {
      family,
      value,
      mode: mode + 1,
      order: orders[rank],
      get weights() {
        const moving = vectors
          .slice(v * n, (v + 1) * n)
          .map((weight, k) => weight / rates[Math.floor(k / m)]);
        return skip
          ? Float64Array.of(...multiply(constant, moving.subarray(0, m), m, m, 1), ...moving)
          : moving;
      },
    };
  });
}
