import { MOST_MODES, RequestError, type Monitor, type Selection, type Wanted } from "@eigenframe/modal";
import { countBelow, NoAnswerError, probeNear, type Probe } from "@eigenframe/roots";
import type { System } from "./system.js";

/** Beyond this, neighbouring roots are too close for ten digits to tell apart. */
const HIGHEST_COUNT = 1e9;

/** The number of roots below λ, of which `zeros` lie at zero. */
export function rootsBelow(system: System, lambda: number, zeros: number): number {
  const tooHigh = new RequestError(
    `More than ${HIGHEST_COUNT} modes lie below that frequency. Give a lower one.`,
  );
  if (lambda === 0) return 0;
  if (system.total === Infinity && lambda > system.typical * HIGHEST_COUNT ** 4) throw tooHigh;
  const count = Math.max(countBelow(system, lambda), zeros);
  if (count > HIGHEST_COUNT) throw tooHigh;
  return count;
}

/** Where a search for the wanted frequencies starts, in a gap, and the index that it should end at. */
export function searchRange(system: System, zeros: number, wanted: Wanted, monitor: Monitor) {
  const from = wanted.from ** 2;
  const before = rootsBelow(system, from, zeros);
  const last = wanted.below < Infinity ? rootsBelow(system, wanted.below ** 2, zeros) : before + wanted.count;
  monitor.total = Math.min(last, system.total) - before;
  if (monitor.total > MOST_MODES) {
    throw new RequestError(
      `${monitor.total} modes lie in that range, and at most ${MOST_MODES} are found at once. Narrow it.`,
    );
  }
  let start: Probe | undefined;
  const tolerance = 2 * wanted.clusterTolerance;
  for (
    let back = Math.max(20 * tolerance, 0.5 / (before + 1));
    !start && before > zeros && back < 0.6;
    back *= 3
  ) {
    start = probeNear(system, from * (1 - back), (from * back) / 2, from * Math.max(tolerance, back / 50));
  }
  return { start: start ?? { at: 0, count: zeros }, last };
}

/** A count in the gap between two values of λ, which must agree with what was found. */
export function certify(system: System, low: number, high: number, { count }: Selection<unknown>): Probe {
  const room = (high - low) / 2;
  const probe = probeNear(system, low + room, room / 2, room / 8);
  if (probe?.count === count) return probe;
  throw new NoAnswerError(
    probe
      ? `The answer could not be certified: ${count} roots were found where ${probe.count} were counted.`
      : "The answer could not be certified: the next root is too near the last for a reliable count. Ask for one more.",
  );
}
