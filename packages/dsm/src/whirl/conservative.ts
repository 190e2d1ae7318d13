import { definiteEigen, DenseLdl, symmetricEigen } from "@eigenframe/linalg";
import { Dense, Vectors } from "@eigenframe/linalg/internal";
import { runs } from "@eigenframe/roots/internal";
import { interleave, moduli, partsOf } from "../complex/numbers.js";
import { INFINITE, sumOf } from "./predict.js";
import { resolutionAt, type RitzRoot } from "./quadratic.js";
import { joined } from "./rows.js";

/** A stiffness is negative if it is below minus this share of σ²M. */
const NEGATIVE = 1e-11;
/** Frequencies at rest share their vectors if that moves them by less than this share. It goes into their errors. */
const EQUAL = 1e-11;

/** The frequencies at one speed. */
export interface Spectrum {
  /** They ascend, with any zeros. */
  readonly frequencies: readonly number[];
  /** The roots of some of them, by their places. There is none for one whose vector a close neighbour has spoilt. */
  roots(places: readonly number[]): (RitzRoot | undefined)[];
}

/**
 * A small dense problem K + sΩG + s²M with a skew G, solved as a symmetric eigenproblem. In coordinates that make K and
 * σ²M the diagonals a² and b², with a² + b² = 1, the state (a·x, b·ẋ/σ) has the energy as its norm. There the operator
 * σ/(σ − d/dt) is normal, so its symmetric part has each σ²/(σ² + ω²) twice. With X = (I + σΩG)⁻¹ in its symmetric and
 * skew parts, that is
 *
 *     ⎡ I − a·Xₛ·a    a·Xₐ·b ⎤
 *     ⎣  −b·Xₐ·a     b·Xₛ·b ⎦.
 *
 * The two eigenvectors (u, w) of a frequency are its state a quarter of a period apart, so X·(b·w − a·u) of each are the
 * real and imaginary parts of its mode.
 */
export class Conservative {
  /** The columns [−a; b], and the rows [a, b]/2. That matrix is [I, 0; 0, 0] plus twice the symmetric part of their product with Xᵀ. */
  private readonly drives: Float64Array;
  private readonly halves: Float64Array;
  /** σG in those coordinates, and its transpose times itself. */
  private readonly skew: Float64Array;
  private readonly square: Float64Array;
  /** The roots of the diagonals of K and M. */
  private readonly sizes: readonly Float64Array[];

  private constructor(
    private readonly matrices: readonly Float64Array[],
    private readonly n: number,
    private readonly shift: number,
    private readonly inertias: Float64Array,
    private readonly coordinates: Float64Array,
  ) {
    [this.drives, this.halves] = [new Float64Array(2 * n * n), new Float64Array(2 * n * n)];
    inertias.forEach((t, i) => {
      const [a, b] = [Math.sqrt(Math.max(1 - t, 0)), Math.sqrt(Math.max(t, 0))];
      [this.drives[i * (n + 1)], this.drives[n * n + i * (n + 1)]] = [-a, b];
      [this.halves[i * (2 * n + 1)], this.halves[i * (2 * n + 1) + n]] = [a / 2, b / 2];
    });
    const turned = Dense.multiply(sumOf([shift, matrices[1]]), Dense.transpose(coordinates, n, n), n, n, n);
    this.skew = Dense.multiply(coordinates, turned, n, n, n);
    this.square = Dense.multiplyTransposed(this.skew, this.skew, n, n, n);
    this.sizes = [matrices[0], matrices[2]].map((matrix) =>
      inertias.map((_, j) => Math.sqrt(Math.abs(matrix[j * (n + 1)]))),
    );
  }

  /** Of K, G and M. There is none if K is indefinite. */
  static of(matrices: readonly Float64Array[], n: number, shift: number): Conservative | undefined {
    const [k, , m] = matrices;
    const modes = definiteEigen(sumOf([shift ** 2, m]), sumOf([1, k], [shift ** 2, m]), n);
    if (!modes || modes.values[n - 1] > 1 + NEGATIVE) return undefined;
    return new Conservative(matrices, n, shift, modes.values, modes.vectors);
  }

  /** `separate` chooses the complex vectors of a multiple root at rest. */
  at(speed: number, separate: (vectors: Float64Array[]) => Float64Array[]): Spectrum {
    if (speed === 0) return this.atRest(separate);
    const { n } = this;
    const [inverse, system] = [Dense.identity(n), Dense.identity(n)];
    Vectors.addScaled(system, speed ** 2, this.square);
    new DenseLdl(system, n).solve(inverse, n);
    Vectors.addScaled(inverse, -speed, Dense.multiplyTransposed(this.skew, inverse, n, n, n));
    const driven = Dense.multiply(this.drives, inverse, 2 * n, n, n);
    const half = Dense.multiply(driven, this.halves, 2 * n, n, 2 * n);
    const both = Dense.transpose(half, 2 * n, 2 * n);
    Vectors.addScaled(both, 1, half);
    for (let i = 0; i < n; i++) both[i * (2 * n + 1)] += 1;
    const { values, vectors } = symmetricEigen(both, 2 * n);
    const frequencies = this.frequenciesOf(values, 2);
    const roots = (places: readonly number[]) => {
      const rows = 2 * places.length;
      if (rows === 0) return [];
      const states = joined(
        places.map((place) => vectors.subarray(4 * n * (n - 1 - place), 4 * n * (n - place))),
        4 * n,
      );
      const modes = Dense.multiply(
        Dense.multiply(states, driven, rows, 2 * n, n),
        this.coordinates,
        rows,
        n,
        n,
      );
      return this.rootsOf(
        modes,
        places.map((place) => [place]),
        frequencies,
        speed,
      );
    };
    return { frequencies, roots };
  }

  /** The coordinates are then the modes, and symmetry makes most frequencies double. */
  private atRest(separate: (vectors: Float64Array[]) => Float64Array[]): Spectrum {
    const { n, shift } = this;
    const frequencies = this.frequenciesOf(this.inertias, 1);
    const roots = (places: readonly number[]) => {
      const groups = runs(
        places,
        (a, b) => b === a + 1 && frequencies[b] - frequencies[a] < resolutionAt(frequencies[b], shift),
      );
      const parts = groups.flatMap((group) => {
        const real = group.map((place) => this.coordinates.slice(n * (n - 1 - place), n * (n - place)));
        const vectors = Vectors.orthonormalise(real).map((x) => interleave(x));
        return (group.length > 1 ? separate(vectors) : vectors).flatMap(partsOf);
      });
      return parts.length > 0 ? this.rootsOf(joined(parts, n), groups, frequencies, 0) : [];
    };
    return { frequencies, roots };
  }

  /** From ascending values σ²/(σ² + ω²), each of which comes so many times. */
  private frequenciesOf(values: Float64Array, copies: number): number[] {
    const frequencies: number[] = [];
    for (let i = values.length - 1; i >= 0 && values[i] * INFINITE ** 2 > 1; i -= copies)
      frequencies.push(this.shift * Math.sqrt(Math.max(1 / values[i] - 1, 0)));
    return frequencies;
  }

  /** For some groups of equal frequencies, given two rows of `modes` for each of their places. A group is found whole or not at all. */
  private rootsOf(
    modes: Float64Array,
    groups: readonly (readonly number[])[],
    frequencies: readonly number[],
    speed: number,
  ) {
    const { n, shift } = this;
    const all = [
      modes,
      ...this.matrices.map((matrix) => Dense.multiply(modes, matrix, modes.length / n, n, n)),
    ];
    let at = 0;
    return groups.flatMap((group) => {
      const [first, together] = [group[0], group.length];
      const omega = frequencies[first];
      const gap = Math.min(
        omega - (frequencies[first - 1] ?? -omega),
        (frequencies[first + together] ?? Infinity) - omega,
      );
      const roots = group.map(() => {
        const [from, to] = [at, (at += 2 * n)];
        const own = all.map((rows) => rows.subarray(from, to));
        return gap > resolutionAt(omega, shift) ? this.rootOf(own, omega, speed, gap, together) : undefined;
      });
      // With one value, they keep their order.
      const s = roots.includes(undefined) ? undefined : roots[0]?.s;
      return together > 1 ? roots.map((root) => s && root && { ...root, s }) : roots;
    });
  }

  /**
   * From the two rows of a mode, and their products with K, G and M, which it overwrites. The root is that of yᴴD·y = 0. It
   * errs by the square of the residual over the slope, over the `gap` to the next root, which must be lost in rounding.
   * Among roots that are found `together` it errs by the residual over the slope itself.
   */
  private rootOf(
    rows: readonly Float64Array[],
    predicted: number,
    speed: number,
    gap: number,
    together: number,
  ): RitzRoot | undefined {
    const { n, sizes } = this;
    const { dot, addScaled } = Vectors;
    const [y, residual, ofG, ofM] = [rows[0], rows[1], rows[2], rows[3]];
    const [re, im, ofRe, ofIm] = [y.subarray(0, n), y.subarray(n), ofG.subarray(0, n), ofG.subarray(n)];
    const [size, k, m, g] = [dot(y, y), dot(y, residual), dot(y, ofM), 2 * dot(im, ofRe)];
    addScaled(residual, -predicted * predicted, ofM);
    // Either row may be the one that leads, and the right one leaves the smaller residual.
    const imaginary = residual.subarray(n);
    const sign = speed * (dot(ofIm, residual) - dot(ofRe, imaginary)) <= 0 ? 1 : -1;
    addScaled(residual.subarray(0, n), sign * predicted * speed, ofIm);
    addScaled(imaginary, -sign * predicted * speed, ofRe);
    // Then k − ω·turning − ω²m = 0.
    const turning = sign * speed * g;
    const root = Math.sqrt(turning * turning + 4 * m * k);
    const omega = turning > 0 ? (2 * k) / (turning + root) : (root - turning) / (2 * m);
    const slope = root / size;
    const moved = Math.sqrt(dot(residual, residual) / size) / slope;
    const miss = together > 1 ? moved : (moved * moved) / gap;
    if (!(miss < (together > 1 ? EQUAL : Number.EPSILON) * omega && Math.abs(omega - predicted) < gap / 2))
      return undefined;

    if (sign < 0) addScaled(im, -2, im);
    Vectors.normalise(y);
    const [right, left] = [interleave(re, im), new Float64Array(2 * n)];
    addScaled(left, -1 / slope, interleave(im, re));
    const amplitudes = moduli(right);
    const terms = dot(amplitudes, sizes[0]) + omega * dot(amplitudes, sizes[1]);
    return {
      s: [0, omega],
      right,
      left,
      together,
      rounding: miss + (2 * Number.EPSILON * terms * terms) / slope,
    };
  }
}
