import { RequestError } from "@eigenframe/modal";
import {
  Eigenproblem,
  ModalBasis,
  type Assembly,
  type Monitor,
  type Subdivision,
} from "@eigenframe/modal/internal";
import { Counted } from "@eigenframe/roots/internal";
import { DynamicStiffness } from "./matrix/dynamic-stiffness.js";
import { stableStiffness } from "./matrix/static-check.js";
import type { StiffnessMatrix } from "./matrix/stiffness-matrix.js";
import { meshOf, type Mesh } from "./mesh.js";

/** Which modes are wanted, and whether their shapes or vectors are. */
type Request = ConstructorParameters<typeof ModalBasis>[1];
type Certificate = NonNullable<ModalBasis["certificate"]>;
type Slices = ReturnType<Counted.RootFinder<StiffnessMatrix>["rootsAbove"]>;
type History = Parameters<Counted.RootFinder<StiffnessMatrix>["rootsByIteration"]>[1];

/** Beyond this, neighbouring roots are too close for ten digits to tell apart. */
const HIGHEST_COUNT = 1e9;
/** The count below a range is tried at relative distances that grow by this step, up to the last. They affect speed. */
const BACK = { step: 3, last: 0.6 };
/** It starts this many cluster tolerances back at least, and keeps this share of its distance from every root. */
const START = { tolerances: 20, clearance: 1 / 50 };
/** With zero modes, the determinant is scaled by its size at this share of a typical root. */
const LOW_SHARE = 1e-4;

/**
 * The natural modes of an assembly by the dynamic stiffness method: the roots λ = ω² of det D(λ) = 0, where D holds each
 * member's exact matrix. The count of Wittrick and Williams (1971) says how many lie below any λ, and so proves that
 * none is missing. The structure must be linear, undamped and stable, and the constructor checks the last of these.
 *
 *     const solver = new ModeSolver(Statics.preloaded(model, {}));
 *     solver.modalBasis(new ModesRequest({ count: 5 })).modes[0].omega;
 */
export class ModeSolver {
  readonly problem: Eigenproblem;
  readonly stiffness: DynamicStiffness;
  private readonly finder: Counted.RootFinder<StiffnessMatrix>;
  private readonly mesh?: Subdivision;
  private logReference?: number;

  /** With a `mesh`, the members are conventional finite elements, and the count is that of the mesh. */
  constructor(assembly: Assembly, checkpoint = () => {}, mesh?: Mesh) {
    this.problem = new Eigenproblem(assembly);
    this.stiffness = stableStiffness(this.problem, checkpoint);
    if (mesh) {
      this.mesh = meshOf(this.stiffness.problem.assembly, mesh);
      this.stiffness = new DynamicStiffness(
        new Eigenproblem(this.mesh.separated()),
        checkpoint,
        this.problem,
      );
    }
    this.finder = new Counted.RootFinder(this.stiffness);
  }

  /** How many modes lie below a frequency, zero modes included. */
  countBelow(omega: number): number {
    const { problem, total, typical } = this.stiffness;
    const lambda = omega ** 2;
    if (lambda === 0) return 0;
    problem.assembly.checkBelowLimit(lambda);
    const isFarTooHigh = total === Infinity && lambda > typical * HIGHEST_COUNT ** 4;
    const count = isFarTooHigh
      ? Infinity
      : Math.max(this.finder.countBelow(lambda), this.problem.zeroModes.length);
    if (count <= HIGHEST_COUNT) return count;
    throw new RequestError(`More than ${HIGHEST_COUNT} modes lie below that frequency. Give a lower one.`);
  }

  /** The sign and natural logarithm of det D(ω), over its size at a low frequency. It has poles as well as roots. */
  determinant(omega: number): { sign: number; log: number } {
    const { whole, typical } = this.stiffness;
    const isFree = this.problem.zeroModes.length > 0;
    const at = (lambda: number) => {
      whole.factorise(lambda);
      return whole.determinant;
    };
    this.logReference ??= at(isFree ? LOW_SHARE * typical : 0).log;
    const { sign, log } = omega === 0 && isFree ? { sign: 0, log: -Infinity } : at(omega ** 2);
    return { sign, log: log - this.logReference };
  }

  /**
   * The modes that a request wants, certified. It tells a `monitor` how many are done. Given a `history`, it finds the
   * roots by Ma's iteration, and lists the steps there.
   */
  modalBasis(request: Request, monitor?: Monitor, history?: History): ModalBasis {
    // 1. Count the modes below the range and in it, and find a gap to start from.
    const before = this.countBelow(request.from);
    const last = request.below < Infinity ? this.countBelow(request.below) : before + request.count;
    const expected = Math.min(last, this.stiffness.total) - before;
    const start = this.gapBelow(request, before);
    const basis = new ModalBasis(this.problem, request, start, expected);
    if (monitor) [monitor.done, monitor.total] = [start.at === 0 ? start.count : 0, expected];
    const slices = history
      ? this.finder.rootsByIteration(start, history)
      : this.finder.rootsAbove(start, last, this.problem.zeroBound);
    return this.fill(basis, slices, monitor);
  }

  /** The next `request.count` modes above the certificate of an earlier basis, none of whose modes is found again. */
  basisAbove({ omega, count }: Certificate, request: Request, monitor?: Monitor): ModalBasis {
    const start = { at: omega ** 2, count };
    const last = Math.min(count + request.count, this.stiffness.total);
    if (monitor) [monitor.done, monitor.total] = [count, last];
    const basis = new ModalBasis(this.problem, request, start, last - count);
    return this.fill(basis, this.finder.rootsAbove(start, last), monitor);
  }

  private fill(basis: ModalBasis, slices: Slices, monitor?: Monitor): ModalBasis {
    // 2. Take the roots slice by slice, from the lowest up.
    for (const { matrix, roots, top } of slices) {
      if (monitor) monitor.done += roots.length;
      monitor?.checkpoint();
      const slice = matrix.sliceOf(roots, top);
      // 3. End in the first gap after the wanted modes in which a count can be trusted.
      for (const gap of basis.add(this.mesh ? { roots: slice.roots, top, subdivision: this.mesh } : slice)) {
        const count = gap.count ?? this.countIn(gap);
        if (count) return basis.certify(count);
      }
    }
    return basis.certify(this.countIn(basis.lastGap));
  }

  private countIn({ low, high }: { low: number; high: number }): Counted.Count | undefined {
    return this.finder.countNear((low + high) / 2, (high - low) / 4, (high - low) / 16);
  }

  /** A count a little below a range, so that a multiple root at its edge is seen whole; or else the start of the spectrum. */
  private gapBelow({ from, clusterTolerance }: Request, before: number): Counted.Count {
    const zeros = this.problem.zeroModes.length;
    const [lambda, tolerance] = [from ** 2, 2 * clusterTolerance];
    const first = Math.max(START.tolerances * tolerance, 0.5 / (before + 1));
    for (let back = first; before > zeros && back < BACK.last; back *= BACK.step) {
      const clearance = lambda * Math.max(tolerance, START.clearance * back);
      const count = this.finder.countNear(lambda * (1 - back), (lambda * back) / 2, clearance);
      if (count) return count;
    }
    return { at: 0, count: zeros };
  }
}
