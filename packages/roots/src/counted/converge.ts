import { DenseLdl } from "@eigenframe/linalg";
import { dot } from "@eigenframe/linalg/internal";
import { read } from "./probe.js";
import type { Probe, Root, SmoothView } from "./problem.js";
import {
  addScaled,
  combine,
  crossProducts,
  finishRoot,
  normalise,
  randomVectors,
  ritzPairs,
  type RitzPairs,
} from "./vectors.js";

/** A shift this near, as a share of the way to a pole or another root, leaves its square in the vector. */
const NEAR = 2e-6;
const VECTOR_TOLERANCE = 1e-9;

/** Halfway in √λ, in which roots are more evenly spaced. */
const middleOf = (low: Probe, high: Probe) => ((Math.sqrt(low.at) + Math.sqrt(high.at)) / 2) ** 2;

function inverseStep(view: SmoothView, inertias: Float64Array[], shift: number): RitzPairs | undefined {
  inertias.forEach((x, i) => {
    view.solve(x);
    // Twice, since a shift beside one root leaves little else in any of the vectors.
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 0; j < i; j++) addScaled(x, -dot(x, inertias[j]), inertias[j]);
      normalise(x);
    }
  });
  return ritzPairs(view, inertias, shift);
}

function iterateInversely(view: SmoothView, inertias: Float64Array[], shift: number, steps: number) {
  let pairs = inverseStep(view, inertias, shift);
  for (let step = 1; pairs && step < steps; step++) pairs = inverseStep(view, pairs.inertias, shift);
  return pairs;
}

/**
 * Olsen's correction t = D⁻¹(r − MXα) with XᵀMt = 0. The residual r is free of cancellation, so this removes
 * the factorisation's rounding from the vectors. Returns the change of each root, and that of the vectors.
 */
function correct(view: SmoothView, { offsets, vectors, forces, inertias }: RitzPairs) {
  const m = vectors.length;
  const solved = (rhs: Float64Array) => {
    const x = rhs.slice();
    view.solve(x);
    return x;
  };
  const responses = inertias.map(solved);
  const constraint = new DenseLdl(crossProducts(inertias, responses), m);
  let change = 0;
  const errors = forces.map((residual, i) => {
    addScaled(residual, -offsets[i], inertias[i]);
    const step = solved(residual);
    const weights = Float64Array.from(inertias, (inertia) => dot(inertia, step));
    constraint.solve(weights, 1);
    addScaled(step, -1, combine(weights, responses)[0]);
    addScaled(vectors[i], -1, step);
    change = Math.max(change, Math.sqrt(dot(step, step) / dot(vectors[i], vectors[i])));
    return Math.abs(dot(residual, step));
  });
  return { errors, change };
}

function polish(view: SmoothView, start: RitzPairs, shift: number): Root[] | undefined {
  let pairs: RitzPairs | undefined = start;
  for (let step = 0, previous = Infinity; step < 60; step++) {
    const { errors, change } = correct(view, pairs);
    const settled = change < VECTOR_TOLERANCE || (change < 1e-5 && change > 0.9 * previous);
    if (!settled || errors.length > 1) pairs = ritzPairs(view, pairs.vectors, shift);
    if (!pairs) return undefined;
    const { vectors, offsets } = pairs;
    if (settled) return vectors.map((x, i) => finishRoot(view, x, shift + offsets[i], Math.max(...errors)));
    previous = change;
  }
  return undefined;
}

/** The usual case, made quick: one root, which rounding does not move much. Counts keep the shift in its bracket. */
function convergeOnOne(view: SmoothView, low: Probe, high: Probe, floor: number): Root | undefined {
  let [x] = randomVectors(1, view.size);
  let inertia: Float64Array = new Float64Array(view.size);
  const force = new Float64Array(view.size);
  let [left, right] = [low.at, high.at];
  let shift = middleOf(low, high);
  for (let step = 0, fresh = true; step < 12; step++) {
    const count = view.factorise(shift);
    for (let again = fresh ? 2 : 1; again > 0; again--) {
      view.apply(force, inertia, x, shift);
      view.solve(inertia);
      normalise(inertia);
      const solved = inertia;
      inertia = x;
      x = solved;
    }
    const { energy, mass } = view.measure(x, shift);
    const root = shift + energy / mass;
    const room = Math.min(root - floor, high.at - root, view.clearance);
    if (mass > 0 && Math.abs(root - shift) <= 10 * NEAR * room) {
      const noise = view.noise(x) / mass;
      return noise < VECTOR_TOLERANCE * room ? finishRoot(view, x, root, noise ** 2 / room) : undefined;
    }
    if (count > low.count) right = shift;
    else left = shift;
    fresh = !(mass > 0 && root > Math.max(left, floor) && root < right);
    shift = fresh ? (left + right) / 2 : root;
    if (fresh) [x] = randomVectors(1, view.size);
  }
  return undefined;
}

/** The roots, or else the range that they seem to span, if any. */
interface Outcome {
  readonly roots?: Root[];
  readonly span?: readonly [number, number];
}

/**
 * Converges on the one root, or tight cluster, between two counts by inverse iteration with a moving shift
 * (Yuan, Ye, Williams and Kennedy 2003). `insist` takes the roots as a cluster however they are spread.
 */
export function converge(view: SmoothView, low: Probe, high: Probe, insist: boolean): Outcome {
  // Roots at zero lie below every bracket, and must not round into the first.
  const floor = low.at || high.at / 1000;
  const inside = (value: number) => value > floor && value < high.at;
  const single = high.count - low.count === 1 ? convergeOnOne(view, low, high, floor) : undefined;
  if (single) return { roots: [single] };
  let shift = middleOf(low, high);
  let inertias = randomVectors(high.count - low.count, view.size);
  if (inertias.length > view.size) return {};
  const { noise } = read(view, shift, high.at - low.at);
  for (let step = 0, previous = Infinity; step < 16; step++) {
    if (step > 0) view.factorise(shift);
    const pairs = iterateInversely(view, inertias, shift, step === 0 ? 3 : 2);
    if (!pairs) return {};
    const [first, last] = [shift + pairs.offsets[0], shift + pairs.offsets[inertias.length - 1]];
    if (!inside(first) || !inside(last)) return {};
    const distance = Math.max(shift - first, last - shift);
    const room = Math.min(first - low.at, high.at - last, view.clearance);
    const stalled = step > 1 && distance > previous / 2;
    if (distance <= NEAR * room || (stalled && (insist || distance < 100 * noise + 1e-12 * shift))) {
      const roots = polish(view, pairs, shift);
      return roots?.every(({ value }) => inside(value))
        ? { roots: roots.sort((a, b) => a.value - b.value) }
        : {};
    }
    if (stalled) return { span: [first, last] };
    // Not quite on a root, where the factorisation would be singular in one vector of a multiple root only.
    shift = (first + last) / 2 + 0.3 * NEAR * room;
    previous = distance;
    inertias = pairs.inertias;
  }
  return {};
}
