import { lanczos } from "./lanczos.js";
import { isClear, NUDGES, read } from "./probe.js";
import type { Probe, Root, SmoothView } from "./problem.js";
import { finishRoot, ritzPairs } from "./vectors.js";

/** Roots nearer than this, relatively, are told apart on the exact problem and not on its stand-in. */
const CLOSE = 1e-6;
/** A window whose roots are less sure than this is solved another way. */
const TOLERATED_ERROR = 2e-11;

/** Splits an ascending list wherever two neighbours are not close. */
export function runs<Item>(items: readonly Item[], close: (a: Item, b: Item) => boolean): Item[][] {
  const groups: Item[][] = [];
  items.forEach((item, i) =>
    i > 0 && close(items[i - 1], item) ? groups[groups.length - 1].push(item) : groups.push([item]),
  );
  return groups;
}

interface Estimate {
  readonly value: number;
  readonly vector: Float64Array;
  /** Its coupling to the roots outside the window that the iteration has left. */
  readonly residual: number;
  /** How far the stand-in and rounding may have moved it. */
  perturbation: number;
}

/** The Rayleigh functional of each vector, after Rayleigh–Ritz on the exact problem where they are close. */
function finishGroup(view: SmoothView, group: Estimate[]): Root[] | undefined {
  const centre = (group[0].value + group[group.length - 1].value) / 2;
  const vectors = group.map(({ vector }) => vector);
  const pairs = group.length > 1 ? ritzPairs(view, vectors, centre) : { vectors, offsets: [0] };
  return pairs?.vectors
    .map((vector, i) => finishRoot(view, vector, centre + pairs.offsets[i], 0))
    .sort((a, b) => a.value - b.value);
}

/** All the roots between two counts from one factorisation, or nothing if they cannot be had so. */
export function windowRoots(view: SmoothView, low: Probe, high: Probe): Root[] | undefined {
  const count = high.count - low.count;
  const width = high.at - low.at;
  const clearance = (0.01 * width) / count;
  const shift = NUDGES.map((nudge) => low.at + width * (0.5 + 0.1 * nudge)).find((at) =>
    isClear(read(view, at, clearance), clearance),
  );
  const pencil = shift === undefined ? undefined : view.linearise(low.at, high.at);
  if (shift === undefined || !pencil) return undefined;
  // Roots at zero, below the window, must not round into it.
  const floor = low.at || (low.count > 0 ? 1e-6 : -1e-6) * high.at;
  const found = lanczos(pencil, floor - shift, high.at - shift, count, view.size);
  if (!found) return undefined;
  const estimates = found.map(({ offset, vector, residual }) => ({
    value: shift + offset,
    vector,
    residual: residual * Math.abs(offset),
    perturbation: view.noise(vector),
  }));
  const groups = runs(
    estimates,
    (a, b) => b.value - a.value < CLOSE * Math.min(b.value, 100 * view.clearance),
  );
  const roots: Root[] = [];
  for (const group of groups) {
    const finished = finishGroup(view, group);
    if (!finished) return undefined;
    finished.forEach((root, i) => (group[i].perturbation += Math.abs(root.value - group[i].value)));
    roots.push(...finished);
  }
  // Second-order perturbation theory: Σ eᵢeⱼ/|λᵢ − λⱼ| over the roots of other groups, and those outside.
  const errors = groups.flatMap((group) =>
    group.map(({ value, perturbation, residual }) => {
      const edge = Math.min(low.at > 0 ? value - low.at : Infinity, high.at - value);
      let sum = perturbation / Math.min(edge, value);
      for (const other of estimates)
        if (!group.includes(other)) sum += other.perturbation / Math.abs(other.value - value);
      return (perturbation * sum + residual ** 2 / edge) / value;
    }),
  );
  const sure = roots.every(
    ({ value }, i) => errors[i] < TOLERATED_ERROR && value > low.at && value < high.at,
  );
  return sure ? roots.map((root, i) => ({ ...root, error: root.error + errors[i] })) : undefined;
}
