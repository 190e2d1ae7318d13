import { RequestError } from "@eigenframe/modal";
import type { Monitor } from "@eigenframe/modal/internal";
import { abs } from "../complex/numbers.js";
import { hasTables } from "../harmonic/bearings.js";
import type { Dynamics } from "../harmonic/dynamics.js";
import { ExactSystem } from "./exact-system.js";
import type { Running } from "./reduction.js";
import type { Wanted } from "./region.js";
import { dampingAtSpeed } from "./spinning.js";
import { WhirlSolver, type Found } from "./whirl-solver.js";

/** The dense problems grow as the cube of this. */
const MOST_MODES = 200;
/** The members are cut for this times the frequencies at rest, and for so many times more whenever that is too low. It affects speed. */
const [MARGIN, GROWTH] = [1.53, 3.1];

class TooLow extends Error {
  constructor(readonly highest: number) {
    super("The members must be cut for a higher frequency.");
  }
}

/** A frequency at rest that has at least `count` modes below it, and is at most `step` times too high. */
function frequencyAbove(
  countBelow: (omega: number) => number,
  count: number,
  start: number,
  step: number,
): number {
  let omega = start;
  if (countBelow(omega) >= count) while (countBelow(omega / step) >= count) omega /= step;
  else while (countBelow((omega *= step)) < count);
  return omega;
}

/** A solver for a spinning model, with members that are cut for all that a job asks of it. */
export class Whirling {
  private constructor(
    readonly dynamics: Dynamics,
    readonly solver: WhirlSolver,
    private readonly highest: number,
    /** About the lowest frequency at rest that is not zero. */
    readonly lowest: number,
  ) {}

  /**
   * Runs a job that wants about so many modes, at speeds up to the `fastest` for a highest frequency. The job starts again
   * if it asks for a higher mode than the members were cut for.
   */
  static run<Result>(
    dynamics: Dynamics,
    { count, from = 0, below = 0 }: Wanted,
    fastest: (highest: number) => number,
    monitor: Monitor,
    job: (whirling: Whirling) => Result,
  ): Result {
    const { undamped, problem, assembly } = dynamics;
    const { model } = assembly.structure;
    const [zeros, { total, typical }] = [problem.zeroModes.length, undamped.stiffness];
    const counts = new Map<number, number>();
    const countBelow = (omega: number) =>
      counts.get(omega) ?? counts.set(omega, undamped.countBelow(omega)).get(omega) ?? 0;
    const last = Math.max(Math.max(countBelow(from), zeros) + Math.max(count, 1), countBelow(below));
    if (Math.min(last, total) - zeros > MOST_MODES)
      throw new RequestError(
        `That takes about ${last - zeros} modes, and with spin at most ${MOST_MODES} are found at once. Ask for fewer modes, or lower speeds or orders.`,
      );
    const hasModes = total > zeros;
    const start = countBelow(below) > zeros ? below : undefined;
    const top = hasModes
      ? frequencyAbove(countBelow, Math.min(last, total), start ?? Math.sqrt(typical), 2)
      : fastest(1) || 1;
    const lowest = hasModes ? frequencyAbove(countBelow, zeros + 1, start ?? top, 4) / 2 : top;
    // A bearing with a negative stiffness may move roots off the axis, as damping does.
    const isDamped = dampingAtSpeed(model).length > 0 || hasTables(model);
    for (let highest = MARGIN * Math.max(top, from, below); ;) {
      const exact = new ExactSystem(dynamics, highest, fastest(highest), isDamped, monitor.checkpoint);
      // Rounding grows as (σ/ω)² in the roots below the shift, and as (ω/σ)⁴ in those above.
      const solver = new WhirlSolver(dynamics, exact, highest, Math.cbrt(lowest * (highest / GROWTH) ** 2));
      try {
        return job(new Whirling(dynamics, solver, highest, lowest));
      } catch (error) {
        if (!(error instanceof TooLow)) throw error;
        highest = error.highest;
      }
    }
  }

  /** The result is short of what is wanted only if the model has no more. */
  solve(running: Running, wanted: Wanted): Found {
    const { solver, highest } = this;
    const found = solver.solve(running, wanted);
    if (!found.region.isShort) return found;
    const asked = MARGIN * Math.max(wanted.from ?? 0, wanted.below ?? 0);
    // Under Rayleigh's β, no mode oscillates faster than 1/β.
    if (asked < highest && highest > 3 * solver.exact.widest) return found;
    if (asked > highest || this.dynamics.undamped.stiffness.total === Infinity)
      throw new TooLow(Math.max(asked, GROWTH * highest));
    solver.exhaust();
    const all = solver.solve(running, wanted);
    const next = all.region.beyond.at(0);
    if (next && all.region.isShort) throw new TooLow(Math.max(MARGIN * abs(next), GROWTH * highest));
    return all;
  }
}
