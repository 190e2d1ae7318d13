import { Vectors } from "@eigenframe/linalg/internal";
import { ComplexRoots } from "@eigenframe/roots/internal";
import { abs, interleave, partsOf, scaled, type Complex } from "../complex/numbers.js";
import { pointAt, type Rayleigh } from "../complex/point.js";
import { Divider } from "../harmonic/divider.js";
import type { Dynamics } from "../harmonic/dynamics.js";
import { HarmonicSystem } from "../harmonic/harmonic-system.js";
import { stiffnessLimitAt } from "../harmonic/steady.js";
import { PolynomialModel } from "./polynomial-model.js";
import { spinAt, type Running } from "./reduction.js";
import { WIDTH, type Region } from "./region.js";

/** Predicted roots up to this many times the region's size are divided out of the determinant. It affects speed. */
const DIVIDED_OUT = 3;
/** Under Rayleigh's β, the slow roots of the high modes gather at the decay 1/β. The search stops at this share of it. */
const WIDEST = 0.497;

/** The exact D(s) of a spinning model, with its members cut once for all the roots up to a frequency. */
export class ExactSystem {
  readonly model: PolynomialModel;
  /** The largest decay that is searched. */
  readonly widest: number;
  private readonly rayleigh: Rayleigh;

  /** If it `isDamped`, roots may lie off the imaginary axis. */
  constructor(
    private readonly dynamics: Dynamics,
    highest: number,
    fastest: number,
    isDamped: boolean,
    private readonly checkpoint: () => void,
  ) {
    const { mass = 0, stiffness = 0 } = dynamics.assembly.structure.model.damping ?? {};
    [this.rayleigh, this.widest] = [{ mass, stiffness, lossFactor: 0 }, WIDEST / stiffness];
    const decay = isDamped ? Math.min(WIDTH * highest, this.widest) : 0;
    const corners: Complex[] = [
      [-decay, 0],
      [-decay, highest],
      [0, highest],
      [decay, highest],
    ];
    const modulus = Math.max(...corners.map((s) => dynamics.modulusFor(pointAt(s, this.rayleigh), fastest)));
    dynamics.assembly.checkBelowLimit(modulus ** 2);
    const divider = new Divider(dynamics.problem.restrained(dynamics.idle), [], true);
    const system = new HarmonicSystem(divider.upTo(modulus), true);
    if (!system.spin) throw new RangeError("The dynamics must spin.");
    this.model = new PolynomialModel(system, system.spin);
  }

  stiffnessLimit(modulus: number): number {
    return stiffnessLimitAt(this.dynamics, this.model.system, modulus);
  }

  private moveTo(s: Complex, running: Running): void {
    this.checkpoint();
    this.model.system.moveTo(s, this.rayleigh, spinAt(s, running), running.speed);
  }

  /** A step of inverse iteration on a complex vector: D(s)⁻¹·D′(s)·x, with D′ only as the assembly has it. */
  improved(s: Complex, running: Running, x: Float64Array): Float64Array {
    const { model } = this;
    this.moveTo(s, running);
    model.system.factorise(this.stiffnessLimit(abs(s)), this.dynamics.soft.held);
    const turned = new Float64Array(x.length);
    Vectors.addComplexMultiple(turned, scaled(s, 2), x);
    const loads = model.mass(partsOf(turned));
    const given = partsOf(x);
    const add = (factor: number, forces: Float64Array[]) =>
      forces.forEach((force, i) => Vectors.addScaled(loads[i], factor, force));
    add((running.order ? 2 : 1) * spinAt(s, running), model.gyroscopic(given));
    if (this.dynamics.dashpots.total > 0) add(1, model.damping(given));
    return model.solve(interleave(loads[0], loads[1]));
  }

  /**
   * How many frequencies lie below ω, zeros included. D(iω) is Hermitian, and D(iω)/ω falls as ω rises, so they are as
   * many as its negative eigenvalues (Wittrick and Williams 1982). No sub-element has a fixed-end frequency so low.
   * With an `order`, D/ω² falls, and the count is of critical speeds.
   */
  countBelow(omega: number, running: Running): number {
    const { assembler, doubled } = this.model.system.factor;
    const s: Complex = [0, omega];
    this.checkpoint();
    // Only the terms of the spin are complex.
    this.model.spin.moveTo(pointAt(s, this.rayleigh), spinAt(s, running), running.speed);
    const matrices = assembler.dynamicStiffness(omega ** 2, this.stiffnessLimit(omega));
    return (doubled?.negative(matrices, assembler.diagonal) ?? 0) - assembler.limited.size;
  }

  /** By the argument principle: how many roots a region has beside some known ones, or a point on its edge that is near one. */
  missingIn(region: Region, known: readonly Complex[], running: Running, mirrored: boolean) {
    // The factorisation gives the phase only of (det D)², in which every root is double.
    const logDeterminant = (s: Complex) => {
      this.moveTo(s, running);
      return scaled(this.model.system.factorise(this.stiffnessLimit(abs(s))), 2);
    };
    const near = known.filter((s) => abs(s) < DIVIDED_OUT * Math.hypot(region.top, region.decay));
    const count = new ComplexRoots.ContourCounter({ logDeterminant, mirrored }).count(
      region.corners,
      near.map((at) => ({ at, multiplicity: 2 })),
    );
    return count.obstacle ? { missing: 1, near: count.obstacle } : { missing: count.missing / 2 };
  }
}
