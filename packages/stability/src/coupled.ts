import { DynamicStiffness } from "@eigenframe/dsm/internal";
import { DenseLdl } from "@eigenframe/linalg";
import { Dense, Vectors } from "@eigenframe/linalg/internal";
import {
  Eigenproblem,
  Structure,
  type Component,
  type Part,
  type Subdivision,
} from "@eigenframe/modal/internal";
import type { Setting } from "./families.js";
import type { Placed } from "./sub-elements.js";

const buffers: Float64Array[] = [];

/** A zeroed array, which lasts until its slot is asked for again. */
function scratch(slot: number, length: number): Float64Array {
  if (!(buffers[slot]?.length >= length)) buffers[slot] = new Float64Array(length);
  return buffers[slot].subarray(0, length).fill(0);
}

/** A sub-element with some harmonics: the ends of every harmonic first, harmonic by harmonic, then their insides. */
class CoupledSubElement implements Component {
  readonly rows: number[] = [];
  readonly strains: Float64Array;
  readonly loaded = true;
  readonly length = 0;
  private negative = 0;

  constructor(
    private readonly placed: Placed,
    /** Its first harmonic, and how many it has. */
    private readonly first: number,
    private readonly count: number,
    private readonly setting: Setting,
    /** Leung's shape functions, each harmonic's own, in place of the exact coupled ones. */
    private readonly ownShapes: boolean,
  ) {
    const { ends, strains } = placed.subElement;
    for (let h = 0; h < count; h++)
      this.rows.push(...placed.rows.map((row) => Structure.MOST_ROWS * (first + h) + row));
    this.strains = new Float64Array(strains.length * count * count);
    for (let h = 0; h < count; h++) {
      for (let k = 0; k < strains.length; k++)
        this.strains[(h * strains.length + k - (k % ends)) * count + h * ends + (k % ends)] = strains[k];
    }
  }

  /** At the λ of the last evaluation. */
  clampedCount(): number {
    return this.negative;
  }

  /** With A the whole matrix and T = [I; q] the shape functions, R = TᵀAT and the mass is TᵀMT. */
  evaluate(out: Float64Array, at: number, lambda: number): void {
    const { ends, size } = this.placed.subElement;
    const [outer, inner] = [ends * this.count, (size - ends) * this.count];
    const remainder = this.block(0, lambda, false, false, false);
    const coupling = this.block(1, lambda, true, false, false);
    const q = this.block(2, lambda, true, false, this.ownShapes);
    for (let k = 0; k < q.length; k++) q[k] = -q[k];
    if (inner > 0) {
      const factor = new DenseLdl(this.block(3, lambda, true, true, this.ownShapes), inner);
      factor.solve(q, outer);
      this.negative = factor.negative;
      Vectors.addScaled(remainder, 1, Dense.multiplyTransposed(coupling, q, inner, outer, outer));
    }
    if (inner > 0 && this.ownShapes) {
      Vectors.addScaled(
        coupling,
        1,
        Dense.multiplyTransposed(this.block(3, lambda, true, true, false), q, inner, inner, outer),
      );
      Vectors.addScaled(remainder, 1, Dense.multiplyTransposed(q, coupling, inner, outer, outer));
    }
    out.set(remainder, at);
    out.set(this.mass(q), at + outer * outer);
  }

  /** A block of A, between insides or ends; with `alone`, without the links between different harmonics. */
  private block(
    slot: number,
    lambda: number,
    rowsInside: boolean,
    columnsInside: boolean,
    alone: boolean,
  ): Float64Array {
    const { ends, size, external, mass, geometric } = this.placed.subElement;
    const [steady, pulsating] = geometric;
    const { harmonics, load } = this.setting;
    const [top, height] = rowsInside ? [ends, size - ends] : [0, ends];
    const [left, width] = columnsInside ? [ends, size - ends] : [0, ends];
    const out = scratch(slot, height * width * this.count ** 2);
    const add = (a: number, b: number, factor: number, matrix?: Float64Array) => {
      for (let i = 0; matrix && factor !== 0 && i < height; i++) {
        const to = ((a * height + i) * this.count + b) * width;
        const from = (top + i) * size + left;
        for (let j = 0; j < width; j++) out[to + j] += factor * matrix[from + j];
      }
    };
    harmonics.orders.slice(this.first, this.first + this.count).forEach((order, a) => {
      add(a, a, this.placed.constantOnly && order > 0 ? 0 : 1, external);
      add(a, a, (-lambda * order * order) / 4, mass);
      add(a, a, load.steady, steady);
      for (let b = Math.max(a - 1, 0); b <= Math.min(a + 1, this.count - 1); b++) {
        if (!alone || a === b) add(a, b, (harmonics.link(a, b) * load.amplitude) / 2, pulsating);
      }
    });
    return out;
  }

  private mass(q: Float64Array): Float64Array {
    const { ends, size, mass } = this.placed.subElement;
    const outer = ends * this.count;
    const [shapes, weighted] = [4, 5].map((slot) => scratch(slot, size * this.count * outer));
    this.setting.harmonics.orders.slice(this.first, this.first + this.count).forEach((order, h) => {
      for (let i = 0; i < ends; i++) shapes[(h * size + i) * outer + h * ends + i] = 1;
      shapes.set(
        q.subarray(h * (size - ends) * outer, (h + 1) * (size - ends) * outer),
        (h * size + ends) * outer,
      );
      for (let i = 0; i < size; i++) {
        const to = (h * size + i) * outer;
        for (let j = 0; j < size; j++) {
          const factor = (mass[i * size + j] * order * order) / 4;
          if (j < ends) weighted[to + h * ends + j] += factor;
          else if (factor !== 0)
            for (let k = 0, from = (h * size + j) * outer; k < outer; k++)
              weighted[to + k] += factor * shapes[from + k];
        }
      }
    });
    return Dense.multiplyTransposed(shapes, weighted, size * this.count, outer, outer);
  }
}

/** An assembly with `count` harmonics of every unknown u, numbered u·count + h, as an eigenproblem in λ = θ². */
export class CoupledSystem {
  private readonly system: DynamicStiffness;
  private readonly setting: Setting;

  constructor(
    subdivision: Subdivision,
    extra: readonly Part[],
    setting: Setting,
    ownShapes: boolean,
    original: Eigenproblem,
    checkpoint: () => void,
  ) {
    const count = setting.harmonics.orders.length;
    const assembly = subdivision.separated();
    this.setting = { ...setting };
    const coupled = new Map<Component, Component[]>();
    // Where no load couples the harmonics, each is a sub-element of its own.
    const couple = (placed: Placed) =>
      placed.subElement.geometric[1]
        ? [new CoupledSubElement(placed, 0, count, this.setting, ownShapes)]
        : Array.from({ length: count }, (_, h) => new CoupledSubElement(placed, h, 1, this.setting, false));
    const parts = [...assembly.parts, ...extra].map((part): Part => {
      const k = part.unknowns.length;
      const motion = new Float64Array(Structure.MOST_ROWS * k * count * count);
      part.motion.forEach((value, e) => {
        for (let h = 0; h < count; h++)
          motion[((Structure.MOST_ROWS * h + Math.floor(e / k)) * k + (e % k)) * count + h] = value;
      });
      const components = part.components.flatMap((placed) => {
        const own = coupled.get(placed) ?? couple(placed as Placed);
        coupled.set(placed, own);
        return own;
      });
      const unknowns = part.unknowns.flatMap((u) => Array.from({ length: count }, (_, h) => u * count + h));
      return { ...part, unknowns, motion, components };
    });
    this.system = new DynamicStiffness(
      new Eigenproblem(
        assembly.with({ blockStart: assembly.blockStart.map((start) => start * count), parts }),
      ),
      checkpoint,
      original,
    );
  }

  /** Its dynamic stiffness for another family with as many terms, or another load. */
  matrixFor(setting: Setting): DynamicStiffness["whole"] {
    Object.assign(this.setting, setting);
    this.system.whole.operator.forget();
    return this.system.whole;
  }
}
