import { FREEDOMS } from "@eigenframe/elements/internal";
import type { Tensor } from "@eigenframe/model";
import { alone, Equations, kindOf, scaled, type Sum } from "../equations.js";

/** The six motions and six forces at a point. Those that the system lacks are empty sums. */
export interface StateVector {
  readonly motion: readonly Sum[];
  readonly force: readonly Sum[];
}

/** Translations and rotations alike, in new axes. */
const turned = (sums: readonly Sum[], axes: Tensor) =>
  sums.map((_, i) => axes[i % 3].flatMap((weight, j) => scaled(sums[i - (i % 3) + j], weight)));

/** Entry i of a × b, where b is three sums from `first` on. */
const cross = (a: readonly number[], sums: readonly Sum[], first: number, i: number) => [
  ...scaled(sums[first + ((i + 2) % 3)], a[(i + 1) % 3] ?? 0),
  ...scaled(sums[first + ((i + 1) % 3)], -(a[(i + 2) % 3] ?? 0)),
];

/** The equations of a system that is being composed, with its length and mass so far. */
export class Draft {
  readonly equations = new Equations();
  /** The indices of the freedoms that the system has. */
  readonly live: readonly number[];
  /** State vectors that nothing follows yet, and cuts that nothing has closed. */
  readonly loose = new Set<StateVector>();
  readonly cuts = new Set<StateVector>();
  length = 0;
  mass = 0;

  constructor(readonly dimensions: 2 | 3) {
    this.live = dimensions === 2 ? [0, 1, 5] : [0, 1, 2, 3, 4, 5];
  }

  /** A new unknown for each live motion or force that `isUnknown` picks. The others are zero. */
  unknowns(force: boolean, isUnknown: (freedom: number) => boolean = () => true): Sum[] {
    return FREEDOMS.map((_, i) =>
      this.live.includes(i) && isUnknown(i) ? alone(this.equations.unknown(kindOf(force, i))) : [],
    );
  }

  /** The same values as new quantities, one for each entry. */
  define({ motion, force }: StateVector): StateVector {
    const quantities = (sums: readonly Sum[], isForce: boolean) =>
      sums.map((sum, i) =>
        this.live.includes(i) ? alone(this.equations.define(kindOf(isForce, i), sum)) : [],
      );
    const defined = { motion: quantities(motion, false), force: quantities(force, true) };
    this.equations.normalise();
    return defined;
  }

  turn({ motion, force }: StateVector, axes: Tensor): StateVector {
    return this.define({ motion: turned(motion, axes), force: turned(force, axes) });
  }

  /** Across a massless rigid arm r: u₂ = u₁ + θ × r, and m₂ = m₁ − r × f. */
  link({ motion, force }: StateVector, arm: readonly number[]): StateVector {
    this.length += Math.hypot(...arm);
    return this.define({
      motion: motion.map((sum, i) => (i < 3 ? [...sum, ...scaled(cross(arm, motion, 3, i), -1)] : sum)),
      force: force.map((sum, i) => (i < 3 ? sum : [...sum, ...scaled(cross(arm, force, 0, i), -1)])),
    });
  }

  equate(a: readonly Sum[], b: readonly Sum[]): void {
    for (const i of this.live) this.equations.require([...a[i], ...scaled(b[i], -1)]);
  }
}
