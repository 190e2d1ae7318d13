import { CLOSE, finishWindow } from "./finish.js";
import { lanczos, TOLERANCE, type Approximation, type Search } from "./lanczos.js";
import { isClear, NUDGES, probeNear, read } from "./probe.js";
import type { Batch, CountedProblem, Probe, Root, SmoothView } from "./problem.js";

/** Roots at zero, below the first window, must not round into it. */
const floorOf = (low: Probe, shift: number) => (low.at || (low.count > 0 ? 1e-6 : -1e-6) * shift) - shift;

/** A root far below the shift needs a smaller residual for the same relative error. */
const worstOf = (found: readonly Approximation[], shift: number) =>
  Math.max(
    0,
    ...found.map(
      ({ residual, offset }) =>
        residual * Math.max(1, 0.03 * Math.sqrt(shift / Math.max(shift + offset, 1e-10 * shift))),
    ),
  );

/** All the roots between two counts from one factorisation, or nothing if they cannot be had so. */
export function windowRoots(view: SmoothView, low: Probe, high: Probe): Root[] | undefined {
  const count = high.count - low.count;
  const width = high.at - low.at;
  const clearance = (0.01 * width) / count;
  const shift = NUDGES.map((nudge) => low.at + width * (0.5 + 0.1 * nudge)).find((at) =>
    isClear(read(view, at, clearance), clearance),
  );
  const pencil = shift === undefined ? undefined : view.linearise(low.at, high.at, true);
  if (shift === undefined || !pencil) return undefined;
  const judge: Search["judge"] = (found) => {
    const inside = found.filter(({ offset }) => offset < high.at - shift);
    const worst = inside.length === count ? worstOf(inside, shift) : 1;
    return worst < TOLERANCE ? { take: count } : { worst };
  };
  const found = lanczos(
    pencil,
    { floor: floorOf(low, shift), expected: count, careful: true, judge },
    view.size,
  );
  return found && finishWindow(view, found, shift, low.at, high.at);
}

/**
 * The roots from one count to a little beyond a second, at which the problem is factorised, and up to the
 * index `wanted` if that is near. The window ends in whatever gap suits, and a count there confirms it.
 */
export function openWindow<View extends SmoothView>(
  problem: CountedProblem<View>,
  low: Probe,
  shift: Probe,
  wanted: number,
): Batch<View> | undefined {
  const [known, needed] = [shift.count - low.count, wanted - low.count];
  const reach = Math.min((needed > known ? 1.3 : 0.3) * (shift.at - low.at), (problem.limit - shift.at) / 2);
  const view = problem.within(low.at, shift.at + reach, true);
  if (!view || (!view.isFactorisedAt(shift.at) && view.factorise(shift.at) !== shift.count)) return undefined;
  const pencil = view.linearise(low.at, shift.at + reach, false);
  const aim = needed < 2.3 * known && needed < known + 30 ? Math.max(needed, known) : known;
  let [gap, patience] = [[0, 0], Infinity];
  const judge: Search["judge"] = (found, size) => {
    if (found.findIndex(({ offset }) => offset > 0) !== known) return { worst: 1 };
    const worst = worstOf(found.slice(0, known), shift.at);
    if (worst >= TOLERANCE) return { worst };
    patience = Math.min(patience, 1.5 * size);
    let take = known;
    // The next root need only be known well enough to tell the gap before it.
    for (
      let i = known;
      i + 1 < found.length &&
      found[i].residual < TOLERANCE &&
      found[i].offset < reach &&
      take < Math.min(needed, 2 * aim);
      i++
    ) {
      const [edge, { offset, residual }] = [found[i].offset, found[i + 1]];
      const least = i + 1 < needed ? (0.2 * edge) / (i + 1 - known) : CLOSE * shift.at;
      if (offset - edge > Math.max(least, 10 * residual * offset))
        [take, gap] = [i + 1, [edge, Math.min(offset, reach)]];
    }
    const rest = worstOf(
      found.slice(take, aim + 1).filter(({ offset }) => offset < reach),
      shift.at,
    );
    return take >= aim || size >= patience || rest < TOLERANCE ? { take } : { worst: rest };
  };
  const found =
    pencil &&
    lanczos(
      pencil,
      { floor: floorOf(low, shift.at), expected: Math.max(aim, 1.2 * known), careful: false, judge },
      view.size,
    );
  if (!found) return undefined;
  const room = (gap[1] - gap[0]) / 2;
  const edge = found.length > known ? shift.at + gap[0] + room : shift.at;
  const roots = finishWindow(view, found, shift.at, low.at, edge);
  const count = room > 1e-4 * edge && roots && problem.within(edge, edge, false)?.factorise(edge);
  const top =
    found.length === known
      ? shift
      : typeof count === "number"
        ? { at: edge, count }
        : roots && probeNear(problem, edge, room / 2, room / 16);
  return roots && top?.count === low.count + roots.length ? { view, roots, top } : undefined;
}
