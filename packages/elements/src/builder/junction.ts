import { DenseLdl } from "@eigenframe/linalg";
import { block, identity, multiply, multiplyTransposed } from "@eigenframe/linalg/internal";
import { channelMatrices, evaluationSize, type Channel } from "../channel.js";
import { condense } from "./condense.js";

type Matrices = ReturnType<typeof channelMatrices>;

/** Static shapes serve while R at the middle joint is below this times its static stiffness. */
const STATIC_LIMIT = 100;

/** Two channels end to end, at one λ. */
export interface Joined {
  /** As written by a channel's `evaluate`. */
  readonly values: Float64Array;
  /** The middle joint's motion for unit end values, n × 2n. */
  readonly middle: Float64Array;
  /** Negative pivots of the middle joint: J₀ of the whole is that of the parts plus these. */
  readonly negative: number;
  /** How much larger than its parts the whole is: large near its poles. */
  readonly growth: number;
}

/** Joins two channels. Unknowns are ordered: the start, the end, the middle. */
export class Junction {
  readonly strains: Float64Array;
  private readonly n: number;
  /** Static shapes for the ends and energy-orthonormal ones for the middle, as rows. */
  private readonly functions: Float64Array;
  private readonly places: [left: number[], right: number[]];

  constructor(readonly parts: readonly [Channel, Channel]) {
    const n = parts[0].pencil.freedoms.length;
    this.n = n;
    const run = (from: number) => Array.from({ length: n }, (_, i) => from + i);
    this.places = [
      [...run(0), ...run(2 * n)],
      [...run(2 * n), ...run(n)],
    ];
    const strains = new Float64Array(6 * n * n);
    parts.forEach((part, side) => {
      this.places[side].forEach((place, i) => {
        for (let row = 0; row < n; row++)
          strains[(2 * place + side) * n + row] = part.strains[2 * n * row + i];
      });
    });
    const condensed = condense(strains, 3 * n, 2 * n);
    this.strains = condensed.strains;
    this.functions = condensed.functions;
  }

  join(lambda: number): Joined {
    const { n } = this;
    const [ends, size] = [2 * n, 3 * n];
    const left = channelMatrices(this.parts[0], lambda);
    const right = this.parts[1] === this.parts[0] ? left : channelMatrices(this.parts[1], lambda);
    const { functions, remainder, pivot } = this.assemble(left, right);
    const factor = new DenseLdl(pivot, n);
    const coupling = block(remainder, size, ends, size, 0, ends);
    const response = coupling.map((value) => -value);
    factor.solve(response, ends);

    const inner = functions.subarray(ends * size);
    const shapes = multiplyTransposed(response, inner, n, ends, size).map((v, i) => v + functions[i]);
    const values = new Float64Array(evaluationSize(n));
    const relief = multiplyTransposed(coupling, response, n, ends, ends);
    values.set(block(remainder, size, 0, ends, 0, ends).map((value, i) => value + relief[i]));
    values.set(this.between(shapes, ends, left.mass, right.mass), ends * ends);
    const middle = new Float64Array(n * ends);
    for (let k = 0; k < ends; k++) {
      for (let i = 0; i < n; i++) {
        middle[i * ends + k] = shapes[k * size + ends + i];
        for (let j = 0; j < ends; j++) {
          values[2 * ends * ends + i * ends + k] +=
            left.momenta[i * ends + j] * shapes[k * size + this.places[0][j]] +
            right.momenta[i * ends + j] * shapes[k * size + this.places[1][j]];
        }
      }
    }
    const growth = this.growth(factor, functions, left.stiffness, right.stiffness);
    return { values, middle, negative: factor.negative, growth };
  }

  /**
   * D − BᵀB and the middle joint's block of D. Static shapes keep R from being lost beside BᵀB; but where R is
   * much the larger they would mix large terms into small ones, and the plain freedoms serve better.
   */
  private assemble(left: Matrices, right: Matrices) {
    const { n } = this;
    const [ends, size] = [2 * n, 3 * n];
    let { functions } = this;
    let remainder = this.between(functions, size, left.remainder, right.remainder);
    let pivot = block(remainder, size, ends, size, ends, size);
    if (pivot.every((value) => Math.abs(value) < STATIC_LIMIT)) {
      for (let i = 0; i < n; i++) pivot[i * n + i] += 1;
      return { functions, remainder, pivot };
    }
    functions = identity(size);
    remainder = this.between(functions, size, left.stiffness, right.stiffness);
    pivot = block(remainder, size, ends, size, ends, size);
    const elastic = multiplyTransposed(this.strains, this.strains, n, ends, ends);
    elastic.forEach((value, k) => (remainder[Math.floor(k / ends) * size + (k % ends)] -= value));
    return { functions, remainder, pivot };
  }

  /** The sum of two parts' matrices, between functions given as rows. */
  private between(functions: Float64Array, count: number, ...matrices: Float64Array[]): Float64Array {
    const [ends, size] = [2 * this.n, 3 * this.n];
    const sum = new Float64Array(count * count);
    matrices.forEach((matrix, side) => {
      const picked = new Float64Array(ends * count);
      this.places[side].forEach((place, i) => {
        for (let k = 0; k < count; k++) picked[i * count + k] = functions[k * size + place];
      });
      const term = multiplyTransposed(
        picked,
        multiply(matrix, picked, ends, ends, count),
        ends,
        count,
        count,
      );
      for (let i = 0; i < sum.length; i++) sum[i] += term[i];
    });
    return sum;
  }

  /** The largest product of the middle joint's flexibility and a part's stiffness. */
  private growth(factor: DenseLdl, functions: Float64Array, left: Float64Array, right: Float64Array): number {
    const { n } = this;
    const inner = block(functions, 3 * n, 2 * n, 3 * n, 2 * n, 3 * n);
    const inverse = identity(n);
    factor.solve(inverse, n);
    const flexibility = multiplyTransposed(inner, multiply(inverse, inner, n, n, n), n, n, n);
    let growth = 0;
    for (let i = 0; i < n; i++) {
      const [near, across, far] = [i * 2 * n + i, i * 2 * n + n + i, (n + i) * 2 * n + n + i];
      const stiffness = Math.hypot(left[far], left[across], right[near], right[across]);
      growth = Math.max(growth, stiffness * Math.abs(flexibility[i * n + i]));
    }
    return growth;
  }
}
