import { Vectors } from "@eigenframe/linalg/internal";
import { stateOffLine, weightOffLine } from "../builder/off-line.js";
import { resolvingLoads } from "../builder/piece.js";
import type { PointForces } from "../builder/point-work.js";
import type { SubElement } from "../builder/sub-element.js";
import { sampleSolution } from "../builder/sample.js";
import { translationsOf } from "../builder/translation.js";
import { isTranslation } from "../freedoms.js";
import { Condensed } from "./condensed.js";
import { Interior, type Complex } from "./interior.js";
import type { Pencil } from "../pencil.js";

/** Loads along a sub-element, one number for each of its freedoms, of which the translations count. */
export interface LineLoads {
  /** Force per length. */
  readonly force: readonly number[];
  /** Acting on all its mass. */
  readonly acceleration: readonly number[];
  /** The complex work of any other loads on its fixed-interface modes. It moves the inside, and adds no end forces. */
  readonly work?: Float64Array;
}

/** A unit translation of a whole sub-element along one of its freedoms, and the end forces that it needs. */
interface Translation {
  readonly row: number;
  readonly forces: Condensed;
}

function stacked(top: Float64Array, bottom: Float64Array): Float64Array {
  const both = new Float64Array(top.length + bottom.length);
  both.set(top);
  both.set(bottom, top.length);
  return both;
}

/**
 * An exact sub-element at complex λ = −s², with its elastic stiffness times 1 + iη and with loads along it. It is too
 * short to have a pole up to the |λ| that it was cut for, so D is analytic there.
 */
export class HarmonicSubElement {
  readonly pencil: Pencil;
  readonly strains: Float64Array;
  /** R in D = (1 + iη)·BᵀB + R. It is G − λM − (g − λm)ᵀ(I + iηE − λθ)⁻¹(g − λm). */
  readonly matrix: Condensed;
  /** The λ at which loads act and states are sampled. */
  lambda: Complex = [0, 0];
  private readonly ends: number;
  private readonly atZero: Interior;
  /** These are made when first needed. The last three are by field. */
  private knownFiner?: HarmonicSubElement;
  private knownTranslations?: readonly Translation[];
  private readonly areas: Float64Array[] = [];
  private readonly unitForces: Condensed[] = [];
  private readonly unitAccelerations: Condensed[] = [];

  constructor(
    readonly subElement: SubElement,
    readonly lossFactor: number,
  ) {
    const { basis, external, externalCoupling, mass, massCoupling } = subElement;
    this.pencil = basis.pencil;
    this.ends = basis.ends;
    this.strains = subElement.strains;
    this.atZero = new Interior(subElement, lossFactor, this.lambda);
    this.matrix = new Condensed(this.atZero, {
      width: this.ends,
      a: stacked(external, externalCoupling),
      b: stacked(mass, massCoupling),
      symmetric: true,
    });
  }

  /** Those whose forces would drown in terms N/L as sums of columns of R, though a translation does not move those terms. */
  get translations(): readonly Translation[] {
    if (this.pencil.external.length === 0 || this.pencil.curvature) return [];
    return (this.knownTranslations ??= translationsOf(this.subElement).map(({ row, external, mass }) => ({
      row,
      forces: new Condensed(this.atZero, { width: 1, a: external, b: mass }),
    })));
  }

  /** The end forces that do the work of the loads, at the last λ. */
  equivalentForces({ force, acceleration }: LineLoads): Float64Array {
    const forces = new Float64Array(2 * this.ends);
    const add = (size: number, known: Condensed[], field: number, work: () => Float64Array) => {
      if (size === 0) return;
      known[field] ??= new Condensed(this.atZero, {
        width: 1,
        a: work(),
        b: new Float64Array(this.functions),
      });
      Vectors.addScaled(forces, size, known[field].at(this.lambda));
    };
    this.pencil.fields.forEach(({ value }, f) => {
      if (!isTranslation(this.pencil.freedoms[value])) return;
      add(force[value], this.unitForces, f, () => this.areasOf(f));
      add(acceleration[value], this.unitAccelerations, f, () => this.weightsOf(value));
    });
    return forces;
  }

  /** The same for loads at points. */
  equivalentOfPoints(loads: readonly PointForces[]): Float64Array {
    const columns = { width: 1, a: this.subElement.workOf(loads), b: new Float64Array(this.functions) };
    return new Condensed(this.atZero, columns).solveAt(this.lambda, false);
  }

  /**
   * n displacements, then n forces, at a position, for given end values and loads at the last λ. Unless the sub-element is
   * straight, the forces are what must be added to a straight line between those at its ends. That leaves out the
   * elastic forces of the static shapes, which lie on the line and which a stiff sub-element's end values cannot resolve.
   */
  sample(ends: Float64Array, loads: LineLoads, position: number): Complex[] {
    // The work of other loads is given on its own modes.
    const source = loads.work || position === 0 || position === 1 ? this : this.finer();
    source.lambda = this.lambda;
    return source.stateAt(ends, loads, position);
  }

  /** Itself, or its like with more bubbles. Forces inside it err by the first bubble left out, and its matrix by the square. */
  private finer(): HarmonicSubElement {
    if (this.knownFiner) return this.knownFiner;
    const finer = resolvingLoads(this.subElement, Math.hypot(...this.lambda));
    return finer === this.subElement
      ? this
      : (this.knownFiner = new HarmonicSubElement(finer, this.lossFactor));
  }

  private stateAt(ends: Float64Array, loads: LineLoads, position: number): Complex[] {
    const { lambda, lossFactor } = this;
    const [re, im] = this.solution(ends, loads);
    const [reState, imState] = [re, im].map((part) =>
      stateOffLine(this.subElement, part, [1, 1, -lambda[0]], position),
    );
    const [reTurned, imTurned] = [re, im].map((part) =>
      stateOffLine(this.subElement, part, [lossFactor, 0, -lambda[1]], position),
    );
    const weight = weightOffLine(this.subElement, loads.acceleration, position);
    return reState.map((_, k) =>
      k < weight.length
        ? [reState[k], imState[k]]
        : [reState[k] - imTurned[k] + weight[k - weight.length], imState[k] + reTurned[k]],
    );
  }

  /** The n displacements alone. */
  displacementsAt(ends: Float64Array, loads: LineLoads, position: number): Complex[] {
    const [re, im] = this.solution(ends, loads).map(({ whole }) =>
      sampleSolution(this.subElement.basis, whole, [0, 0, 0], [position]),
    );
    return this.pencil.freedoms.map((_, k) => [re[k], im[k]]);
  }

  /** The equations of its fixed-interface modes, at the last λ. */
  get interior(): Interior {
    return this.atZero.movedTo(this.lambda);
  }

  /** The amplitudes of its static shapes and then of its modes, for given end values and loads. */
  amplitudes(ends: Float64Array, { force, acceleration, work }: Partial<LineLoads>): Float64Array {
    const x = new Float64Array(2 * this.functions);
    if (work) x.set(work, ends.length);
    if (force && acceleration) this.work({ force, acceleration }).forEach((own, j) => (x[2 * j] += own));
    x.set(ends);
    return this.interior.follow(x, 1);
  }

  /** The real and imaginary parts of that motion, in the basis. */
  private solution(ends: Float64Array, loads: LineLoads) {
    const { subElement } = this;
    const inside = this.amplitudes(ends, loads).subarray(ends.length);
    return [0, 1].map((part) => {
      const pick = (values: Float64Array) => values.filter((_, k) => k % 2 === part);
      return {
        whole: subElement.combine(pick(ends), pick(inside)),
        inner: subElement.combine([], pick(inside)),
      };
    });
  }

  /** The number of static shapes and fixed-interface modes. */
  private get functions(): number {
    return this.ends + this.subElement.theta.length;
  }

  /** The work of the loads on each of those. */
  private work({ force, acceleration }: LineLoads): Float64Array {
    const work = new Float64Array(this.functions);
    this.pencil.fields.forEach(({ value }, f) => {
      if (!isTranslation(this.pencil.freedoms[value])) return;
      if (acceleration[value] !== 0) Vectors.addScaled(work, acceleration[value], this.weightsOf(value));
      if (force[value] !== 0) Vectors.addScaled(work, force[value], this.areasOf(f));
    });
    return work;
  }

  /** That of a unit force per length along a field. */
  private areasOf(field: number): Float64Array {
    return (this.areas[field] ??= this.subElement.areas(field).subarray(0, this.functions));
  }

  /** That of a unit acceleration along a freedom. */
  private weightsOf(freedom: number): Float64Array {
    const { ends } = this;
    const mass = this.matrix.columns.b;
    return new Float64Array(this.functions).map(
      (_, k) => mass[k * ends + freedom] + mass[k * ends + ends / 2 + freedom],
    );
  }
}
