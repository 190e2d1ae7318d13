import { Vectors } from "@eigenframe/linalg/internal";
import type { ModalBasis, Operator } from "@eigenframe/modal/internal";
import type { Counted } from "@eigenframe/roots/internal";
import { Assembler } from "./assembler.js";
import { builderError, limitError } from "./builder-error.js";
import { CarriedStrains } from "./carried-strains.js";
import { kinkError } from "./kink-error.js";
import { linearPencil } from "./linear-pencil.js";
import { SoftMotions } from "./soft-motions.js";
import { LEAST_COMMON_LIMIT, type Workspace } from "./workspace.js";

/** A lower stiffness limit aims at this share of the rounding allowed, by a step between these. They affect speed. */
const LOWERING = { aim: 0.1, least: 1e-6, most: 0.5 };
/** Lowering helps only if the elastic terms make up this share of the rounding. It affects speed. */
const ELASTIC_SHARE = 0.9;
/** No limit is below this share of the greatest stiffness, where the flexibilities would underflow in products. */
const LOWEST_LIMIT = 1e-48;
/**
 * In statics a soft motion is held if the limit would fall below every unknown's stiffness and this share of the greatest.
 * Redundant forces are shared with an error of ε over that share. It affects accuracy.
 */
const LEAST_STATIC_SHARE = 1e-12;
/** Steps that balance a mode's end forces. Each gains the seven digits that the factorisation is held to. */
const BALANCING_STEPS = 3;
/** The widths of the Lanczos blocks, plain and wide. They affect speed. */
const BLOCK = { plain: 4, wide: 8 };
/** Strains this many times as stiff as the limit are carried. It affects speed; above 1e6 it would cost digits. */
const CARRIED_ABOVE_LIMIT = 100;
/** A soft motion is held if its own energy rounds this many times less than the factorisation does. They affect speed. */
const HOLDING = { gain: 100, many: 8, most: 200 };

type Slice = Required<Parameters<ModalBasis["add"]>[0]>;

/** The energy that the rounding of a diagonal adds to x. */
function roundingOn(diagonal: Float64Array, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < diagonal.length; i++) sum += diagonal[i] * x[i] * x[i];
  return Number.EPSILON * sum;
}

/** The dynamic stiffness of an assembly whose members are divided in one way. */
export class StiffnessMatrix implements Counted.MatrixFunction {
  readonly assembler: Assembler;
  private readonly carried: CarriedStrains;
  /** The last factorisation. */
  factor: SoftMotions;
  clearance = Infinity;
  /** The sign and logarithm of det D at the last factorisation. */
  determinant = { sign: 1, log: 0 };
  /** The λ and the limit of the last factorisation. */
  private shift = 0;
  stiffnessLimit = Infinity;
  /** How many sub-elements are of each component. */
  private readonly uses: Int32Array;

  constructor(
    readonly operator: Operator,
    private readonly workspace: Workspace,
  ) {
    const { subdivision } = operator;
    this.assembler = new Assembler(operator);
    this.carried = new CarriedStrains(operator, this.assembler);
    this.factor = new SoftMotions(workspace.solver.factor, this.assembler, []);
    this.uses = new Int32Array(subdivision.components.length);
    for (const component of subdivision.componentOf) this.uses[component]++;
  }

  get size(): number {
    return this.operator.subdivision.size + this.carried.count;
  }

  get hasPositiveMass(): boolean {
    return !this.operator.subdivision.assembly.load;
  }

  private stiffnessLimitAt(lambda: number): number {
    const { limitPerLambda, leastLimit, staticLimit } = this.workspace;
    return lambda > 0 ? Math.max(limitPerLambda * lambda, leastLimit) : staticLimit;
  }

  /** Chooses the strains that vectors carry, for solving at a λ or below it. This may change `size`. */
  carryStiffStrains(lambda: number): void {
    const factors = lambda > 0 ? this.workspace.localLimits.byStrain(this.operator) : undefined;
    this.carried.choose(CARRIED_ABOVE_LIMIT * this.stiffnessLimitAt(lambda), factors);
  }

  /** The Wittrick–Williams count: J = J₀ + the negative pivots of D. Each limited strain adds one negative pivot, which is subtracted. */
  factorise(lambda: number): number {
    const { assembler, workspace } = this;
    workspace.checkpoint();
    this.shift = lambda;
    workspace.solver.factorised = this;
    this.stiffnessLimit = Math.min(this.stiffnessLimitAt(lambda), this.carried.highestLimit);
    const isLocal = lambda > 0 || this.carried.needsFactors;
    const factors = isLocal ? workspace.localLimits.byStrain(this.operator) : undefined;
    const matrices = assembler.dynamicStiffness(lambda, this.stiffnessLimit, factors);
    this.factor = new SoftMotions(workspace.solver.factor, assembler, workspace.held);
    const { negative, logDeterminant } = workspace.solver.factor.factorise(
      matrices,
      Vectors.unitScale(assembler.diagonal, matrices.size),
    );
    const soft = this.factor.release(this.operator, lambda, (solution) =>
      this.carried.read(solution, new Float64Array(this.size), 1),
    );
    let count = negative + soft.negative - assembler.limited.size;
    const log = logDeterminant + soft.logDeterminant - assembler.logFlexibility;
    this.determinant = { sign: count % 2 ? -1 : 1, log };
    const { components } = this.operator.subdivision;
    for (let c = 0; c < components.length; c++)
      count += this.uses[c] * (components[c].clampedCount?.(lambda) ?? 0);
    return count;
  }

  isFactorisedAt(lambda: number): boolean {
    return (
      this.workspace.solver.factorised === this &&
      this.shift === lambda &&
      this.stiffnessLimit <= this.carried.highestLimit
    );
  }

  solve(x: Float64Array, width = 1): void {
    const { factor } = this;
    if (x.length > this.operator.subdivision.size * width) this.carried.solve(factor, x, width);
    else if (x.length > 0) factor.solve(x, width);
  }

  /** x ← D(λ)⁻¹x, where x also holds the forces of the assembler's limited strains. */
  solveWithForces(x: Float64Array, lambda: number): void {
    if (!this.isFactorisedAt(lambda)) this.factorise(lambda);
    if (x.length > 0) this.factor.solve(x, 1);
  }

  /** Some roots of it as a modal basis takes them, with vectors of displacements alone. `top` is a count above them. */
  sliceOf(roots: readonly Counted.Root[], top: Counted.Count): Slice {
    const { subdivision } = this.operator;
    return {
      subdivision,
      roots: roots.map((root) => ({ ...root, vector: root.vector.subarray(0, subdivision.size) })),
      top,
      balance: (x: Float64Array, lambda: number) => this.balancedForces(x, lambda, top.at),
    };
  }

  /**
   * The forces on the ends of every sub-element in a mode. A stiff member's strain is lost in the rounding of x, so the
   * forces are corrected until the joints balance, by the factorisation at a nearby `shift`.
   */
  private balancedForces(x: Float64Array, lambda: number, shift: number): Float64Array {
    const { operator } = this;
    const forces = operator.forcesOnEnds(x, lambda);
    if (!this.isFactorisedAt(shift)) {
      this.carryStiffStrains(shift);
      this.factorise(shift);
    }
    for (let step = 0; step < BALANCING_STEPS; step++) {
      const correction = new Float64Array(this.size);
      correction.set(operator.subdivision.scatter(forces));
      this.solve(correction);
      Vectors.addScaled(forces, -1, operator.forcesOnEnds(correction, shift));
    }
    return forces;
  }

  apply(force: Float64Array, inertia: Float64Array, x: Float64Array, lambda: number): void {
    this.operator.apply(force, inertia, x, lambda);
  }

  measure(x: Float64Array, lambda: number) {
    return this.operator.measure(x, lambda);
  }

  dataError(x: Float64Array, lambda: number): number {
    return kinkError(this.operator, x, lambda) + builderError(this.operator, x, lambda);
  }

  piecesAmong(moves: (unknown: number) => boolean): number[][] | undefined {
    return this.carried.count === 0 ? this.operator.subdivision.piecesAmong(moves) : undefined;
  }

  participationWeights(lambda: number): Float64Array[] {
    return this.operator.participationWeights(lambda);
  }

  roundingError(x: Float64Array): number {
    const inMembers = limitError(this.operator, x, this.shift);
    return (
      roundingOn(this.assembler.diagonal, this.factor.without(x)) + this.factor.roundingError(x) + inMembers
    );
  }

  roundingForces(x: Float64Array): void {
    this.factor.roundingForces(x);
  }

  reduceRounding(x: Float64Array, allowed: number): boolean {
    return this.lowerLimit(x, allowed) || this.hold(x);
  }

  /** Each held motion costs every factorisation two solves. */
  get isCostlyToReduce(): boolean {
    return this.workspace.held.length >= HOLDING.many;
  }

  /** Holds the unknown of a joint that gives a motion the most rounding, if the motion is soft. */
  private hold(x: Float64Array): boolean {
    const { operator, workspace } = this;
    const { diagonal } = this.assembler;
    const rest = this.factor.without(x);
    const { rounding } = operator.measure(x, this.shift);
    if (workspace.held.length >= HOLDING.most || !(roundingOn(diagonal, rest) > HOLDING.gain * rounding))
      return false;
    const { blockStart } = operator.subdivision.assembly;
    const sizes = diagonal.subarray(0, blockStart[blockStart.length - 1]).map((k, i) => k * rest[i] ** 2);
    const unknown = sizes.reduce((most, size, i) => (size > sizes[most] ? i : most), 0);
    if (!(sizes[unknown] > 0) || workspace.held.includes(unknown)) return false;
    workspace.held = [...workspace.held, unknown];
    if (this.shift === 0) workspace.leastLimit = Math.min(this.stiffnessLimit, this.assembler.stiffest);
    return true;
  }

  private lowerLimit(x: Float64Array, allowed: number): boolean {
    const { assembler, workspace } = this;
    const rest = this.factor.without(x);
    // A held motion escapes the factorisation's rounding, but not that of its own strains, until they are carried.
    const ofHeld = this.shift === 0 && rest !== x ? this.operator.measure(x, 0).ofUncarried : 0;
    const elastic = roundingOn(assembler.elasticDiagonal, rest) + ofHeld;
    if (elastic < allowed / 2 || elastic < ELASTIC_SHARE * this.roundingError(x)) return false;
    const { stiffest } = assembler;
    const stiffnessLimit =
      Math.min(this.stiffnessLimit, stiffest) *
      Math.min(Math.max(allowed / elastic, LOWERING.least), LOWERING.most) *
      LOWERING.aim;
    if (!(stiffnessLimit >= LOWEST_LIMIT * stiffest)) return false;
    const isTooLow = stiffnessLimit < Math.min(workspace.softest, LEAST_STATIC_SHARE * stiffest);
    if (this.shift === 0 && isTooLow && this.hold(x)) return true;
    const isKinked = this.shift > 0 && workspace.hasSlightKink();
    if (isKinked) workspace.leastCommonLimit = LEAST_COMMON_LIMIT.confined;
    const least = workspace.leastCommonLimit * this.shift * workspace.mass;
    if (stiffnessLimit < least && this.stiffnessLimit < 2 * least) {
      // The limit of a single strain may soften it too, so beside a kink the light motion is held.
      if (isKinked && this.hold(x)) return true;
      const [motion, aim] = [{ x: rest, carried: this.carried.strainsIn(x) }, LOWERING.aim * allowed];
      return (
        assembler.shares.every((share) => share >= LOWEST_LIMIT) &&
        workspace.localLimits.lower(this.operator, assembler.shares, this.stiffnessLimit, motion, aim)
      );
    }
    workspace.leastLimit = Math.min(workspace.leastLimit, stiffnessLimit);
    if (this.shift === 0) workspace.staticLimit = stiffnessLimit;
    else
      workspace.limitPerLambda = Math.min(
        workspace.limitPerLambda,
        Math.max(stiffnessLimit, least) / this.shift,
      );
    return true;
  }

  /** Under a very low limit the forces of nearly parallel strains cancel in the factorisation (Björck 1992). */
  undoReduction(factor: number): boolean {
    if (this.shift <= 0 || this.assembler.limited.size === 0) return false;
    this.workspace.limitPerLambda = (factor * this.stiffnessLimit) / this.shift;
    return true;
  }

  confineReduction(): boolean {
    const { workspace, shift } = this;
    const { confined } = LEAST_COMMON_LIMIT;
    const isLow = this.stiffnessLimit < confined * shift * workspace.mass && this.assembler.softensStrains;
    if (!isLow || workspace.leastCommonLimit === confined) return false;
    workspace.leastCommonLimit = confined;
    workspace.limitPerLambda = Math.max(workspace.limitPerLambda, confined * workspace.mass);
    this.carryStiffStrains(shift);
    return true;
  }

  linearise(low: number, high: number, wide: boolean): ReturnType<Counted.MatrixFunction["linearise"]> {
    return linearPencil(this, this.shift, low, high, wide ? BLOCK.wide : BLOCK.plain, this.workspace);
  }
}
