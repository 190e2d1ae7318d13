import { ComplexLu } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import { RequestError } from "@eigenframe/modal";
import type { Subdivision } from "@eigenframe/modal/internal";
import { quote } from "@eigenframe/model/internal";
import { abs, entry, interleave, product, times, type Complex } from "../complex/numbers.js";
import { pointAt, type Rayleigh } from "../complex/point.js";
import { uniformLoads } from "../loads/fixed-end-forces.js";
import { innerForces } from "../loads/inner-loads.js";
import type { Loading } from "../loads/loading.js";
import { motionIn } from "../solution/strains.js";
import { System } from "../solution/system.js";
import { ComplexFactor } from "./complex-factor.js";
import { HarmonicTable } from "./harmonic-table.js";
import { loopsOf, type Loop } from "./loops.js";
import { Spin } from "./spin.js";

/** D(s) at any complex s. Each loop adds (kp + kd·s)·f·pᵀ, which Woodbury's identity keeps out of the factorisation. */
export class HarmonicSystem extends System<ComplexFactor> {
  declare readonly table: HarmonicTable;
  readonly loops: readonly Loop[];
  readonly spin?: Spin;
  point = pointAt([0, 0]);
  /** D⁻¹f of each loop, and I + gain·pᵀD⁻¹f. */
  private responses: Float64Array[] = [];
  private closed = new ComplexLu(new Float64Array(0), 0);

  constructor(subdivision: Subdivision, spins = false) {
    const [table, spin] = [new HarmonicTable(subdivision), spins ? new Spin(subdivision) : undefined];
    super(subdivision, new ComplexFactor(table, spin?.terms), table);
    this.spin = spin;
    this.loops = loopsOf(subdivision);
  }

  override get lambda(): Complex {
    return this.point.lambda;
  }

  /** Whether a loop may act on a free motion. Those of springs never do, since such a model is refused. */
  get hasFeedback(): boolean {
    return this.loops.some(({ member }) => member !== undefined);
  }

  /** If it spins, the rotors do so at `speed`. The bearings may be those of another. */
  moveTo(s: Complex, rayleigh?: Rayleigh, speed = 0, ofBearings = speed): void {
    this.point = pointAt(s, rayleigh);
    this.table.moveTo(this.point);
    this.spin?.moveTo(this.point, speed, ofBearings);
  }

  override addEndForces(forces: Float64Array, ends: Float64Array, elastic = true): void {
    this.spin?.addForces(forces, ends);
    super.addEndForces(forces, ends, elastic);
  }

  override fixedEndForces(loading: Loading): Float64Array {
    const forces = super.fixedEndForces(loading);
    const { spin } = this;
    if (!spin || !(loading.lines.size > 0 || loading.inner.size > 0 || loading.gravity.some(Boolean)))
      return forces;
    const works = this.innerWorks(spin, loading);
    spin.addFixedEndForces(forces, (own) => ({ ...this.uniformLoads(own, loading), work: works.get(own) }));
    return forces;
  }

  /** Under inner loads a shaft has kinks, whose gyroscopic moments its polynomials do not hold. */
  override workInside(subElement: number, ends: Float64Array, loading: Loading): Float64Array | undefined {
    const shafts = this.spin?.shafts.filter(({ subElements }) => subElements.includes(subElement));
    const loaded = shafts?.find(({ member }) => loading.inner.has(member));
    if (loaded)
      throw new RequestError(
        `Member ${quote(this.subdivision.assembly.structure.model.members[loaded.member].name)} spins under a point or partial load, ` +
          "so there are no results along it. Ask for them at nodes, or put a node where the load acts.",
      );
    return this.spin?.moments(ends, (own) => this.uniformLoads(own, loading), shafts).get(subElement)?.work;
  }

  /** By sub-element of the shafts: the work of inner loads on its modes. By reciprocity, the end forces from it are exact. */
  private innerWorks({ shafts }: Spin, { inner }: Loading): Map<number, Float64Array> {
    const works = new Map<number, Float64Array>();
    for (const { member, range, subElements, planes } of shafts) {
      const loads = inner.get(member);
      if (!loads) continue;
      planes.forEach((plane, p) => {
        const work = plane.source.subElement.workOf(innerForces(plane, loads, range));
        works.set(subElements[p], interleave(work.subarray(plane.rows.length)));
      });
    }
    return works;
  }

  private uniformLoads(subElement: number, loading: Loading) {
    const { assembly, firstSubElement, componentOf } = this.subdivision;
    const part = assembly.parts[firstSubElement.findIndex((first) => first > subElement) - 1];
    return uniformLoads(loading, part, this.components[componentOf[subElement]].rows);
  }

  /** V = −(kp + kd·s)·w */
  private voltage({ kp, kd, sensor }: Loop, x: Float64Array): Complex {
    const { s, scale } = this.point;
    return times(times(scale, [-kp - kd * s[0], -kd * s[1]]), product(sensor, x));
  }

  /** Factorises D(s), and returns log |det D| and its phase, unless some unknowns are `held`. Spin leaves the phase unsure by π. */
  factorise(stiffnessLimit: number, held: readonly number[] = []): Complex {
    const { loops } = this;
    const [size, phase] = this.factor.factorise(stiffnessLimit, held);
    this.factor.release((unknowns) => {
      const { motion, strains } = motionIn(this, unknowns);
      const forces = super.addForces(new Float64Array(2 * this.subdivision.rows), motion, false);
      return this.scatter(this.table.addElasticForces(forces, strains));
    });
    this.responses = loops.map(({ perVolt }) => {
      const response = this.scatter(perVolt);
      this.factor.solve(response);
      return response;
    });
    const closed = loops.flatMap((loop, i) =>
      this.responses.flatMap((response, j) =>
        this.voltage(loop, response).map((volts, part) => +(i === j && part === 0) - volts),
      ),
    );
    this.closed = new ComplexLu(Float64Array.from(closed), loops.length);
    return [size + this.closed.logDeterminant, phase + this.closed.phase];
  }

  /** x ← D⁻¹x */
  solve(x: Float64Array): Float64Array {
    this.factor.solve(x);
    const volts = Float64Array.from(this.loops.flatMap((loop) => this.voltage(loop, x)));
    this.closed.solve(volts, 1);
    this.responses.forEach((response, i) => Vectors.addComplexMultiple(x, entry(volts, i), response));
    return x;
  }

  /**
   * How many times larger than D⁻¹·load the loops' terms in it are, and at least 1. A slight skew moves a root only to
   * second order, so near a root those terms cancel, and magnify the factorisation's rounding by this much.
   */
  magnification(load: Float64Array): number {
    if (this.loops.length === 0) return 1;
    const x = this.solve(load.slice());
    const lengthOf = (vector: Float64Array) => Math.sqrt(Vectors.dot(vector, vector));
    const terms = this.loops.reduce(
      (sum, loop, i) => sum + abs(this.voltage(loop, x)) * lengthOf(this.responses[i]),
      0,
    );
    return Math.max(terms / lengthOf(x) || 1, 1);
  }

  override withFeedback(load: Float64Array): Float64Array {
    if (this.loops.length === 0) return load;
    const [total, x] = [load.slice(), this.solve(load.slice())];
    for (const loop of this.loops)
      Vectors.addComplexMultiple(total, this.voltage(loop, x), this.scatter(loop.perVolt));
    return total;
  }

  override addForces(forces: Float64Array, x: Float64Array, elastic = true): Float64Array {
    super.addForces(forces, x, elastic);
    for (const loop of this.loops)
      Vectors.addComplexMultiple(forces, times([-1, 0], this.voltage(loop, x)), loop.perVolt);
    return forces;
  }
}
