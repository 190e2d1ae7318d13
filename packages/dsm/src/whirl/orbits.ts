import { symmetricEigen } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import { ComplexRoots } from "@eigenframe/roots/internal";
import type { ComplexComponent } from "../complex/components.js";
import { chainsInPlanes } from "../harmonic/divider.js";
import { HarmonicChannel } from "../harmonic/harmonic-channel.js";
import { senseOf } from "../harmonic/spin.js";
import { largestOf } from "../solution/strains.js";
import type { Product } from "./layout.js";
import type { PolynomialModel } from "./polynomial-model.js";
import { combination } from "./quadratic.js";

/**
 * The sense of the shafts' orbits, beside that of their own spin. It is `mixed` if it changes along a shaft or between
 * shafts, and `none` if they have no orbit, as in torsion or on straight lines.
 */
export type Whirl = "forward" | "backward" | "mixed" | "none";

/** Shapes are good to about this share of their size, so a smaller orbit, or a thinner one, has no sense. */
const NOISE = 1e-4;
/** The whirl is mixed if an orbit of the other sense has more than this share of the largest area. */
const MIXED = 1e-3;

const knownValues = new WeakMap<ComplexComponent, Map<string, Float64Array>>();

/** The values that a component's static shapes and modes give one of its freedoms at a position. Zeros at the end are left off. */
function valuesAt(component: ComplexComponent, freedom: number, at: number): Float64Array {
  const n = component.rows.length / 2;
  if (at === 0 || at === 1 || !(component instanceof HarmonicChannel)) {
    const values = new Float64Array(2 * n);
    values[freedom] = 1 - at;
    values[n + freedom] = at;
    return values;
  }
  const known = knownValues.get(component) ?? new Map<string, Float64Array>();
  const forces = Array.from({ length: n }, (_, i) => +(i === freedom));
  const values = known.get(`${freedom} ${at}`) ?? component.source.subElement.workOf([{ at, forces }]);
  knownValues.set(component, known.set(`${freedom} ${at}`, values));
  return values;
}

/** The value of one of a component's freedoms at a position, for given amplitudes of its functions. */
export const valueAt = (
  component: ComplexComponent,
  freedom: number,
  at: number,
  amplitudes: Float64Array,
): number => Vectors.dot(valuesAt(component, freedom, at), amplitudes);

/** The orbits of the shafts, at the ends and the middle of each sub-element. */
export class Orbits {
  /** `sense` is 1 if it spins from its local y to its z. */
  private readonly stations: { subElements: number[]; at: number; sense: number; rotor: number }[] = [];

  /** The two displacements of a real vector at each station, such that the shaft spins from the first to the second. */
  readonly read: Product;

  constructor({ subdivision, layout, system }: PolynomialModel) {
    const { rotors = [], members } = subdivision.assembly.structure.model;
    rotors.forEach((own, rotor) => {
      for (const member of own.members) {
        const chains = chainsInPlanes(subdivision, member);
        const sense = senseOf(members[member], own) * (Math.sign(own.speedRatio) || 1);
        chains[0].subElements.forEach((_, i) => {
          const subElements = chains.map(({ first }) => first + i);
          for (const at of i === 0 ? [0, 0.5, 1] : [0.5, 1])
            this.stations.push({ subElements, at, sense, rotor });
        });
      }
    });
    const blocks = this.stations.flatMap(({ subElements, at, sense }, station) =>
      subElements.map((e, plane) => {
        const values = valuesAt(system.components[subdivision.componentOf[e]], 0, at);
        return {
          rows: [2 * station + plane],
          columns: values.length > layout.ends(e).length ? layout.functions(e) : layout.ends(e),
          values: plane && sense < 0 ? values.map((value) => -value) : values,
        };
      }),
    );
    this.read = layout.product(blocks, blocks.length);
  }

  /** From complex readings of a mode, whose displacements in general have the square `size`. */
  whirl(readings: Float64Array, size: number): Whirl {
    let forward = 0;
    let backward = 0;
    for (let k = 0; k < readings.length; k += 4) {
      // The product of an orbit's semi-axes is Im(v·w̄).
      const area = readings[k + 1] * readings[k + 2] - readings[k] * readings[k + 3];
      if (area > forward) forward = area;
      else if (area < -backward) backward = -area;
    }
    // This is the square of the largest orbit, to within a factor of 2.
    const largest = 2 * largestOf(readings) ** 2;
    const noise = NOISE * Math.sqrt(largest * Math.max(largest, size));
    if (Math.max(forward, backward) <= noise) return "none";
    if (Math.min(forward, backward) > Math.max(noise, MIXED * Math.max(forward, backward))) return "mixed";
    return forward > backward ? "forward" : "backward";
  }

  /**
   * The combinations of a multiple root's orthonormal vectors that whirl most and least, which is how a slight spin
   * would part them. They are the eigenvectors of the Hermitian form that sums the areas, with a weight for each rotor.
   */
  separate(vectors: readonly Float64Array[], readings: readonly Float64Array[]): Float64Array[] {
    const p = vectors.length;
    const weightOf = this.stations.map(({ rotor }) => Math.sqrt(2 + rotor));
    const form = new Float64Array(4 * p * p);
    readings.forEach((a, i) =>
      readings.forEach((b, j) => {
        // Each station adds i·(v̄ₐw_b − w̄ₐv_b).
        let [re, im] = [0, 0];
        for (let k = 0; k < a.length; k += 4) {
          const weight = weightOf[k / 4];
          re -= weight * (a[k] * b[k + 3] - a[k + 1] * b[k + 2] - a[k + 2] * b[k + 1] + a[k + 3] * b[k]);
          im += weight * (a[k] * b[k + 2] + a[k + 1] * b[k + 3] - a[k + 2] * b[k] - a[k + 3] * b[k + 1]);
        }
        form.set([re, -im], 4 * p * i + 2 * j);
        form.set([im, re], 4 * p * i + 2 * p + 2 * j);
      }),
    );
    const all = symmetricEigen(form, 2 * p).vectors;
    const weights: Float64Array[] = [];
    // Each complex eigenvector comes twice, the second time multiplied by i.
    for (let at = 0; at < all.length && weights.length < p; at += 2 * p) {
      const own = all.slice(at, at + 2 * p);
      if (ComplexRoots.orthonormalise(own, weights).length > 0.5 / p) weights.push(own);
    }
    return weights.map((own) => combination(own, vectors));
  }
}
