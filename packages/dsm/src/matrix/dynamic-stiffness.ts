import {
  Operator,
  Subdivision,
  type Assembly,
  type ChannelComponent,
  type Eigenproblem,
} from "@eigenframe/modal/internal";
import type { Counted } from "@eigenframe/roots/internal";
import { SparseLdl } from "@eigenframe/sparse";
import { LocalLimits } from "./local-limits.js";
import { StiffnessMatrix } from "./stiffness-matrix.js";
import { LEAST_COMMON_LIMIT, type Solver, type Workspace } from "./workspace.js";

/** Beyond this many unknowns a factorisation is worth sharing among roots. It affects speed. */
const SMALL = 40;
/** A frame has about one root below its softest member's λ for this many unknowns. It affects speed. */
const UNKNOWNS_PER_LOW_ROOT = 185;
/** Until rounding is measured, no strain may be more than this times as stiff as all the inertia. It affects speed. */
const FIRST_LIMIT = 1e10;
/** Across a smaller kink, a low stiffness limit may soften a motion until no count shows its root. It affects correctness. */
const SLIGHT_KINK = 1e-6;
/** How many subdivisions are kept, of a small problem and of a large one. They affect speed. */
const KEPT = { small: 200, large: 2 };

const solvers = new WeakMap<Int32Array, Solver>();

/** Assemblies of just the model's own parts, such as those of its statics and of its vibration, share one solver. */
function solverFor(assembly: Assembly): Solver {
  const { structure, blockStart, parts } = assembly;
  const { members, springs, masses } = structure.model;
  const isPlain =
    blockStart === structure.blockStart &&
    parts.filter(({ kind }) => kind !== "endSpring").length ===
      members.length + springs.length + masses.length &&
    parts.every(({ kind }) => kind !== "arm" && kind !== "restraint");
  const solver = (isPlain && solvers.get(blockStart)) || { factor: new SparseLdl(assembly.analysePattern()) };
  if (isPlain) solvers.set(blockStart, solver);
  return solver;
}

/**
 * An assembly's dynamic stiffness D(λ), as a problem whose roots can be counted. D is infinite at each fixed-end
 * frequency of a member, so for a range of λ it gives the matrix of a subdivision that has none of these nearby.
 * The unknowns are ordered once, since those of a cut belong to one member alone.
 */
export class DynamicStiffness implements Counted.Problem<StiffnessMatrix> {
  readonly typical: number;
  readonly belowTypical: number;
  readonly limit: number;
  readonly large: boolean;
  /** With no member divided. */
  readonly whole: StiffnessMatrix;
  private readonly workspace: Workspace;
  private readonly channels: ChannelComponent[];
  private readonly matrices = new Map<string, StiffnessMatrix>();

  /** A problem with other unknowns than its structure's, such as a mesh, must name the `original` that it comes from. */
  constructor(
    readonly problem: Eigenproblem,
    checkpoint: () => void,
    original = problem,
  ) {
    const { assembly, operator, scales } = problem;
    this.workspace = {
      solver: solverFor(assembly),
      checkpoint,
      limitPerLambda: FIRST_LIMIT * scales.mass || Infinity,
      staticLimit: FIRST_LIMIT * scales.softest,
      localLimits: new LocalLimits(),
      leastLimit: 0,
      leastCommonLimit: LEAST_COMMON_LIMIT.first,
      held: [],
      mass: scales.mass,
      softest: scales.softest,
      hasSlightKink: () => original.free.leastStrain < SLIGHT_KINK,
    };
    this.whole = new StiffnessMatrix(operator, this.workspace);
    this.channels = assembly.channels;
    this.typical = scales.typical;
    this.belowTypical = operator.subdivision.size / UNKNOWNS_PER_LOW_ROOT;
    this.limit = assembly.limit?.lambda ?? Infinity;
    // An arc costs as much to evaluate as many straight members do.
    this.large =
      operator.subdivision.size > SMALL || this.channels.some(({ channel }) => channel.pencil.curvature);
  }

  /** Asks for less error than usual in the rational approximations of D, which the vectors of large problems inherit. */
  approximateWithin(tolerance: number): void {
    this.workspace.rationalTolerance = tolerance;
  }

  get total(): number {
    return this.problem.numberOfRoots;
  }

  within(low: number, high: number, finely: boolean): StiffnessMatrix | undefined {
    const divisions = new Map<ChannelComponent, readonly ChannelComponent[]>();
    let key = "";
    let clearance = Infinity;
    for (let c = 0; c < this.channels.length; c++) {
      const channel = this.channels[c];
      let way = channel.firstWay(high);
      let clear = this.clearanceOf(channel, way, low, high);
      if (clear < 0) {
        for (way of channel.ways(low, high, finely))
          if ((clear = this.clearanceOf(channel, way, low, high)) >= 0) break;
        if (clear < 0) return undefined;
      }
      clearance = Math.min(clearance, clear);
      if (way === 0) continue;
      divisions.set(channel, channel.divided(way));
      key += `${c}:${way} `;
    }
    const matrix = key === "" ? this.whole : this.matrixOf(key, divisions);
    matrix.clearance = clearance;
    matrix.carryStiffStrains(high);
    return matrix;
  }

  private clearanceOf(channel: ChannelComponent, way: number, low: number, high: number): number {
    if (way === 0) return channel.clearance(low, high, this.limit);
    const subElements = channel.divided(way);
    let least = Infinity;
    for (let i = 0; i < subElements.length && least >= 0; i++)
      least = Math.min(least, subElements[i].clearance(low, high, this.limit));
    return least;
  }

  private matrixOf(
    key: string,
    divisions: Map<ChannelComponent, readonly ChannelComponent[]>,
  ): StiffnessMatrix {
    let matrix = this.matrices.get(key);
    if (!matrix) {
      if (this.matrices.size >= (this.large ? KEPT.large : KEPT.small)) this.matrices.clear();
      matrix = new StiffnessMatrix(
        new Operator(new Subdivision(this.problem.assembly, divisions)),
        this.workspace,
      );
      this.matrices.set(key, matrix);
    }
    return matrix;
  }
}
