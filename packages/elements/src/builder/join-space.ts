import { ChannelMatrices } from "../channel.js";

/** The arrays that a join of channels with n freedoms works in. A long member is joined thousands of times at each λ. */
export class JoinSpace {
  private static readonly idle: JoinSpace[][] = [];
  readonly parts: readonly [ChannelMatrices, ChannelMatrices];
  /** Between all three joints. */
  readonly remainder: Float64Array;
  /** The middle joint's block of D, its inverse times the middle functions, and its block against the ends, n × 2n. */
  readonly pivot: Float64Array;
  readonly flexed: Float64Array;
  readonly coupling: Float64Array;
  /** The middle functions' amplitudes for unit end values, n × 2n. */
  readonly response: Float64Array;
  /** The three joints' motion for each unit end value, as rows. */
  readonly shapes: Float64Array;
  /** A sum between the ends, and the two factors of one of its terms. */
  readonly sum: Float64Array;
  readonly picked: Float64Array;
  readonly weighted: Float64Array;

  private constructor(private readonly n: number) {
    const array = (squares: number) => new Float64Array(squares * n * n);
    this.parts = [new ChannelMatrices(n), new ChannelMatrices(n)];
    this.remainder = array(9);
    this.pivot = array(1);
    this.flexed = array(1);
    this.coupling = array(2);
    this.response = array(2);
    this.shapes = array(6);
    this.sum = array(4);
    this.picked = array(6);
    this.weighted = array(6);
  }

  /** One that no other join is using: a part may be joined while it is read. */
  static take(n: number): JoinSpace {
    return JoinSpace.idle[n]?.pop() ?? new JoinSpace(n);
  }

  release(): void {
    (JoinSpace.idle[this.n] ??= []).push(this);
  }
}
