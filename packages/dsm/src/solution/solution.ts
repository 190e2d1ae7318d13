import { Vectors } from "@eigenframe/linalg/internal";
import { Recovery } from "@eigenframe/modal/internal";
import { settledEnds, uniformLoads } from "../loads/fixed-end-forces.js";
import { innerWork, partOf, type Range } from "../loads/inner-loads.js";
import { nodeLoadsAt, type Loading } from "../loads/loading.js";
import { builtStates } from "./built-states.js";
import { statesCarriedAlong, tautTranslations } from "./carried-along.js";
import { clampedState } from "./clamped-state.js";
import { interleave, product, type Complex } from "../complex/numbers.js";
import { ComplexChannel, type UniformLoads } from "../complex/components.js";
import { Equilibrium } from "./equilibrium.js";
import { removeSelfStress } from "./self-stress.js";
import { largestOf } from "./strains.js";
import type { System } from "./system.js";

/** A load does work on a motion of unit length if that is more than this share of its own length. */
const DOES_WORK = 1e-8;

type ByNode = Loading["nodes"];

/** Re(factor·x), for a complex x. */
function realPart([c, s]: Complex, x: Float64Array): Float64Array {
  const part = new Float64Array(x.length / 2);
  for (let i = 0; i < part.length; i++) part[i] = c * x[2 * i] - s * x[2 * i + 1];
  return part;
}

function combination(terms: readonly (readonly [factor: number, values: ByNode])[]): ByNode {
  const sums = new Map<number, Float64Array>();
  for (const [factor, byNode] of terms) {
    for (const [node, values] of byNode) {
      const sum = sums.get(node) ?? new Float64Array(values.length);
      Vectors.addScaled(sum, factor, values);
      sums.set(node, sum);
    }
  }
  return sums;
}

/**
 * The motion x·e^(iωt) that a load causes: D(iω)·x = f − Gᵀ·(fixed-end forces). Statics is ω = 0. The system must be
 * factorised at that frequency, and stay so while the solution is read. One factorisation serves any number of loads.
 */
export class Solution {
  /** The unknowns. Like every vector here, it is complex. */
  readonly x: Float64Array;
  /** False if D is singular, as at an undamped resonance. */
  readonly converged: boolean;
  /** The forces that hold the ends of every sub-element still against the loads and the settlements. */
  readonly fixedEndForces: Float64Array;
  /** The load on the unknowns. */
  private readonly load: Float64Array;
  private readonly nodeLoads: readonly [re: ByNode, im: ByNode];
  private readonly settled?: Float64Array;
  private readonly equilibrium: Equilibrium;
  private knownForces?: Float64Array;
  private knownSources?: readonly Float64Array[];
  private knownEnds?: Float64Array;
  /** What gives the states in each sub-element that is not cut for them. */
  private readonly samplers = new Map<number, ReturnType<typeof builtStates>>();

  constructor(
    readonly system: System,
    readonly loading: Loading,
    omega = 0,
  ) {
    const { subdivision } = system;
    this.nodeLoads = nodeLoadsAt(loading, omega);
    const [re, im] = this.nodeLoads.map((loads) => {
      const onUnknowns = new Float64Array(subdivision.size);
      subdivision.assembly.structure.addNodeLoads(onUnknowns, loads);
      return onUnknowns;
    });
    this.settled = settledEnds(subdivision, loading);
    this.equilibrium = new Equilibrium(
      system,
      interleave(re, im),
      system.fixedEndForces(loading),
      this.settled,
    );
    this.fixedEndForces = this.equilibrium.forces();
    this.load = this.equilibrium.residual(this.fixedEndForces);
    this.x = this.equilibrium.x;
    this.converged = this.equilibrium.solve();
  }

  /** The combination of some orthonormal real motions that the load drives, or nothing if it does no work on any. */
  drivenAmong(motions: readonly Float64Array[], share = DOES_WORK): Float64Array | undefined {
    const noise = share * Math.sqrt(Vectors.dot(this.load, this.load));
    const works = motions.map((motion) => product(interleave(motion), this.load));
    // The lengths of the two parts do not depend on the basis.
    const parts = [0, 1].map((part) => Float64Array.from(works, (work) => work[part]));
    const [re, im] = parts.map((own) => Math.sqrt(Vectors.dot(own, own)));
    return Math.hypot(re, im) > noise ? Vectors.combine(parts[re >= im ? 0 : 1], motions)[0] : undefined;
  }

  /** The forces that the joints put on the ends of every sub-element. */
  get endForces(): Float64Array {
    // Settlements cause a true self-stress, which could not be told from that of rounding.
    if (!this.knownForces && !this.settled) this.knownSources = removeSelfStress(this.equilibrium);
    return (this.knownForces ??= this.equilibrium.forces());
  }

  /** The motion from which a strain in those forces was taken: x, or a smaller one that deforms a stiff part alike. */
  sourceOf(strain: number): Float64Array {
    return (this.endForces && this.knownSources?.[strain]) ?? this.x;
  }

  /** What those forces leave out of balance at the unknowns. */
  get residual(): Float64Array {
    return this.equilibrium.residual(this.endForces);
  }

  /** The largest of that, as a share of the largest load on an unknown. */
  get imbalance(): number {
    return largestOf(this.residual) / largestOf(this.load);
  }

  /** The end values of every sub-element. */
  private get ends(): Float64Array {
    if (this.knownEnds) return this.knownEnds;
    const ends = this.system.gather(this.x).slice();
    if (this.settled) Vectors.addScaled(ends, 1, this.settled);
    return (this.knownEnds = ends);
  }

  /** The motion Re(factor·x): by default the real part, and with the factor −i the imaginary part. */
  recovery(factor: Complex = [1, 0]): Recovery {
    const [re, im] = this.nodeLoads;
    return new Recovery({
      subdivision: this.system.subdivision,
      x: realPart(factor, this.x),
      nodeLoads: combination([
        [factor[0], re],
        [-factor[1], im],
      ]),
      settlements: combination([[factor[0], this.loading.settlements]]),
      endForces: () => realPart(factor, this.endForces),
      sample: (...place) => realPart(factor, this.sample(...place)),
    });
  }

  /** Point and trapezoidal loads add the state of the sub-element with clamped ends, which has its own end forces. */
  private sample(
    subElement: number,
    positions: readonly number[],
    member: number,
    range: Range,
  ): Float64Array {
    const { system, loading } = this;
    const { subdivision } = system;
    const { assembly } = subdivision;
    const channel = system.components[subdivision.componentOf[subElement]];
    const forces = subdivision.valuesOf(subElement, this.endForces, 2).slice();
    const ends = subdivision.valuesOf(subElement, this.ends, 2);
    if (channel instanceof ComplexChannel && !this.samplers.has(subElement)) {
      const site = { structure: assembly.structure, member, channel, range };
      const fixed = subdivision.valuesOf(subElement, this.fixedEndForces, 2);
      this.samplers.set(subElement, builtStates(site, loading, { values: ends, forces, fixed }));
    }
    const sampler = this.samplers.get(subElement);
    if (sampler) return sampler(positions);
    const uniform = {
      ...uniformLoads(loading, assembly.parts[assembly.numberOf("member", member)], channel.rows),
      work: system.workInside?.(subElement, this.ends, loading),
    };
    const inner = loading.inner.get(member);
    if (!inner || !(channel instanceof ComplexChannel) || channel.pencil.straight)
      return this.states(subElement, forces, uniform, positions);
    const workOn = (part: ComplexChannel, from: number, to: number) =>
      innerWork(part, inner, partOf(range, from, to));
    Vectors.addScaled(forces, 1, workOn(channel, 0, 1));
    const states = this.states(subElement, forces, uniform, positions);
    positions.forEach((position, k) =>
      Vectors.addScaled(
        states.subarray(k * ends.length, (k + 1) * ends.length),
        1,
        clampedState(channel, position, workOn),
      ),
    );
    return states;
  }

  /** The states of a sub-element under its end forces and its uniform loads. */
  private states(
    subElement: number,
    forces: Float64Array,
    loads: UniformLoads,
    positions: readonly number[],
  ): Float64Array {
    const { system } = this;
    const { subdivision } = system;
    const channel = system.components[subdivision.componentOf[subElement]];
    const sample = (ends: Float64Array) => channel.sample(ends, forces, loads, positions);
    const { fine } = this.equilibrium;
    return fine && tautTranslations(system).has(subElement)
      ? statesCarriedAlong(system, subElement, fine, positions, sample)
      : sample(subdivision.valuesOf(subElement, this.ends, 2));
  }
}
