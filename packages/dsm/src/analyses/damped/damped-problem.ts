import { Vectors } from "@eigenframe/linalg/internal";
import { Accuracy, dampingOf } from "@eigenframe/modal/internal";
import type { ComplexRoots } from "@eigenframe/roots/internal";
import { imaginaryParts, product, realParts, type Complex } from "../../complex/numbers.js";
import type { Dynamics } from "../../harmonic/dynamics.js";
import { HeldDeterminant } from "./held-determinant.js";
import type { HarmonicSystem } from "../../harmonic/harmonic-system.js";

/** The relative error of the members' energies. The bounds on the roots rest on it. */
const ENERGY_ERROR = 1e-13;
/** The roundings that a sum of products is allowed, in the same bounds. */
const ROUNDINGS = 8;
/** A limit chosen for one motion is this many times the stiffness that the motion meets. */
const LIMIT_FOR_MOTION = 1e3;
/** Refinement multiplies the error in a strain by ε times its stiffness over the limit, so that ratio has a limit. */
const MOST_REFINABLE = 1e12;

/** The modulus of one entry of a complex array. */
const sizeOf = (values: Float64Array, i: number) =>
  Math.sqrt(values[2 * i] * values[2 * i] + values[2 * i + 1] * values[2 * i + 1]);

/** D(s) as a problem for the complex root search: D(σ + δ) ≈ D(σ) + δ·(C + 2σM) + δ²·M, where M = dD/ds². */
export class DampedProblem implements ComplexRoots.Problem {
  readonly size: number;
  readonly mirrored: boolean;
  private readonly system: HarmonicSystem;
  private readonly held?: HeldDeterminant;
  private readonly light: boolean;
  private shift: Complex = [0, 0];
  private stiffnessLimit = Infinity;

  /** `lowest` is the least undamped frequency above zero. */
  constructor(
    private readonly dynamics: Dynamics,
    readonly radius: number,
    lowest: number,
    private readonly checkpoint: () => void,
  ) {
    this.system = dynamics.upTo(radius);
    // Where only zero modes exist, no frequency keeps the contour away from their rounding.
    const zeros = dynamics.problem.zeroModes.length;
    this.light = dynamics.hasLightMotion;
    if (
      (this.light || (zeros > 0 && zeros === dynamics.undamped.stiffness.total)) &&
      !this.system.hasFeedback
    )
      this.held = new HeldDeterminant(dynamics, radius, lowest);
    this.size = this.system.subdivision.size;
    this.mirrored = !dampingOf(dynamics.assembly.structure.model).includes("loss factors");
  }

  logDeterminant(s: Complex): Complex {
    if (!this.held) return this.factorise(s);
    this.checkpoint();
    return this.held.at(s);
  }

  factorise(s: Complex): Complex {
    this.checkpoint();
    this.shift = s;
    this.stiffnessLimit = this.dynamics.stiffnessLimit(Math.hypot(...s));
    this.system.factor.refines = false;
    this.system.moveTo(s);
    return this.system.factorise(this.stiffnessLimit);
  }

  refactoriseFor(x: Float64Array): boolean {
    const stiffnessLimit = (LIMIT_FOR_MOTION * Math.abs(Vectors.dot(x, this.weigh(x)))) / Vectors.dot(x, x);
    const { factor } = this.system;
    if (stiffnessLimit > 0 && 10 * stiffnessLimit < Math.min(this.stiffnessLimit, factor.assembler.stiffest))
      this.stiffnessLimit = stiffnessLimit;
    else if (factor.refines || this.light) return false;
    // Refinement would diverge in a motion that is lost in rounding.
    factor.refines = !this.light;
    this.system.factorise(this.stiffnessLimit);
    return true;
  }

  solve(x: Float64Array): Float64Array {
    return this.system.solve(x);
  }

  apply(x: Float64Array): Float64Array {
    return this.system.apply(x);
  }

  applyDerivatives(u: Float64Array, v: Float64Array): Float64Array {
    const { system, shift } = this;
    const acceleration = v.slice();
    Vectors.addComplexMultiple(acceleration, [2 * shift[0], 2 * shift[1]], u);
    const forces = this.endForces(u, acceleration);
    for (const { kd, sensor, perVolt } of system.loops) {
      const [re, im] = product(sensor, u);
      Vectors.addComplexMultiple(forces, [kd * re, kd * im], perVolt);
    }
    return system.scatter(forces);
  }

  /** W = |s|·C + |s|²·M */
  weigh(x: Float64Array): Float64Array {
    const size = Math.hypot(...this.shift);
    const [velocity, acceleration] = [new Float64Array(x.length), new Float64Array(x.length)];
    for (let k = 0; k < x.length; k++) acceleration[k] = size * (velocity[k] = size * x[k]);
    return this.system.scatter(this.endForces(velocity, acceleration));
  }

  rounding(load: Float64Array) {
    const { x, rounding } = this.system.factor.solveWithRounding(load);
    const weight = Math.abs(Vectors.dot(x, this.weigh(x)));
    const { energy, terms } = this.magnitudes(x);
    const { subdivision } = this.system;
    const preload = subdivision.assembly.preload
      ? Accuracy.loadError(subdivision, realParts(x), 0) +
        Accuracy.loadError(subdivision, imaginaryParts(x), 0)
      : 0;
    const members = ENERGY_ERROR + (ENERGY_ERROR * energy + preload) / weight;
    const refinable = this.system.factor.assembler.stiffest < MOST_REFINABLE * this.stiffnessLimit;
    return {
      factor: members + (2 * this.system.magnification(load) * rounding) / weight,
      product: refinable ? members + (ROUNDINGS * Number.EPSILON * terms) / weight : Infinity,
    };
  }

  /** C·velocity + M·acceleration, on the ends of the sub-elements. */
  private endForces(velocity: Float64Array, acceleration: Float64Array): Float64Array {
    const { system } = this;
    const forces = new Float64Array(2 * system.subdivision.rows);
    if (this.dynamics.dashpots.constants.length > 0)
      system.table.addProducts(forces, system.table.dampings, system.gather(velocity));
    system.table.addProducts(forces, system.table.masses, system.gather(acceleration));
    return forces;
  }

  /** The strain energy |Bx|², and the terms of xᴴDx that ε multiplies: |x|ᵀ|R||x| + |Bx|·|B||x| + ε·(|B||x|)². */
  private magnitudes(x: Float64Array) {
    const { subdivision, table } = this.system;
    const { remainders, valueStart, strains, strainStart } = table;
    const { firstRow, componentOf, rowStart, entryUnknown, entryValue } = subdivision;
    const ends = this.system.gather(x);
    const sizes = new Float64Array(subdivision.rows);
    for (let row = 0; row < sizes.length; row++)
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
        sizes[row] += Math.abs(entryValue[k]) * sizeOf(x, entryUnknown[k]);
    let energy = 0;
    let terms = 0;
    for (let subElement = 0; subElement < componentOf.length; subElement++) {
      const c = componentOf[subElement];
      const first = firstRow[subElement];
      const last = firstRow[subElement + 1];
      for (let i = first, k = valueStart[c] >> 1; i < last; i++)
        for (let j = first; j < last; j++) terms += sizes[i] * sizeOf(remainders, k++) * sizes[j];
      for (let k = strainStart[c]; k < strainStart[c + 1];) {
        let re = 0;
        let im = 0;
        let size = 0;
        for (let j = first; j < last; j++, k++) {
          re += strains[k] * ends[2 * j];
          im += strains[k] * ends[2 * j + 1];
          size += Math.abs(strains[k]) * sizes[j];
        }
        energy += re * re + im * im;
        terms += (Math.sqrt(re * re + im * im) + Number.EPSILON * size) * size;
      }
    }
    return { energy, terms };
  }
}
