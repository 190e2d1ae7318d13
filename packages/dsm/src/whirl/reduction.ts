import { Dense, Vectors } from "@eigenframe/linalg/internal";
import { ModalDamping } from "@eigenframe/modal/internal";
import { interleave, minus, realParts, scaled, times, type Complex } from "../complex/numbers.js";
import { Dashpots } from "../harmonic/dashpots.js";
import { Conservative } from "./conservative.js";
import type { Product } from "./layout.js";
import { Orbits, type Whirl } from "./orbits.js";
import { dampedRoots, synchronousSpectrum } from "./predict.js";
import { Quadratic, type RitzRoot } from "./quadratic.js";
import { RitzBasis } from "./ritz-basis.js";
import { joined } from "./rows.js";
import type { ShiftedStiffness } from "./shifted-stiffness.js";
import { dampingAtSpeed } from "./spinning.js";

/** With an `order`, the rotors spin at the frequency over that, and only the bearings are those of the `speed`. */
export interface Running {
  readonly speed: number;
  readonly order?: number;
}

export const spinAt = (s: Complex, { speed, order }: Running): number => (order ? s[1] / order : speed);

/** A reduced problem at one speed. If it is Hermitian, its roots are listed without their conjugates. */
export interface Reduced {
  readonly predicted: readonly Complex[];
  readonly isHermitian: boolean;
  polish(predicted: readonly Complex[]): RitzRoot[];
}

/** A spinning model on a Ritz basis: D(s) = K + iL + s(C + ΩG) + s²M, where K and C may change with the speed Ω. */
export class Reduction {
  readonly basis: RitzBasis;
  /** How many of the basis's first vectors are free motions. */
  free = 0;
  readonly hasLoss: boolean;
  private readonly isConservative: boolean;
  private readonly orbits: Orbits;
  private readonly dashpots: Dashpots;
  /** The sensor and then the force of each loop. */
  private readonly loops: Float64Array[];
  private readonly bearings;
  /** With fixed bearings it serves every speed, for as long as the basis has these matrices. */
  private last?: { matrices: readonly Float64Array[]; problem?: Conservative };

  constructor(private readonly shifted: ShiftedStiffness) {
    const { model } = shifted;
    const { subdivision, system, spin } = model;
    const kinds = dampingAtSpeed(subdivision.assembly.structure.model);
    [this.isConservative, this.hasLoss] = [kinds.length === 0, kinds.includes("loss factors")];
    [this.orbits, this.dashpots] = [new Orbits(model), new Dashpots(subdivision)];
    this.loops = system.loops.flatMap(({ sensor, perVolt }) =>
      [sensor, system.scatter(perVolt)].map(realParts),
    );
    this.bearings = spin.lumped.filter(({ kind }) => kind === "bearing");
    const losses: Product[] = this.hasLoss ? [(vectors) => vectors.map((v) => model.loss(v))] : [];
    this.basis = new RitzBasis(shifted, [model.mass, model.gyroscopic, ...losses], (vectors) =>
      this.orbits.read(vectors).map((orbits, i) => {
        const v = vectors[i];
        const ends = this.bearings.length > 0 ? subdivision.gather(v) : v;
        return Float64Array.from([
          ...this.dashpots.weightedSpeeds(v),
          ...this.loops.map((load) => Vectors.dot(load, v)),
          ...this.bearings.flatMap(({ rows }) => rows.map((row) => ends[row])),
          ...orbits,
        ]);
      }),
    );
  }

  /** The loads of dashpots, loops and bearings. Once the basis has the response to each, they leave no residual. */
  get attachments(): Float64Array[] {
    const { dashpots, shifted } = this;
    const { subdivision } = shifted.model;
    const stretch = ([near, far]: readonly number[]) =>
      subdivision.scatter(new Float64Array(subdivision.rows).fill(-1, near, near + 1).fill(1, far, far + 1));
    return [
      ...dashpots.constants.map((_, i) =>
        dashpots.forces(Float64Array.from(dashpots.constants, (_, j) => +(i === j))),
      ),
      ...this.loops,
      ...this.bearings.flatMap(({ stretches = [] }) => stretches.map(stretch)),
    ];
  }

  get rayleigh() {
    return this.shifted.model.subdivision.assembly.structure.model.damping ?? ModalDamping.UNDAMPED;
  }

  /** The real K and C at a speed, with no gyroscopic moments. */
  private stiffnessAndDamping(speed: number): Float64Array[] {
    const { readings, matrices, size: n } = this.basis;
    const [stiffness, damping] = [matrices[0].slice(), new Float64Array(n * n)];
    const add = (matrix: Float64Array, factor: number, force: number, motion: number) => {
      for (let i = 0; factor !== 0 && i < n; i++)
        for (let j = 0; j < n; j++) matrix[i * n + j] += factor * readings[i][force] * readings[j][motion];
    };
    let at = this.dashpots.constants.length + this.loops.length;
    for (const bearing of this.bearings) {
      const [terms, { length }] = [bearing.at(speed), bearing.rows];
      for (let k = 0; k < length ** 2; k++) {
        add(stiffness, terms.stiffness[k], at + Math.floor(k / length), at + (k % length));
        add(damping, terms.damping[k], at + Math.floor(k / length), at + (k % length));
      }
      at += length;
    }
    Vectors.addScaled(damping, this.rayleigh.mass, matrices[1]);
    for (const half of this.rayleigh.stiffness ? [stiffness, Dense.transpose(stiffness, n, n)] : [])
      Vectors.addScaled(damping, this.rayleigh.stiffness / 2, half);
    for (at = 0; at < this.dashpots.constants.length; at++) add(damping, 1, at, at);
    for (const { kp, kd } of this.shifted.model.system.loops) {
      add(stiffness, kp, at + 1, at);
      add(damping, kd, at + 1, at);
      at += 2;
    }
    return [stiffness, damping];
  }

  at({ speed, order }: Running): Reduced {
    const [{ size: n, matrices }, { shift }] = [this.basis, this.shifted];
    if (n === 0) return { predicted: [], isHermitian: this.isConservative, polish: () => [] };
    const [, mass, gyroscopic, loss] = matrices;
    const [stiffness, damping] = this.stiffnessAndDamping(speed);
    // With s = iω, sΩG is −i·s²G/order.
    const turning = order ? gyroscopic.map((g) => -g / order) : undefined;
    if (!order) Vectors.addScaled(damping, speed, gyroscopic);
    const complex = () => [interleave(stiffness, loss), interleave(damping), interleave(mass, turning)];
    const separate = (vectors: Float64Array[]) =>
      this.orbits.separate(
        vectors,
        vectors.map((y) => this.orbitsOf(y)),
      );

    const spectrum =
      this.isConservative && !order ? this.conservative(stiffness)?.at(speed, separate) : undefined;
    const synchronous = turning && synchronousSpectrum([stiffness, turning, mass], n, shift, this.free);
    const frequencies = (synchronous ?? spectrum)?.frequencies;
    const predicted = frequencies?.map((omega): Complex => [0, omega]) ?? dampedRoots(complex(), n, shift);
    return {
      predicted,
      isHermitian: frequencies !== undefined,
      polish: (some) => {
        const roots = spectrum?.roots(some.map((s) => predicted.indexOf(s))) ?? [];
        const rest = some.filter((_, i) => !roots[i]);
        const found = roots.filter((root) => root !== undefined);
        if (rest.length === 0) return found;
        const quadratic = new Quadratic(complex(), n, shift, frequencies !== undefined);
        return [
          ...found,
          ...quadratic.polish(rest, separate, (s) => synchronous?.modeOf(predicted.indexOf(s))),
        ];
      },
    };
  }

  private conservative(stiffness: Float64Array): Conservative | undefined {
    const { size, matrices } = this.basis;
    if (this.last?.matrices !== matrices || this.bearings.length > 0) {
      const problem = Conservative.of([stiffness, matrices[2], matrices[1]], size, this.shifted.shift);
      this.last = { matrices, problem };
    }
    return this.last.problem;
  }

  /** The cₖ in D = (1 + βs)·A + Σ cₖBₖ, for the basis's operators, or with the sign −1 in its transpose. It leaves out the attachments. */
  factors(s: Complex, running: Running, sign = 1): Complex[] {
    const [{ mass, stiffness }, square] = [this.rayleigh, this.shifted.shift ** 2];
    const ofMass = minus(times(s, [s[0] + mass - square * stiffness, s[1]]), [square, 0]);
    return [ofMass, scaled(s, sign * spinAt(s, running)), ...(this.hasLoss ? [[0, 1] as const] : [])];
  }

  /** The product of the norms in A⁻¹ of a root's right and left residuals, and the rounding in it. */
  residual(
    { s, left, right }: RitzRoot,
    running: Running,
    isHermitian: boolean,
  ): { product: number; rounding: number } {
    const factors = (sign: number) => this.factors(s, running, sign);
    const own = this.basis.residual(right, factors(1));
    const length = Math.sqrt(Vectors.dot(left, left));
    const other = isHermitian
      ? own
      : this.basis.residual(
          left.map((part) => part / length),
          factors(-1),
        );
    const product = length * Math.sqrt(own.square * other.square);
    return {
      product,
      rounding: length * Math.sqrt((own.square + own.rounding) * (other.square + other.rounding)) - product,
    };
  }

  private orbitsOf(y: Float64Array): Float64Array {
    const { basis } = this;
    const first = this.bearings.reduce(
      (sum, { rows }) => sum + rows.length,
      this.dashpots.constants.length + this.loops.length,
    );
    return basis.readingsOf(y).subarray(2 * first);
  }

  /** M·y. Coordinates from when the basis was smaller still serve. */
  private inertiaOf(y: Float64Array): Float64Array {
    const { size, matrices } = this.basis;
    return Dense.multiplyTransposed(matrices[1], y, y.length / 2, size, 2);
  }

  /** The whirl of a mode in a model of about that mass. */
  whirlOf(y: Float64Array, mass: number): Whirl {
    return this.orbits.whirl(this.orbitsOf(y), Vectors.dot(y, this.inertiaOf(y)) / mass || 0);
  }

  /** The modal assurance criterion, weighted by the mass, between each of some modes and each of some others. */
  likeness(modes: readonly Float64Array[], others: readonly Float64Array[]): number[][] {
    const [{ size: n, matrices }, count] = [this.basis, modes.length + others.length];
    if (modes.length === 0 || others.length === 0) return modes.map(() => []);
    // Its columns are the real parts of all the vectors, and then their imaginary parts.
    const parts = Dense.transpose(joined([...modes, ...others], 2 * n), count, 2 * n);
    const inertias = Dense.multiply(matrices[1], parts, n, n, 2 * count);
    const products = Dense.multiplyTransposed(parts, inertias, n, 2 * count, 2 * count);
    const at = (i: number, j: number) => products[2 * count * i + j];
    const real = (i: number, j: number) => at(i, j) + at(count + i, count + j);
    return modes.map((_, i) =>
      others.map((_, k) => {
        const j = modes.length + k;
        return (
          (real(i, j) ** 2 + (at(i, count + j) - at(count + i, j)) ** 2) / (real(i, i) * real(j, j)) || 0
        );
      }),
    );
  }
}
