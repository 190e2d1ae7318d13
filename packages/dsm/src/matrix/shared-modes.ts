import type { Channel } from "@eigenframe/elements/internal";

/** The poles νⱼ and couplings cⱼ of a channel's rational approximation. */
type FixedInterfaceModes = NonNullable<ReturnType<Channel["fixedInterfaceModes"]>>;

/** Such terms, with the `scales` of the channel that they were found for if similar channels share them. */
export interface Terms extends FixedInterfaceModes {
  readonly scales?: ReturnType<NonNullable<Channel["similarity"]>>;
}

/** Fixed-interface modes for many channels across one range. Channels that are similar, and of nearly the same scale, share the work. */
export class SharedModes {
  private readonly known = new Map<string, Terms | undefined>();
  /** How far apart the logarithms of two scales may be. */
  private readonly step: number;

  constructor(
    private readonly shift: number,
    private readonly low: number,
    private readonly high: number,
    private readonly tolerance?: number,
  ) {
    this.step = (0.1 * (high - low)) / high;
  }

  /** The terms of a channel, or of a similar one. */
  termsFor(channel: Channel): Terms | undefined {
    const { shift, low, high, step, tolerance } = this;
    const scales = channel.similarity?.();
    if (!scales || !(scales.lambda > 0)) return channel.fixedInterfaceModes(shift, low, high, tolerance);
    const key = `${scales.ends.length} ${Math.round(Math.log(scales.lambda) / step)}`;
    if (!this.known.has(key)) {
      const [below, above] = [low * Math.exp(-step), high * Math.exp(step)];
      const clear = channel.clampedCount(0.999 * below) === channel.clampedCount(1.001 * above);
      const terms = clear ? channel.fixedInterfaceModes(shift, below, above, tolerance) : undefined;
      this.known.set(key, terms && { ...terms, scales });
    }
    return this.known.get(key) ?? channel.fixedInterfaceModes(shift, low, high, tolerance);
  }

  /** Writes the pole and then the coupling of each of a channel's own terms. */
  write(out: Float64Array, at: number, channel: Channel, { poles, couplings, scales }: Terms): void {
    const { shift } = this;
    const own = scales && channel.similarity?.();
    const size = couplings.length / poles.length;
    // A term is −r·rᵀ/(μ − λ), with r = ν·c: its pole μ and its residue scale, and ν is from the shift.
    const ratio = own ? own.lambda / scales.lambda : 1;
    for (let j = 0; j < poles.length; j++) {
      const pole = ratio === 1 ? poles[j] : (poles[j] + shift) / ratio - shift;
      const factor = poles[j] / (pole * Math.sqrt(ratio));
      out[at++] = pole;
      for (let i = 0; i < size; i++)
        out[at++] = factor * couplings[j * size + i] * (own ? own.ends[i] / scales.ends[i] : 1);
    }
  }
}
