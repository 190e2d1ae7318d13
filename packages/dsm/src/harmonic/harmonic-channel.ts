import { Harmonic, solvePencil, type Pencil } from "@eigenframe/elements/internal";
import {
  addBetweenEnds,
  ComplexChannel,
  type PointForces,
  type UniformLoads,
} from "../complex/components.js";

/** A polynomial sub-element that is exact, and has no pole, up to the |s| that it was made for. */
export class HarmonicChannel extends ComplexChannel {
  readonly pencil: Pencil;
  readonly isPolynomial = true;

  constructor(
    rows: readonly number[],
    readonly source: Harmonic.SubElement,
  ) {
    super({ rows, strains: source.strains, length: source.pencil.length }, source.lossFactor);
    this.pencil = source.pencil;
  }

  /** Its mass is written only at λ = 0, since the system has its own at any other. */
  evaluate(out: Float64Array, at: number, lambda: number): void {
    this.source.subElement.evaluate(out, at, lambda, lambda === 0);
  }

  get remainder(): Float64Array {
    return this.source.matrix.at(this.source.lambda);
  }

  workOf(loads: UniformLoads): Float64Array {
    return this.source.equivalentForces(loads);
  }

  workOfPoints(loads: PointForces): Float64Array {
    return this.source.equivalentOfPoints(loads);
  }

  /** The sub-element gives what the forces depart by from a straight line between those on its ends. */
  sample(
    ends: Float64Array,
    endForces: Float64Array,
    loads: UniformLoads,
    positions: readonly number[],
  ): Float64Array {
    const states = Float64Array.from(
      positions.flatMap((position) => this.source.sample(ends, loads, position).flat()),
    );
    if (!this.pencil.straight)
      positions.forEach((position, k) =>
        addBetweenEnds(states.subarray(k * ends.length), endForces, position),
      );
    return states;
  }

  shapeFunction(j: number, positions: readonly number[]): Float64Array {
    const [ends, none] = [new Float64Array(2 * this.rows.length), this.rows.map(() => 0)];
    ends[2 * j] = 1;
    const unloaded = { force: none, acceleration: none };
    return Float64Array.from(
      positions.flatMap((position) => this.source.displacementsAt(ends, unloaded, position).flat()),
    );
  }

  part(from: number, to: number): HarmonicChannel {
    const subElement = solvePencil(this.pencil.part(from, to), "built").wholeSubElement();
    const part = new HarmonicChannel(this.rows, new Harmonic.SubElement(subElement, this.lossFactor));
    part.source.lambda = this.source.lambda;
    return part;
  }
}
