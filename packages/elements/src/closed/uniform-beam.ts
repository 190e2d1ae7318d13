// The uniform beam with shear, rotary inertia, a tension N and a foundation k. Its sections turn by ψ, and carry the
// transverse force V and the moment M:
//
//     V = G·As·(v′ − ψ) + N·v′,    V′ = (k − λm)·v,
//     M = EI·ψ′,                   M′ = N·v′ − V − λρI·ψ.
//
// Without shear, ψ = v′. Each of the two wavenumbers gives a symmetric (even) and an antisymmetric (odd) solution, and
// each half of halves.ts follows from the values at the right end of its two solutions:
//
//     ⎡ V₁  V₂ ⎤ ⎡ v₁  v₂ ⎤⁻¹
//     ⎣ M₁  M₂ ⎦ ⎣ ψ₁  ψ₂ ⎦.
//
// This serves where the squared wavenumbers are real and distinct, which is at high frequency and in high tension.
// The builder serves elsewhere.
import { Series } from "@eigenframe/linalg";
import { BuiltChannel } from "../builder/built-channel.js";
import { lean } from "../builder/lean.js";
import { Channel } from "../channel.js";
import type { Pencil } from "../pencil.js";
import { beamStrains, MASS, MOMENTA, writeHalves, writeMomenta, type Halves } from "./halves.js";
import { Waves, type BeamCoefficients, type Pair } from "./waves.js";

/** While the other terms, in units of the half length, are below this times EI, D(λ) − D(0) would cancel. It trades digits for speed. */
const LONG_WAVES = 24;

/** The weights of two waves that give unit v, and those that give unit ψ. */
function fit([[v1, psi1], [v2, psi2]]: Series[][]): [Pair, Pair] {
  const determinant = v1.times(psi2).minus(v2.times(psi1));
  return [
    [psi2.over(determinant), psi1.over(determinant).times(-1)],
    [v2.over(determinant).times(-1), v1.over(determinant)],
  ];
}

/** The stiffness of the right half in even or odd motion: its entries vv, vψ and ψψ. */
function halfStiffness(states: Series[][]): Series[] {
  const [byV, byPsi] = fit(states);
  const force = (weights: Pair, k: number) =>
    states[0][k].times(weights[0]).plus(states[1][k].times(weights[1]));
  return [force(byV, 2), force(byV, 3), force(byPsi, 3)];
}

/** A uniform beam with any of shear, rotary inertia, axial force and foundation. */
export class UniformBeam extends Channel {
  readonly strains: number[];
  private readonly half: number;
  private readonly stiffness: number;
  /** The share of an Euler beam's stiffness in odd motion that shear leaves. */
  private readonly shearFactor: number;
  private built?: Channel;
  private hasLean = false;

  constructor(
    readonly pencil: Pencil,
    private readonly beam: BeamCoefficients,
  ) {
    super();
    this.half = pencil.length / 2;
    this.stiffness = beam.rigidity / this.half ** 3;
    this.shearFactor = 1 / (1 + (3 * beam.rigidity * beam.shearFlexibility) / this.half ** 2);
    this.strains = beamStrains(this.stiffness, this.half * beam.sign, this.shearFactor);
  }

  private wavesAt(lambda: number, order: number): Waves | undefined {
    const { external, inertia, rigidity, shearFlexibility } = this.beam;
    const square = this.half ** 2;
    const sideways = Math.abs(external[0] - lambda * inertia[0]) * (square + rigidity * shearFlexibility);
    const long =
      (sideways + Math.abs(external[1] - lambda * inertia[1]) + Math.abs(external[2] - lambda * inertia[2])) *
        square <
      LONG_WAVES * rigidity;
    return long ? undefined : Waves.at(Series.variable(lambda, order), this.half, this.beam);
  }

  private get builder(): Channel {
    return (this.built ??= new BuiltChannel(this.pencil));
  }

  /** In the longest waves, the fewest bubbles serve. */
  private leanAt(lambda: number) {
    const found = lean(this.pencil, lambda, 1);
    this.hasLean ||= found !== undefined;
    return found;
  }

  override subElementUpTo(lambda: number) {
    return (this.hasLean ? this.leanAt(lambda) : undefined) ?? this.built?.subElementUpTo?.(lambda);
  }

  /** That of the simply supported beam, less the negative pivots of its end rotations. */
  clampedCount(lambda: number): number {
    const found = this.wavesAt(lambda, 0);
    if (!found) return this.leanAt(lambda) ? 0 : this.builder.clampedCount(lambda);
    const [slow, fast] = found.squares.map((s) =>
      Math.floor((2 * Math.sqrt(Math.max(-s.values[0], 0))) / Math.PI),
    );
    const [translation, shear] = found.longWaves;
    // On a foundation and in compression one branch may dip below λ, between the two wavenumbers.
    const supported = fast + (translation + shear === 0 ? -slow : slow) + shear;
    return supported - found.statesAt(1).filter((states) => halfStiffness(states)[2].values[0] < 0).length;
  }

  evaluate(out: Float64Array, at: number, lambda: number): void {
    const found = this.wavesAt(lambda, 1);
    if (!found) return (this.leanAt(lambda) ?? this.builder).evaluate(out, at, lambda);
    const arm = this.half * this.beam.sign;
    const states = found.statesAt(1);
    const entries = states.flatMap(halfStiffness);
    const elastic = [0, 0, 1, 3 * this.shearFactor, -3 * this.shearFactor, 3 * this.shearFactor];
    writeHalves(
      out,
      at,
      this.stiffness,
      arm,
      ...(entries.map(({ values }, k) => values[0] - elastic[k]) as Halves),
    );
    writeHalves(out, at + MASS, -this.stiffness, arm, ...(entries.map(({ values }) => values[1]) as Halves));
    const [even, odd] = found
      .rigidWork(this.beam.inertia, this.half)
      .map((works, parity) =>
        fit(states[parity]).map(([a, b]) => a.values[0] * works[0] + b.values[0] * works[1]),
      );
    writeMomenta(out, at + MOMENTA, arm, even, odd);
  }

  sample(lambda: number, ends: ArrayLike<number>, positions: readonly number[]): Float64Array {
    const found = this.wavesAt(lambda, 0);
    if (!found) return this.builder.sample(lambda, ends, positions);
    const arm = this.half * this.beam.sign;
    const weights = found.statesAt(1).map((states, parity) => {
      const mirror = parity ? -1 : 1;
      const [v, psi] = [(ends[2] + mirror * ends[0]) / 2, (arm * (ends[3] - mirror * ends[1])) / 2];
      const [byV, byPsi] = fit(states);
      return [0, 1].map((j) => v * byV[j].values[0] + psi * byPsi[j].values[0]);
    });
    const units = [1, 1 / arm, this.stiffness, this.stiffness * arm];
    return Float64Array.from(
      positions.flatMap((position) => {
        const states = found.statesAt(2 * position - 1).flat();
        return units.map(
          (unit, k) =>
            unit * weights.flat().reduce((sum, weight, j) => sum + weight * states[j][k].values[0], 0),
        );
      }),
    );
  }
}
