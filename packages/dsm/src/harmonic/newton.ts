import type { Complex } from "@eigenframe/elements/internal";
import { dot, seededRandom } from "@eigenframe/linalg/internal";
import { addScaled, normalise, type ComplexProblem, type ComplexRoot } from "@eigenframe/roots/internal";
import { addMultiple, over, product } from "./complex.js";
import type { HarmonicSystem } from "./system.js";

const conjugate = (x: Float64Array) => x.map((value, k) => (k % 2 ? -value : value));

/** det D(s) = 0 within a circle, for the search in a box. */
export class DampedProblem implements ComplexProblem {
  private readonly random = seededRandom(1);

  /** Roots below `floor` are those at zero. Without loss factors, roots come in `mirrored` pairs. */
  constructor(
    private readonly system: HarmonicSystem,
    private readonly range: { floor: number; modulus: number; cap: number; mirrored: boolean },
    private readonly tick: () => void,
  ) {}

  log(s: Complex): Complex {
    this.tick();
    this.system.moveTo(s);
    return this.system.factorise(this.range.cap);
  }

  /** Newton's method on D(s)x = 0. Its residual is free of cancellation, so the factorisation's rounding drops out. */
  converge(from: Complex): ComplexRoot[] {
    const { system, range } = this;
    let [s, x]: [Complex, Float64Array] = [from, new Float64Array(2 * system.layout.size).map(this.random)];
    for (let step = 0, previous = Infinity; step < 60; step++) {
      const modulus = Math.hypot(...s);
      if (!(modulus > range.floor && modulus < range.modulus)) break;
      this.log(s);
      for (let again = step === 0 ? 3 : 0; again > 0; again--) normalise((x = system.solve(system.slope(x))));
      const slope = system.slope(x);
      const [u, v, along] = [system.solve(slope.slice()), system.solve(system.apply(x)), conjugate(x)];
      const change = over(product(along, v), product(along, u));
      const size = Math.hypot(...change);
      s = [s[0] - change[0], s[1] - change[1]];
      if (size < 1e-12 * modulus || (size < 1e-6 * modulus && size > 0.9 * previous)) {
        const { diagonal } = system.factor.assembler;
        const noise =
          (Number.EPSILON *
            dot(
              x,
              x.map((value, k) => value * diagonal[k >> 1]),
            )) /
          Math.hypot(...product(along, slope));
        return this.rootsAt(s, Math.max(size, 1e-13 * modulus), noise);
      }
      addScaled(x, -1, v);
      addMultiple(x, change, u);
      normalise(x);
      previous = size;
    }
    return [];
  }

  /** The multiplicity is the power by which |det| grows with the distance, once no other root blurs that. */
  private rootsAt(s: Complex, error: number, noise: number): ComplexRoot[] {
    const modulus = Math.hypot(...s);
    for (let near = Math.max(1e-10 * modulus, 30 * error, 30 * noise); near < 1e-3 * modulus; near *= 6) {
      const [inner, outer] = [near, 4 * near].map(
        (radius) => this.log([s[0] + 0.8 * radius, s[1] + 0.6 * radius])[0],
      );
      const power = (outer - inner) / Math.log(4);
      const multiplicity = Math.round(power);
      if (multiplicity < 1 || Math.abs(power - multiplicity) > 0.1) continue;
      const root = {
        multiplicity,
        radius: 2 * near,
        error: multiplicity > 1 ? Math.max(error, near / 4) : error,
      };
      if (!this.range.mirrored) return [{ ...root, at: s }];
      return (Math.abs(s[1]) < near ? [0] : [s[1], -s[1]]).map((im) => ({ ...root, at: [s[0], im] }));
    }
    return [];
  }
}
