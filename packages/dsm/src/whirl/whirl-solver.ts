import { Vectors } from "@eigenframe/linalg/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { abs, interleave, over, partsOf, plus, scaled, type Complex } from "../complex/numbers.js";
import type { Dynamics } from "../harmonic/dynamics.js";
import { corrections } from "./correction.js";
import type { ExactSystem } from "./exact-system.js";
import { HermitianCount } from "./hermitian-count.js";
import type { RitzRoot } from "./quadratic.js";
import { Reduction, type Reduced, type Running } from "./reduction.js";
import { oscillates, Region, type Bounds, type Wanted } from "./region.js";
import { ShiftedStiffness } from "./shifted-stiffness.js";
import { toRpm } from "./spinning.js";

/** The basis grows until it leaves less than this relative error in a root. */
const TOLERANCE = 1e-10;
/** A vector is dropped if it would remove less than a hundredth of that error. */
const LEAST = Math.sqrt(TOLERANCE / 100);
/** The relative error of the members' energies. */
const ENERGY_ERROR = 1e-13;
/** In a model with free motions, a root below this share of the shift is the rounding of a zero. */
const ZERO = 2e-6;

// These affect only speed, since a count confirms what is found.
/** Subspace iteration takes so many steps, with so many more vectors than roots are sought, and with at most so many. */
const SEARCH = { steps: 4, spare: 4, most: 60 };
/** In it the gyroscopic moments have this weight, so that it finds freedoms whose only inertia is polar. */
const TRACE = 1e-3;
/** The basis keeps the rough vectors of so many modes beyond the region, which may enter it at another speed. */
const GUARDS = 2;
/** They are added at this length, so that only their main parts are kept. */
const GUARD_LENGTH = 1e3 * LEAST;
/** A shift lies this share beside its root. */
const BESIDE = 1e-9;
/** In so many rounds a series is tried before inverse iteration. It is summed to this times the least that is kept. */
const [BY_SERIES, SUMMED] = [3, 3];
const MOST_ROUNDS = 60;

export interface Root extends RitzRoot {
  /** An estimated bound on its distance from the true root. */
  readonly error: number;
  /** What turns the square of an error in its vector into its own relative error. */
  readonly sensitivity: number;
  readonly isRough: boolean;
}

/** All the roots in a region, as a count has confirmed. */
export interface Found {
  readonly region: Region;
  readonly reduced: Reduced;
  /** By frequency. */
  readonly modes: readonly Root[];
  /** Those that do not oscillate, but for the region's zeros. */
  readonly real: readonly Root[];
}

/**
 * The roots of a spinning model, at one speed after another.
 *
 * 1. A Ritz basis of a few dozen real vectors gives a small dense problem, whose roots are all found.
 * 2. The residuals of those that are wanted bound their errors. Each that is too large has its vector improved, by a series
 *    or else by inverse iteration on the exact D, and added to the basis.
 * 3. A count on the exact D proves that the region holds no other root. If it does, subspace iteration adds vectors.
 *
 * Only the modes themselves stay in the basis. Those of a few speeds serve for all between, which then need no
 * factorisation but that of a count.
 */
export class WhirlSolver {
  readonly reduction: Reduction;
  private readonly shifted: ShiftedStiffness;
  private readonly bounds: Bounds;
  private readonly counts: HermitianCount;
  private readonly random = Vectors.randomSource(1);
  /** How many vectors stay in the basis. */
  private kept: number;
  private isNew = true;

  /** It finds roots up to the frequency `highest`, and best those about as large as the `shift`. */
  constructor(
    dynamics: Dynamics,
    readonly exact: ExactSystem,
    highest: number,
    shift: number,
  ) {
    const [{ model }, limit] = [exact, exact.stiffnessLimit(shift)];
    const held = Vectors.pivots(dynamics.motionsBesideIdle);
    // A static force on a spring that holds a free motion moves the structure without straining it.
    const forces = held.map((unknown) =>
      new Float64Array(model.subdivision.size).fill(1, unknown, unknown + 1),
    );
    const free = held.length > 0 ? new ShiftedStiffness(model, 0, limit, held).solve(forces) : [];
    const shifted = (this.shifted = new ShiftedStiffness(model, shift, limit));
    const reduction = (this.reduction = new Reduction(shifted));
    reduction.free = reduction.basis.add(shifted.normalise(free), LEAST ** 2);
    reduction.basis.add(shifted.normalise(shifted.solve(reduction.attachments)), LEAST / 10);
    this.kept = reduction.basis.size;
    this.counts = new HermitianCount(exact, highest);
    this.bounds = {
      highest,
      widest: exact.widest,
      zero: held.length > 0 ? ZERO * shift : 0,
      mirrored: !reduction.hasLoss,
    };
  }

  /** The vectors of what it has found stay valid. */
  solve(running: Running, wanted: Wanted): Found {
    const { basis } = this.reduction;
    if (this.isNew) this.search(wanted.count);
    const first = this.converge(running, wanted);
    const guards =
      first.rounds > 1 || this.isNew ? first.reduced.polish(first.region.beyond.slice(0, GUARDS)) : undefined;
    this.isNew = false;
    if (guards) {
      const roots = [...first.real, ...first.modes].sort((a, b) => abs(a.s) - abs(b.s));
      const coordinates = [
        ...roots.flatMap((root) => turned(partsOf(root.right), Math.sqrt(root.sensitivity))),
        ...guards.flatMap(({ right }) => turned(partsOf(right), GUARD_LENGTH)),
      ];
      basis.compress(this.kept, coordinates, LEAST);
    }
    const found = guards ? this.converge(running, wanted) : first;
    this.kept = basis.size;
    return found;
  }

  /** Adds every mode there is, in a model that has few. */
  exhaust(): void {
    while (this.search(SEARCH.spare) > 0);
    this.kept = this.reduction.basis.size;
  }

  private converge(running: Running, wanted: Wanted): Found & { rounds: number } {
    const { reduction, exact, bounds } = this;
    for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
      const reduced = reduction.at(running);
      const region = new Region(reduced.predicted, wanted, bounds);
      const roots = reduced.polish(region.inside).map((root) => this.judged(root, running, reduced, region));
      const rough = roots.filter(({ isRough }) => isRough);
      if (rough.length > 0) {
        if (rounds < BY_SERIES && this.improve(rough, running, true) > 0) continue;
        if (this.improve(rough, running, false) > 0) continue;
      }
      const { missing, near = [0, region.top] as const } = reduced.isHermitian
        ? { missing: this.counts.missingIn(region, running), near: undefined }
        : exact.missingIn(region, reduced.predicted, running, bounds.mirrored);
      roots.sort((a, b) => a.s[1] - b.s[1]);
      if (missing === 0)
        return {
          region,
          reduced,
          rounds,
          modes: roots.filter(({ s }) => oscillates(s)),
          real: roots.filter(({ s }) => !oscillates(s)),
        };
      if (missing < 0 || this.search(missing) + this.searchNear(near, running) === 0) break;
    }
    throw new NoAnswerError(
      `The roots at ${toRpm(running.speed).toPrecision(6)} rpm do not agree with their count. Try a slightly different speed, or another count.`,
    );
  }

  /**
   * A root errs by about zᵀD·(D⊥)⁻¹·D·y, where D⊥ acts on what the basis leaves out. All of that lies beyond the region,
   * so D⊥ is at least A times (top² − ω²)/(top² + σ²), as in the bound of Kato and Temple.
   */
  private judged(root: RitzRoot, running: Running, { isHermitian }: Reduced, { top, decay }: Region): Root {
    const [{ s, left }, size] = [root, abs(root.s)];
    const gap = Math.min(top - s[1], isHermitian ? Infinity : decay - Math.abs(s[0]));
    const gain = ((size + gap) ** 2 + this.shifted.shift ** 2) / (gap * (gap + 2 * size));
    const { product, rounding } = this.reduction.residual(root, running, isHermitian);
    const noise = gain * rounding + root.rounding + ENERGY_ERROR * size;
    return {
      ...root,
      error: root.together * gain * product + noise,
      sensitivity: (gain * Math.sqrt(Vectors.dot(left, left))) / size,
      isRough: gain * product > Math.max(TOLERANCE * size, noise),
    };
  }

  private improve(roots: readonly Root[], running: Running, bySeries: boolean): number {
    const { reduction, shifted } = this;
    const { basis } = reduction;
    const vectors = basis.expand(roots.flatMap(({ right }) => partsOf(right)));
    const rough = roots.map(({ s, sensitivity }, i) => {
      const ofStiffness = plus([1, 0], scaled(s, reduction.rayleigh.stiffness));
      return {
        parts: vectors.slice(2 * i, 2 * i + 2),
        factors: reduction.factors(s, running).map((factor) => over(factor, ofStiffness)),
        tolerance: (SUMMED * LEAST) / Math.sqrt(sensitivity),
      };
    });
    const sums = bySeries ? corrections(basis, shifted, rough) : [];
    const better = roots.flatMap(({ s }, i) => {
      const [sum, { parts }] = [sums.at(i), rough[i]];
      sum?.forEach((part, k) => Vectors.addScaled(parts[k], 1, part));
      if (sum) return turned(parts, 1);
      const x = this.exact.improved(scaled(s, 1 + BESIDE), running, interleave(parts[0], parts[1]));
      return turned(partsOf(x), 1);
    });
    const lengths = roots.map(({ sensitivity }) => Math.sqrt(sensitivity));
    return basis.add(shifted.normalise(better, 2, lengths), LEAST);
  }

  /** Adds the lowest modes at rest that the basis lacks, roughly. */
  private search(count: number): number {
    const [{ basis }, { shifted }, { model }] = [this.reduction, this, this.exact];
    const step = (vectors: readonly Float64Array[]) => {
      const loads = model.mass(vectors);
      model.gyroscopic(vectors).forEach((moments, i) => Vectors.addScaled(loads[i], TRACE, moments));
      return shifted.solve(loads);
    };
    let block: Float64Array[] = Array.from({ length: Math.min(count + SEARCH.spare, SEARCH.most) }, () =>
      this.random(new Float64Array(model.size)),
    );
    block = basis.orthonormalised(shifted.normalise(step(block)), LEAST ** 2);
    // Times σ², a step leaves the modes below the shift about as long as they were.
    const least = (LEAST / shifted.shift) ** 2;
    for (let done = 2; done < SEARCH.steps; done++) block = basis.orthonormalised(step(block), least);
    return basis.add(step(block), least);
  }

  /** Adds the mode that is nearest to a point, roughly. */
  private searchNear(s: Complex, running: Running): number {
    let x = this.random(new Float64Array(2 * this.exact.model.size));
    for (let step = 1; step < SEARCH.steps; step++) x = this.exact.improved(s, running, x);
    return this.reduction.basis.add(this.shifted.normalise(turned(partsOf(x), 1), 2), LEAST);
  }
}

/** The real and imaginary parts of a complex vector, times a factor and the phase that makes the first longest. */
function turned(parts: readonly Float64Array[], factor: number): Float64Array[] {
  const [re, im] = parts;
  const angle = Math.atan2(2 * Vectors.dot(re, im), Vectors.dot(re, re) - Vectors.dot(im, im)) / 2;
  const [cos, sin] = [factor * Math.cos(angle), factor * Math.sin(angle)];
  return Vectors.combine(Float64Array.of(cos, sin, -sin, cos), parts);
}
