import { symmetricEigen } from "@eigenframe/linalg";
import type { Model } from "@eigenframe/model";
import { Vector3 } from "@eigenframe/model/internal";
import { hasTables } from "../harmonic/bearings.js";
import { gyroscopicRatio, isGyroscopic } from "../harmonic/spin.js";
import type { ExactSystem } from "./exact-system.js";
import type { Running } from "./reduction.js";
import type { Region } from "./region.js";

/** A count is trusted up to this share of its frequency, which is far more than rounding moves a root by. */
const TRUSTED = 0.999;
/** A count is first tried this share of the way to the next root of the basis. It affects speed. */
const INTO_GAP = 0.9;
/** Only so many of the last counts are tried for a speed. It affects speed. */
const REMEMBERED = 8;

/** A ρ such that |xᴴGx| ≤ ρ·xᴴMx for every motion. None is known for a tapered shaft whose Ip is not in proportion to its I. */
function boundOf(model: Model): number {
  const { rotors = [], members, masses } = model;
  const isUneven = rotors.some((rotor) =>
    rotor.members.some((i) => {
      const { taper } = members[i].properties;
      const ratios =
        taper && isGyroscopic(members[i]) ? [0, 0.3, 1].map(taper).map(({ Ip, Iz }) => Ip / Iz) : [];
      return ratios.some((ratio) => Math.abs(ratio / ratios[0] - 1) > 1e-9);
    }),
  );
  const ofDiscs = rotors.flatMap(({ discs, axis, speedRatio }) =>
    discs.map((i) => {
      const { inertia } = masses[i];
      const polar = Math.abs(speedRatio) * Vector3.dot(axis, Vector3.toGlobal(inertia, axis));
      return polar && polar / Math.max(symmetricEigen(Float64Array.from(inertia.flat()), 3).values[0], 0);
    }),
  );
  return isUneven ? Infinity : ofDiscs.reduce((most, ratio) => Math.max(most, ratio), gyroscopicRatio(model));
}

/**
 * Counts the frequencies of an undamped model at one speed after another. With fixed bearings,
 *
 *     D(ω, Ω) − D(ω₀, Ω₀) = (ω₀² − ω²)·M + (ωΩ − ω₀Ω₀)·iG,
 *
 * which has no negative eigenvalue if ω₀² − ω² ≥ ρ·|ωΩ − ω₀Ω₀|. Then no more frequencies lie below ω at the speed Ω than
 * below ω₀ at Ω₀. No fewer do than a Ritz basis has there. So a count high in a gap proves all the speeds near it.
 */
export class HermitianCount {
  private readonly bound: number;
  private readonly known: { omega: number; speed: number; count: number }[] = [];
  private intoGap = INTO_GAP;

  constructor(
    private readonly exact: ExactSystem,
    private readonly highest: number,
  ) {
    const { model } = exact.model.subdivision.assembly.structure;
    this.bound = hasTables(model) ? Infinity : boundOf(model);
  }

  /** How many roots a region has beside those of the Ritz basis. */
  missingIn({ top, zeros, inside, beyond }: Region, running: Running): number {
    const [{ speed, order }, expected] = [running, zeros + inside.length];
    if (order || this.bound === Infinity) return this.exact.countBelow(top, running) - expected;
    const isProved = this.known.some(
      (own) =>
        own.count === expected &&
        (TRUSTED * own.omega) ** 2 - top ** 2 >=
          this.bound * Math.abs(top * speed - TRUSTED * own.omega * own.speed),
    );
    if (isProved) return 0;
    const omega = top + this.intoGap * (Math.min(beyond.at(0)?.[1] ?? top, this.highest) - top);
    if (TRUSTED * omega > top) {
      const count = this.exact.countBelow(omega, running);
      if (this.known.unshift({ omega, speed, count }) > REMEMBERED) this.known.pop();
      if (count === expected) return 0;
      this.intoGap /= 2;
    }
    return this.exact.countBelow(top, running) - expected;
  }
}
