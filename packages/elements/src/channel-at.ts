import { channelMatrices } from "./channel.js";
import type { Energy } from "./energy.js";
import { vibrationPencil } from "./pencil.js";
import { solvePencil } from "./solve-pencil.js";

export interface ChannelOptions {
  readonly length: number;
  /** In rad/s. */
  readonly omega: number;
  /** Tension is positive. */
  readonly axialForce?: number;
}

/** Matrices are by rows, on the start's freedoms and then the end's. */
export interface ChannelResult {
  /** The dynamic stiffness D. */
  readonly stiffness: Float64Array;
  /** −dD/d(ω²) */
  readonly mass: Float64Array;
  /** J₀: how many modes lie below ω when both ends are clamped. */
  readonly clampedCount: number;
}

/** The exact matrices of one of a member's channels. */
export function channelAt(energy: Energy, { length, omega, axialForce = 0 }: ChannelOptions): ChannelResult {
  if (!(length > 0 && omega >= 0 && [length, omega, axialForce].every(Number.isFinite)))
    throw new RangeError('Give a positive "length", an "omega" of 0 or more, and a finite "axialForce".');
  const channel = solvePencil(vibrationPencil(energy, length, axialForce));
  const { stiffness, mass } = channelMatrices(channel, omega ** 2);
  return { stiffness, mass: mass.slice(), clampedCount: channel.clampedCount(omega ** 2) };
}
