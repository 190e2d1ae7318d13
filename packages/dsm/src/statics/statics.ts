import { RequestError, type AnalysisOptions } from "@eigenframe/modal";
import {
  Assembly,
  ChannelComponent,
  Eigenproblem,
  Structure,
  Subdivision,
  type Component,
  type InitialForces,
  type LumpedComponent,
} from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { quote, SpringMatrices } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { loadCase, loadingOf, type Loading } from "../loads/loading.js";
import { factoriseStatic, stiffnessHolding } from "../matrix/static-check.js";
import type { StiffnessMatrix } from "../matrix/stiffness-matrix.js";
import { interleave, realParts } from "../complex/numbers.js";
import { ComplexLumped } from "../complex/components.js";
import { mostMoved } from "../solution/most-moved.js";
import { Solution } from "../solution/solution.js";
import { System, type Factor } from "../solution/system.js";
import { firstCritical } from "./first-critical.js";
import { initialForcesOf } from "./initial-forces.js";
import { StaticChannel } from "./static-channel.js";

/** A solution whose refinement has not converged is refused if its joints are out of balance by this share of the load. */
const MOST_IMBALANCE = 1e-6;
/** Work on a free motion is more than rounding from this share of the load on. */
const SLIGHT_WORK = 1e-12;

function checkSymmetric(model: Model): void {
  const refusal = SpringMatrices.unsymmetricRefusal(model);
  if (refusal) throw new RequestError(refusal);
}

/** Every component at s = 0, with no loss factor. */
function atRest(assembly: Assembly): Subdivision {
  const divisions = new Map<Component, Component[]>();
  for (const { components } of assembly.parts) {
    for (const each of components) {
      if (divisions.has(each)) continue;
      divisions.set(each, [
        each instanceof ChannelComponent
          ? new StaticChannel(each)
          : new ComplexLumped(each as LumpedComponent, 0),
      ]);
    }
  }
  return new Subdivision(assembly, divisions);
}

/** D(0) and static loads are real, so the real factorisation that the count uses serves. */
const realFactor = (matrix: StiffnessMatrix): Factor => ({
  assembler: matrix.assembler,
  solve(x) {
    const real = realParts(x);
    matrix.solveWithForces(real, 0);
    x.set(interleave(real));
  },
});

/**
 * Linear statics, which is the steady response at s = 0 with no damping and no feedback. It factorises D(0) once, for
 * any number of load cases. A free motion is held, and is an error only for a load that does work on it.
 *
 *     new Statics(Assembly.vibration(new Structure(model))).solve("wind").recovery().joints.reaction(0);
 */
export class Statics {
  /** False if D(0) has a negative or a vanishing eigenvalue, beyond its free motions. */
  readonly isStable: boolean;
  private readonly problem: Eigenproblem;
  private readonly system: System;

  constructor(
    readonly assembly: Assembly,
    checkpoint = () => {},
  ) {
    checkSymmetric(assembly.structure.model);
    this.problem = new Eigenproblem(assembly);
    const stiffness = stiffnessHolding(this.problem, this.problem.free.all, checkpoint);
    const { unstable, singular } = factoriseStatic(stiffness);
    this.isStable = unstable === 0 && !singular;
    this.system = new System(atRest(stiffness.problem.assembly), realFactor(stiffness.whole));
  }

  /** The name of the load case that the options, or else the model, give as the preload. */
  static preloadName(model: Model, { preload = model.preload ?? null }: AnalysisOptions): string | null {
    return preload;
  }

  /** A model's assembly for vibration, under that preload. Only a `damped` analysis takes an unsymmetric spring. */
  static preloaded(model: Model, options: AnalysisOptions, damped = false): Assembly {
    if (!damped) checkSymmetric(model);
    const assembly = Assembly.vibration(new Structure(model));
    const name = Statics.preloadName(model, options);
    if (name === null) return assembly;
    return Assembly.vibration(assembly.structure, new Statics(assembly).initialForces(name));
  }

  /** The lowest factor on a load case at which a model under its preload loses its stability, if it does. */
  static criticalFactor(model: Model, load: string): number | undefined {
    const { structure, preload } = Statics.preloaded(model, {});
    const forces = new Statics(Assembly.vibration(structure)).initialForces(load);
    return firstCritical(Assembly.buckling(structure, forces, preload), () => {})?.factor;
  }

  solve(name: string): Solution {
    const loading = loadingOf(loadCase(this.assembly.structure.model, name));
    if (loading.unbalances.length > 0) {
      throw new RequestError(
        `The load case ${quote(name)} has an unbalance, which turns, so it has no static solution. Use it in "response", and give the other loads a case of their own.`,
      );
    }
    return this.under(loading, `The load case ${quote(name)}`);
  }

  /** The solution for any loads. `subject` is what a message calls them. */
  under(loading: Loading, subject: string): Solution {
    const { assembly, problem } = this;
    const solution = new Solution(this.system, loading);
    // With no negative stiffness, only a motion that is all but free makes it seem unstable. A stub's lever is as slight.
    const isNearlyFree = !this.isStable && !assembly.mayBeUnstable;
    const driven = solution.drivenAmong(problem.free.all, isNearlyFree ? SLIGHT_WORK : undefined);
    if (driven) {
      throw new NoAnswerError(
        `${subject} moves the structure as a rigid body or a mechanism, so it has no static solution. ` +
          `Nothing resists that motion, which is largest at ${mostMoved(problem.operator.subdivision, driven)}. Add supports or members, or take out releases.`,
      );
    }
    if (!this.isStable && !isNearlyFree)
      throw assembly.buckledError(assembly.preload ? undefined : "has buckled before any load case acts");
    if (isNearlyFree || (!solution.converged && solution.imbalance > MOST_IMBALANCE)) {
      const place = mostMoved(problem.operator.subdivision, realParts(solution.x));
      throw new NoAnswerError(
        `${subject} moves the structure so nearly as a mechanism that rounding leaves its joints out of balance. ` +
          `That motion is largest at ${place}. Add supports or members, or take out releases.`,
      );
    }
    return solution;
  }

  /** The forces of a load case that give load stiffness. */
  initialForces(name: string): InitialForces {
    return initialForcesOf(this.solve(name), name);
  }
}
