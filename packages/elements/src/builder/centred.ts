import type { Channel } from "../channel.js";
import type { Pencil } from "../pencil.js";
import { forEachArm } from "../squares.js";

/**
 * A channel whose shear centre is off its axis, solved with the shear centre's deflections v − arm·φ as its freedoms. On
 * the axis, the bending of a sub-element that is far shorter than the arm would drown its twist in rounding.
 */
export class Centred {
  readonly channel: Channel;

  constructor(
    private readonly pencil: Pencil,
    solve: (pencil: Pencil) => Channel,
  ) {
    this.channel = solve(
      pencil.with({ fields: pencil.fields.map((field) => ({ ...field, offAxis: undefined })) }),
    );
  }

  /** As a channel's: TᵀAT for each of its three matrices. */
  evaluate(out: Float64Array, at: number, lambda: number): void {
    const size = 2 * this.pencil.freedoms.length;
    this.channel.evaluate(out, at, lambda);
    for (const first of [at, at + size ** 2, at + 2 * size ** 2]) {
      for (const [along, across] of [
        [1, size],
        [size, 1],
      ]) {
        this.atBothEnds((deflection, twist, arm) => {
          for (let k = first; k < first + size * across; k += across)
            out[k + twist * along] -= arm * out[k + deflection * along];
        });
      }
    }
  }

  /** As a channel's. */
  sample(lambda: number, onAxis: ArrayLike<number>, positions: readonly number[]): Float64Array {
    const n = this.pencil.freedoms.length;
    const ends = Array.from(onAxis);
    this.atBothEnds((deflection, twist, arm) => (ends[deflection] -= arm * ends[twist]));
    const states = this.channel.sample(lambda, ends, positions);
    for (let at = 0; at < states.length; at += 2 * n) {
      forEachArm(this.pencil.fields, (deflection, twist, arm) => {
        states[at + deflection] += arm * states[at + twist];
        states[at + n + twist] -= arm * states[at + n + deflection];
      });
    }
    return states;
  }

  private atBothEnds(each: Parameters<typeof forEachArm>[1]): void {
    const { fields, freedoms } = this.pencil;
    for (const end of [0, freedoms.length])
      forEachArm(fields, (deflection, twist, arm) => each(end + deflection, end + twist, arm));
  }
}
