// The uniform Euler–Bernoulli beam, at λ = ω²:
//
//     EI·v⁗ = λm·v,    β⁴ = λm/EI.
//
// With c, s, C and S the cos, sin, cosh and sinh of βL, its dynamic stiffness matrix on (v₀, θ₀, v₁, θ₁), where θ = v′, is
//
//                  ⎡  β³(cS + sC)   β²·sS        −β³(s + S)     β²(C − c)  ⎤
//     D =   EI     ⎢  β²·sS         β(sC − cS)   −β²(C − c)     β(S − s)   ⎥
//         ──────   ⎢ −β³(s + S)    −β²(C − c)     β³(cS + sC)  −β²·sS      ⎥
//         1 − cC   ⎣  β²(C − c)     β(S − s)     −β²·sS         β(sC − cS) ⎦.
//
// As written it cancels to nothing for small βL, and overflows for large. So it is split into its symmetric (even) and
// antisymmetric (odd) halves, as halves.ts defines them. With h = βL/2, z = −4h⁴ and fₖ = Σ zⁿ/(4n + k)!, these are
// EI/(L/2)³ times
//
//     even: 1/f₁ · ⎡  z·f₂/2  −z·f₃/2 ⎤        odd: 1/f₃ · ⎡  f₀/2  −f₁/2 ⎤
//                  ⎣ −z·f₃/2   f₀     ⎦                    ⎣ −f₁/2   f₂   ⎦.
//
// Each entry is now a ratio of two functions that have a series for small h, and a common factor cosh h for large.
// The denominator has split too, as 1 − cC = 16h⁴·f₁·f₃, so each half has only the poles of its own symmetry.
import { Channel } from "../channel.js";
import type { Pencil } from "../pencil.js";
import { beamStrains, MASS, MOMENTA, writeHalves } from "./halves.js";

/** Below this w = h⁴ the closed forms cancel, and series take over. */
const SERIES_LIMIT = 4;
/** Terms of each series after the first. The next is below rounding. */
const TERMS = 6;
const FACTORIALS = [1, 1, 2, 6];

/** 1/(4n + k)! for n from `TERMS` down to 1, for each k. */
const SERIES = Float64Array.from({ length: 4 * TERMS }, (_, i) => {
  let value = 1;
  for (let j = 4 * (TERMS - (i % TERMS)) + Math.floor(i / TERMS); j > 1; j--) value /= j;
  return value;
});

/** gₖ(z) in Σ zⁿ/(4n + k)! = 1/k! + z·gₖ(z), to rounding for |z| ≤ 16. */
function seriesTail(k: number, z: number): number {
  let sum = 0;
  for (let i = TERMS * k; i < TERMS * (k + 1); i++) sum = sum * z + SERIES[i];
  return sum;
}

/** Two even, then two odd solutions of v⁗ = w·v on [−1, 1], each with its first three derivatives. */
function solutions(w: number, xi: number): number[] {
  if (w < SERIES_LIMIT) {
    const z = w * xi ** 4;
    const [a, b, c, d] = FACTORIALS.map((factorial, k) => xi ** k * (1 / factorial + z * seriesTail(k, z)));
    return [a, w * d, w * c, w * b, c, b, a, w * d, b, a, w * d, w * c, d, c, b, a];
  }
  const h = Math.sqrt(Math.sqrt(w));
  const [c, s] = [Math.cos(h * xi), Math.sin(h * xi)];
  const [rising, falling] = [Math.exp(h * (xi - 1)), Math.exp(-h * (xi + 1))];
  const [C, S, h2, h3] = [rising + falling, rising - falling, h * h, h * h * h];
  // prettier-ignore
  return [c, -h * s, -h2 * c, h3 * s, C, h * S, h2 * C, h3 * S, s, h * c, -h2 * s, -h3 * c, S, h * C, h2 * S, h3 * C];
}

/** A uniform Euler–Bernoulli beam with no axial force and no foundation. */
export class EulerBeam extends Channel {
  readonly strains: number[];
  /** Turns an end rotation into a slope against ξ = 2x/L − 1. */
  private readonly arm: number;
  /** EI/(L/2)³ */
  private readonly stiffness: number;
  private readonly halfMass: number;

  constructor(
    readonly pencil: Pencil,
    rigidity: number,
    lineMass: number,
  ) {
    super();
    const half = pencil.length / 2;
    this.arm = half * pencil.fields[0].sign;
    this.stiffness = rigidity / half ** 3;
    this.halfMass = lineMass * half;
    this.strains = beamStrains(this.stiffness, this.arm, 1);
  }

  /** w = h⁴ */
  private quartic(lambda: number): number {
    return (lambda * this.halfMass) / this.stiffness;
  }

  override similarity() {
    const root = Math.sqrt(this.stiffness);
    return { lambda: this.quartic(1), ends: [root, root * this.arm, root, root * this.arm] };
  }

  /** The roots of cos βL·cosh βL = 1 lie one in each interval of π, from the second on. */
  clampedCount(lambda: number): number {
    const phase = 2 * Math.sqrt(Math.sqrt(this.quartic(lambda)));
    if (phase < 4) return 0;
    const i = Math.floor(phase / Math.PI);
    return 1 / Math.cosh(phase) > Math.cos(phase) === (i % 2 === 0) ? i : i - 1;
  }

  /** Its numbers are all local variables, since it is called most while the engine has not yet optimised it. */
  evaluate(out: Float64Array, at: number, lambda: number): void {
    const { arm, stiffness, halfMass } = this;
    const w = this.quartic(lambda);
    const z = -4 * w;

    // The fₖ are cos·cosh, (sin·cosh + cos·sinh)/2h, sin·sinh/2h² and (sin·cosh − cos·sinh)/4h³, over cosh h when h is
    // large. Their tails gₖ are (fₖ − 1/k!)/z, but for a multiple of 1/k! that cancels wherever they are used.
    let f0, f1, f2, f3, g0, g1, g2, g3;
    if (w < SERIES_LIMIT) {
      f0 = 1 + z * (g0 = seriesTail(0, z));
      f1 = 1 + z * (g1 = seriesTail(1, z));
      f2 = 1 / 2 + z * (g2 = seriesTail(2, z));
      f3 = 1 / 6 + z * (g3 = seriesTail(3, z));
    } else {
      const h = Math.sqrt(Math.sqrt(w));
      const sin = Math.sin(h);
      const cos = Math.cos(h);
      const tanh = Math.tanh(h);
      g0 = (f0 = cos) / z;
      g1 = (f1 = (sin + cos * tanh) / (2 * h)) / z;
      g2 = (f2 = (sin * tanh) / (2 * h * h)) / z;
      g3 = (f3 = (sin - cos * tanh) / (4 * h * h * h)) / z;
    }

    // R = D(λ) − D(0). The tails give the difference with its factor z taken out, so that nothing cancels.
    const evenVv = f2 / (2 * f1);
    const evenVt = -f3 / (2 * f1);
    const evenTt = (g0 - g1) / f1;
    const oddVv = (g0 / 2 - 3 * g3) / f3;
    const oddVt = (3 * g3 - g1 / 2) / f3;
    const oddTt = (g2 - 3 * g3) / f3;
    writeHalves(out, at, stiffness * z, arm, evenVv, evenVt, evenTt, oddVv, oddVt, oddTt);
    // No elastic force does work on a rigid motion, so P = −R/λ.
    writeHalves(out, at + MOMENTA, 4 * halfMass, arm, evenVv, evenVt, evenTt, oddVv, oddVt, oddTt);

    // M = −dD/dλ, where dz/dλ = −4·halfMass/stiffness. With dₖ = dfₖ/dz, the slope of fᵢ/fⱼ is (dᵢ − dⱼ·fᵢ/fⱼ)/fⱼ.
    const d0 = f3 / 4;
    const d1 = (g0 - g1) / 4;
    const d2 = (g1 - 2 * g2) / 4;
    const d3 = (g2 - 3 * g3) / 4;
    writeHalves(
      out,
      at + MASS,
      4 * halfMass,
      arm,
      evenVv + z * ((d2 / 2 - evenVv * d1) / f1),
      evenVt - z * ((d3 / 2 + evenVt * d1) / f1),
      (d0 - (f0 / f1) * d1) / f1,
      (d0 - (f0 / f3) * d3) / f3 / 2,
      -(d1 - (f1 / f3) * d3) / f3 / 2,
      (d2 - (f2 / f3) * d3) / f3,
    );
  }

  sample(lambda: number, ends: ArrayLike<number>, positions: readonly number[]): Float64Array {
    const { arm, stiffness } = this;
    const w = this.quartic(lambda);
    const end = solutions(w, 1);
    const fit = (at: number, v: number, t: number) => {
      const determinant = end[at] * end[at + 5] - end[at + 4] * end[at + 1];
      return [
        (v * end[at + 5] - t * end[at + 4]) / determinant,
        (t * end[at] - v * end[at + 1]) / determinant,
      ];
    };
    // Each solution is four numbers, so the even pair starts at 0 and the odd pair at 8.
    const [a, b] = fit(0, (ends[2] + ends[0]) / 2, (arm * (ends[3] - ends[1])) / 2);
    const [c, d] = fit(8, (ends[2] - ends[0]) / 2, (arm * (ends[3] + ends[1])) / 2);
    const out = new Float64Array(4 * positions.length);
    positions.forEach((position, i) => {
      const s = solutions(w, 2 * position - 1);
      const derivative = (k: number) => a * s[k] + b * s[4 + k] + c * s[8 + k] + d * s[12 + k];
      out[4 * i] = derivative(0);
      out[4 * i + 1] = derivative(1) / arm;
      out[4 * i + 2] = -stiffness * derivative(3);
      out[4 * i + 3] = stiffness * arm * derivative(2);
    });
    return out;
  }
}
