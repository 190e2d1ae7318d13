import type { Energy, Freedom } from "@eigenframe/elements";
import { FREEDOMS, rigidInertia, Transfer, vibrationPencil } from "@eigenframe/elements/internal";
import { RequestError } from "@eigenframe/modal";
import type { Tensor, Vector } from "@eigenframe/model";
import { alone, Equations, kindOf, scaled, type Sum } from "./equations.js";
import type { Characteristic } from "./characteristic.js";
import { TransferEquation } from "./sweep.js";

export type Support = "free" | "pinned" | "fixed" | readonly Freedom[];
export type Stiffness = Readonly<Partial<Record<Freedom, number>>>;

/** Positions are from the input point, in the state's axes. */
export interface Body {
  readonly mass?: number;
  readonly centre?: readonly number[];
  /** About the centre: one number for all axes, or one for each. */
  readonly inertia?: number | Vector;
  readonly output?: readonly number[];
}

const holds = (support: Support, i: number) =>
  support === "fixed" || (support === "pinned" ? i < 3 : support !== "free" && support.includes(FREEDOMS[i]));

/** A multibody system put together by hand, element after element, from its tips towards its root. */
export class TransferSystem {
  /** @internal */
  readonly draft = { equations: new Equations(), length: 0, mass: 0 };
  /** @internal */
  readonly live: readonly number[];

  constructor(dimensions: 2 | 3) {
    this.live = dimensions === 2 ? [0, 1, 5] : [0, 1, 2, 3, 4, 5];
  }

  /** A tip. With no support given, a cut through a loop, which `close` must mend. */
  start(support?: Support): State {
    const unknown = (force: boolean, i: number) =>
      this.live.includes(i) && (!support || holds(support, i) === force)
        ? alone(this.draft.equations.unknown(kindOf(force, i)))
        : [];
    return new State(
      this,
      FREEDOMS.map((_, i) => unknown(false, i)),
      FREEDOMS.map((_, i) => unknown(true, i)),
    );
  }

  /** The overall transfer equation, once every state has been ended, joined or closed. */
  characteristic(): Characteristic {
    const { equations, length, mass } = this.draft;
    if (equations.open !== 0)
      throw new RequestError("Every state must be ended, joined or closed, and only once.");
    const { determinant } = new TransferEquation(equations, {
      length: length || 1,
      mass: mass || 1,
      omega: 1,
    });
    return { determinant, order: equations.order };
  }
}

/** Translations and rotations alike, in new axes. */
const turned = (sums: readonly Sum[], axes: Tensor) =>
  sums.map((_, i) => axes[i % 3].flatMap((weight, j) => scaled(sums[i - (i % 3) + j], weight)));

/** Entry i of a × b, where b is three sums from `first` on. */
const cross = (a: readonly number[], sums: readonly Sum[], first: number, i: number) => [
  ...scaled(sums[first + ((i + 2) % 3)], a[(i + 1) % 3] ?? 0),
  ...scaled(sums[first + ((i + 1) % 3)], -(a[(i + 2) % 3] ?? 0)),
];

/** The state vector at a point: its motion, and the forces on the face that looks onward. Each method adds an element. */
export class State {
  /** @internal */
  constructor(
    private readonly system: TransferSystem,
    private readonly motion: readonly Sum[],
    private readonly force: readonly Sum[],
  ) {}

  /** A member along the state's x axis, from the energies of any element. */
  member(length: number, energies: readonly Energy[], axialForce = 0): State {
    const { draft } = this.system;
    const next = this.next(this.motion, this.force);
    for (const energy of energies) {
      if (energy.straight)
        throw new RequestError("A straight link has no transfer matrix. Put it in a model instead.");
      const rows = energy.freedoms.map((freedom) => FREEDOMS.indexOf(freedom));
      const state = [next.motion, next.force].flatMap((sums) => rows.map((row) => sums[row][0].quantity));
      const pencil = vibrationPencil(energy, length, axialForce);
      draft.equations.cross(new Transfer(pencil), state, false);
    }
    draft.length += length;
    draft.mass += rigidInertia(energies, length).mass;
    return next;
  }

  /** A plane Euler–Bernoulli beam. `mass` is per length. */
  beam({ length, EA, EI, mass }: Record<"length" | "EA" | "EI" | "mass", number>): State {
    return this.member(length, [
      { freedoms: ["ux"], strain: [[EA, { "ux'": 1 }]], kinetic: [[mass, { ux: 1 }]] },
      { freedoms: ["uy", "rz"], strain: [[EI, { "uy''": 1 }]], kinetic: [[mass, { uy: 1 }]] },
    ]);
  }

  /** A corner: an anticlockwise angle about z, or the new axes as rows in the old. */
  turn(to: number | Tensor): State {
    const axes: Tensor =
      typeof to === "number"
        ? [
            [Math.cos(to), Math.sin(to), 0],
            [-Math.sin(to), Math.cos(to), 0],
            [0, 0, 1],
          ]
        : to;
    return this.next(turned(this.motion, axes), turned(this.force, axes));
  }

  /** A spring in series. A freedom left out is rigid, and one of zero stiffness is a hinge. */
  spring(stiffness: Stiffness): State {
    const { equations } = this.system.draft;
    const motion = this.motion.map((sum, i) => {
      const k = stiffness[FREEDOMS[i]] ?? Infinity;
      if (k !== 0) return [...sum, ...scaled(this.force[i], 1 / k)];
      equations.require(this.force[i]);
      return alone(equations.unknown(kindOf(false, i)));
    });
    return this.next(motion, this.force);
  }

  /** A spring to the ground. Infinity is an intermediate support. */
  ground(stiffness: Stiffness): State {
    const { equations } = this.system.draft;
    const force = this.force.map((sum, i) => {
      const k = stiffness[FREEDOMS[i]] ?? 0;
      if (k !== Infinity) return [...sum, ...scaled(this.motion[i], k)];
      equations.require(this.motion[i]);
      return alone(equations.unknown(kindOf(true, i)));
    });
    return this.next(this.motion, force);
  }

  /** A point mass or a rigid body. One with several inputs is rigid links to a common point, joined there. */
  body({ mass = 0, centre = [], inertia = 0, output = [] }: Body): State {
    this.system.draft.mass += mass;
    const there = this.link(centre);
    const force = there.force.map((sum, i) => {
      const own = i < 3 ? mass : typeof inertia === "number" ? inertia : inertia[i - 3];
      return [...sum, ...there.motion[i].map(({ quantity }) => ({ quantity, mass: own }))];
    });
    return there.next(there.motion, force).link([0, 1, 2].map((k) => (output[k] ?? 0) - (centre[k] ?? 0)));
  }

  /** Two branches that meet, in the same axes: the consistency equations. */
  join(other: State): State {
    this.match(this.motion, other.motion);
    return this.next(
      this.motion,
      this.force.map((sum, i) => [...sum, ...other.force[i]]),
    );
  }

  /** Two branches that part. */
  fork(): [State, State] {
    const share = this.system.start("fixed").force;
    const rest = this.force.map((sum, i) => [...sum, ...scaled(share[i], -1)]);
    return [this.next(this.motion, share), this.next(this.motion, rest)];
  }

  /** Closes a loop at the cut that it started from. */
  close(cut: State): void {
    this.match(this.motion, cut.motion);
    this.match(this.force, cut.force);
  }

  end(support: Support): void {
    for (const i of this.system.live) {
      const held = holds(support, i);
      this.system.draft.equations.require((held ? this.motion : this.force)[i]);
    }
  }

  private link(arm: readonly number[]): State {
    this.system.draft.length += Math.hypot(...arm);
    const motion = this.motion.map((sum, i) =>
      i < 3 ? [...sum, ...scaled(cross(arm, this.motion, 3, i), -1)] : sum,
    );
    const force = this.force.map((sum, i) =>
      i < 3 ? sum : [...sum, ...scaled(cross(arm, this.force, 0, i), -1)],
    );
    return this.next(motion, force);
  }

  private match(a: readonly Sum[], b: readonly Sum[]): void {
    for (const i of this.system.live) this.system.draft.equations.require([...a[i], ...scaled(b[i], -1)]);
  }

  /** A state of new quantities. */
  private next(motion: readonly Sum[], force: readonly Sum[]): State {
    const { live, draft } = this.system;
    const define = (sums: readonly Sum[], isForce: boolean) =>
      sums.map((sum, i) => (live.includes(i) ? alone(draft.equations.define(kindOf(isForce, i), sum)) : []));
    const state = new State(this.system, define(motion, false), define(force, true));
    draft.equations.normalise();
    return state;
  }
}
