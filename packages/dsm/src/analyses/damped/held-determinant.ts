import { ComplexLu } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import { abs, product, type Complex } from "../../complex/numbers.js";
import { Divider } from "../../harmonic/divider.js";
import type { Dynamics } from "../../harmonic/dynamics.js";
import { HarmonicSystem } from "../../harmonic/harmonic-system.js";

/** A difference has cancelled if it is below this share of its terms. It affects which models are solved. */
const CANCELLED = 0.1;

/**
 * det D(s), for a structure with a free motion so light that the rounding of the stiffness would hide it.
 *
 * Springs hold the free motions Φ, and make D into H. Since Φ strains nothing, DΦ = RΦ with no cancellation, and the
 * matrix determinant lemma gives det D = det H · det((Φ − H⁻¹RΦ)ᵀRΦ), but for a constant factor. Where inertia outweighs
 * the springs S, that difference cancels, and is formed as H⁻¹SΦ instead.
 */
export class HeldDeterminant {
  private readonly system: HarmonicSystem;
  private readonly motions: Float64Array[];
  /** The stiffness of the spring on each unknown that is held. */
  private readonly springs = new Map<number, number>();

  /** It is exact up to |s| = `radius`. Rounding must not mix the mode of the `lowest` frequency into Φ. */
  constructor(
    private readonly dynamics: Dynamics,
    radius: number,
    lowest: number,
  ) {
    const { problem, idle } = dynamics;
    const free = [...idle, ...dynamics.motionsBesideIdle];
    // Rounding decides between equal pivots, so these must come from the same list as the springs.
    const held = Vectors.pivots(free).slice(idle.length);
    const subdivision = new Divider(problem.restrained(free)).upTo(radius);
    this.system = new HarmonicSystem(subdivision);
    this.system.factor.refines = true;
    this.system.moveTo([0, 0]);
    this.system.factorise(dynamics.stiffnessLimit(Math.min(lowest, radius)));
    // A static force on one of the springs moves the structure without straining it.
    this.motions = held.map((unknown) => {
      const x = new Float64Array(2 * subdivision.size);
      x[2 * unknown] = 1;
      this.springs.set(unknown, 1 / this.system.solve(x)[2 * unknown]);
      Vectors.normalise(x);
      return x;
    });
    // A light motion gets a column of its own, since as a difference of heavy ones it would be lost in their rounding.
    this.system.moveTo([radius, 0]);
    Vectors.orthonormalise(this.motions, (x) => this.system.apply(x, false));
  }

  /** log |det| and its phase. */
  at(s: Complex): Complex {
    const { system, motions } = this;
    system.moveTo(s);
    const [size, phase] = system.factorise(this.dynamics.stiffnessLimit(Math.hypot(...s)));
    const loads = motions.map((motion) => system.apply(motion, false));
    const rows = motions.flatMap((motion, i) => {
      const x = motion.slice();
      Vectors.addScaled(x, -1, system.solve(loads[i].slice()));
      if (abs(product(x, loads[i])) < CANCELLED * abs(product(motion, loads[i]))) {
        x.fill(0);
        for (const [unknown, spring] of this.springs) x[2 * unknown] = spring * motion[2 * unknown];
        system.solve(x);
      }
      return loads.flatMap((load) => product(x, load));
    });
    const free = new ComplexLu(Float64Array.from(rows), motions.length);
    return [size + free.logDeterminant, phase + free.phase];
  }
}
