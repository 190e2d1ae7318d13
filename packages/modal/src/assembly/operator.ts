import { Sparse } from "@eigenframe/linalg/internal";
import { Vector3 } from "@eigenframe/model/internal";
import { RIGID } from "../structure/kinematics.js";
import { PART_ROWS, rowOf } from "../structure/rows.js";
import { ChannelComponent } from "./channel-component.js";
import type { Component } from "./component.js";
import { writeMomentumWeights } from "./momenta.js";
import type { Subdivision } from "./subdivision.js";

/** For each row, the weights of its momentum in the momenta of the whole structure, about the centre of mass. */
function directionsOf({
  assembly,
  firstSubElement,
  componentOf,
  components,
  rows,
}: Subdivision): Float64Array {
  const directions = new Float64Array(RIGID.size * rows);
  const centre = assembly.structure.massProperties.centreOfMass ?? Vector3.ZERO;
  for (let part = 0, subElement = 0, at = 0; part < assembly.parts.length; part++) {
    // The sub-elements of one channel follow each other, and share their rows.
    for (let distance = 0, before: unknown; subElement < firstSubElement[part + 1]; subElement++) {
      const { rows: own, length } = components[componentOf[subElement]];
      if (own !== before || length === 0) distance = 0;
      for (let i = 0; i < own.length; i++, at += RIGID.size)
        writeMomentumWeights(
          directions,
          at,
          assembly.parts[part],
          own[i],
          2 * i < own.length ? distance : distance + length,
          centre,
        );
      distance += length;
      before = own;
    }
  }
  return directions;
}

/**
 * By sub-element, the relative error that its data bring to its strain and kinetic energies. At a root the net energy
 * of the axial forces balances those two. What cancels in it is left to `loadError`.
 */
function uncertaintyOf({ assembly, firstSubElement, componentOf }: Subdivision): Float64Array {
  const uncertainty = new Float64Array(componentOf.length);
  assembly.parts.forEach((own, part) =>
    uncertainty.fill(assembly.dataError(own), firstSubElement[part], firstSubElement[part + 1]),
  );
  return uncertainty;
}

const floats = (component: Component): component is ChannelComponent =>
  component instanceof ChannelComponent && component.floats;

/** Whether its load stiffness, under a steady load or under one that λ multiplies, would drown its translations. */
const isTaut = (component: Component): boolean =>
  floats(component) && (component.loaded || component.isWeightless);

/** By freedom, 1 if load stiffness does not resist an equal motion of both ends: a translation, or a twist that `spins`. */
const translationMarks = ({ rows, spins }: ChannelComponent): number[] =>
  rows
    .slice(0, rows.length / 2)
    .map((row) => Number(PART_ROWS.at(row)?.kind === "translation" || (spins && row === rowOf("rx"))));

/** D(λ) and M(λ) applied sub-element by sub-element, with strains taken first so that rigid motion cancels exactly. */
export class Operator {
  /** By component: R, M and the momenta at the last λ, from `valueStart`; and B, from `strainStart`. */
  values: Float64Array;
  readonly valueStart: Int32Array;
  readonly strains: Float64Array;
  readonly strainStart: Int32Array;
  /** By sub-element: the number of its first strain. */
  readonly firstStrain: Int32Array;
  readonly sum: Sparse.BlockSum;
  /** By component: where `values` has the forces of its unit translations, or −1. */
  private translationStart?: Int32Array;
  /** The components that have a carried strain. */
  private readonly stiff = new Set<number>();
  /** By component: 0 for a channel whose ends no unknown moves. */
  private readonly isMoved: Uint8Array;
  private lambda = NaN;
  private knownStiffness?: Float64Array;

  constructor(readonly subdivision: Subdivision) {
    const { components } = subdivision;
    this.valueStart = new Int32Array(components.length + 1);
    this.strainStart = new Int32Array(components.length + 1);
    components.forEach((component, c) => {
      this.valueStart[c + 1] = this.valueStart[c] + 3 * component.rows.length ** 2;
      this.strainStart[c + 1] = this.strainStart[c] + component.strains.length;
    });
    this.values = new Float64Array(this.valueStart[components.length]);
    this.strains = new Float64Array(this.strainStart[components.length]);
    components.forEach((component, c) => this.strains.set(component.strains, this.strainStart[c]));
    const { componentOf, firstRow, rowStart } = subdivision;
    this.isMoved = new Uint8Array(components.length);
    this.firstStrain = new Int32Array(componentOf.length + 1);
    for (let subElement = 0; subElement < componentOf.length; subElement++) {
      const { strains, rows } = components[componentOf[subElement]];
      this.firstStrain[subElement + 1] = this.firstStrain[subElement] + strains.length / rows.length;
      const c = componentOf[subElement];
      const isHeld = rowStart[firstRow[subElement + 1]] === rowStart[firstRow[subElement]];
      if (!isHeld || !(components[c] instanceof ChannelComponent)) this.isMoved[c] = 1;
    }
    this.sum = new Sparse.BlockSum({
      size: subdivision.size,
      kind: subdivision.componentOf,
      firstRow: subdivision.firstRow,
      rowStart: subdivision.rowStart,
      column: subdivision.entryUnknown,
      place: subdivision.entryPlace,
      entry: subdivision.entryValue,
      valueStart: this.valueStart,
      strainStart: this.strainStart,
      strains: this.strains,
      firstStrain: this.firstStrain,
      directions: () => directionsOf(subdivision),
      uncertainty: uncertaintyOf(subdivision),
    });
    if (components.some(isTaut)) this.carryStrains([], 1);
  }

  /** By strain: the trace in the unknowns of its stiffness, before any of its terms cancel. */
  get strainStiffness(): Float64Array {
    if (this.knownStiffness) return this.knownStiffness;
    const { strains, strainStart, firstStrain } = this;
    const { componentOf, firstRow, rowStart, entryValue } = this.subdivision;
    const sums = new Float64Array(firstStrain[componentOf.length]);
    for (let subElement = 0; subElement < componentOf.length; subElement++) {
      const size = firstRow[subElement + 1] - firstRow[subElement];
      for (let i = 0, row = firstRow[subElement]; i < size; i++, row++) {
        let weight = 0;
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++) weight += entryValue[k] * entryValue[k];
        let at = strainStart[componentOf[subElement]] + i;
        for (let s = firstStrain[subElement]; s < firstStrain[subElement + 1]; s++, at += size)
          sums[s] += weight * strains[at] * strains[at];
      }
    }
    return (this.knownStiffness = sums);
  }

  /** To be called when the components have changed. */
  forget(): void {
    this.lambda = NaN;
  }

  /**
   * Lets vectors carry some strains, ascending and divided by `unit`, after their displacements. A stiff sub-element's
   * strain is lost in the rounding of its ends' motion, and so is the difference of a short sub-element's translations.
   */
  carryStrains(strains: readonly number[], unit: number): void {
    const { subdivision, firstStrain, valueStart } = this;
    const strainUnknown = new Int32Array(firstStrain[firstStrain.length - 1]).fill(-1);
    const translationStart = new Int32Array(subdivision.components.length).fill(-1);
    let [subElement, length] = [0, valueStart[subdivision.components.length]];
    this.stiff.clear();
    strains.forEach((strain, k) => {
      strainUnknown[strain] = subdivision.size + k;
      while (firstStrain[subElement + 1] <= strain) subElement++;
      this.stiff.add(subdivision.componentOf[subElement]);
    });
    subdivision.components.forEach((component, c) => {
      const isShort = this.stiff.has(c) && component instanceof ChannelComponent && component.isBuilt;
      if (!isTaut(component) && !(isShort && floats(component))) return;
      translationStart[c] = length;
      length += component.rows.length * (component.rows.length + 1);
    });
    this.translationStart = translationStart;
    this.values = new Float64Array(length);
    subdivision.components.forEach((component, c) => {
      if (translationStart[c] >= 0 && floats(component))
        this.values.set(translationMarks(component), translationStart[c] + component.rows.length ** 2);
    });
    this.sum.useMixedForm({ size: subdivision.size + strains.length, strainUnknown, unit, translationStart });
    this.forget();
  }

  /** Evaluates each distinct component once. A channel that is not moved adds nothing to D, and is evaluated only at λ = 0. */
  evaluate(lambda: number): void {
    if (lambda === this.lambda) return;
    const { components } = this.subdivision;
    for (let c = 0; c < components.length; c++)
      if (this.isMoved[c] || lambda === 0) components[c].evaluate(this.values, this.valueStart[c], lambda);
    this.translationStart?.forEach((at, c) => at >= 0 && this.evaluateTranslations(c, at, lambda));
    this.lambda = lambda;
    this.sum.use(this.values);
  }

  /**
   * By reciprocity, R(λ) times a translation is −λ times its momenta, in which no term such as N/L has to cancel. Sums
   * of columns serve for the mass, except in a short channel, which is one polynomial sub-element.
   */
  private evaluateTranslations(c: number, at: number, lambda: number): void {
    const { values } = this;
    const { channel, rows, isWeightless } = this.subdivision.components[c] as ChannelComponent;
    if (isWeightless) return;
    const half = rows.length ** 2 / 2;
    for (let k = 0, from = this.valueStart[c]; k < half; k++, from++) {
      values[at + k] = -lambda * (values[from + 4 * half] + values[from + 5 * half]);
      values[at + half + k] = values[from + 2 * half] + values[from + 3 * half];
    }
    if (this.stiff.has(c)) channel.evaluateTranslations(values, at, lambda);
  }

  /** D(λ)·x and M(λ)·x; with `elastic` false, R(λ)·x in place of the first. */
  apply(force: Float64Array, inertia: Float64Array, x: Float64Array, lambda: number, elastic = true): void {
    this.evaluate(lambda);
    this.sum.apply(force, inertia, x, elastic);
  }

  /** The forces on the ends of every sub-element. */
  forcesOnEnds(x: Float64Array, lambda: number): Float64Array {
    const [forces, unused] = [new Float64Array(this.subdivision.rows), new Float64Array(x.length)];
    this.evaluate(lambda);
    this.sum.apply(unused, unused, x, true, forces);
    return forces;
  }

  /**
   * xᵀD(λ)x, xᵀM(λ)x and the rounding of the first, of which carrying every strain would remove `ofUncarried`.
   * One rounding of each term gives `ofTerms`. The `participation` is ∫ρ·r·u over all the mass, for each rigid motion r:
   * the translations along x, y and z, and the rotations about them at the centre of mass.
   */
  measure(x: Float64Array, lambda: number) {
    this.evaluate(lambda);
    const totals = this.sum.measure(x);
    // Taken by index, since iterating over them would cost more than a small model's sums.
    const { 0: energy, 1: mass, 2: firstOrder, 3: secondOrder, 4: ofStrains, 5: ofMass } = totals;
    const participation = [totals[6], totals[7], totals[8], totals[9], totals[10], totals[11]];
    const ofUncarried = 4 * Number.EPSILON ** 2 * secondOrder;
    const ofTerms = Number.EPSILON * firstOrder;
    const rounding = 2 * ofTerms + ofUncarried + ofStrains + Math.abs(lambda) * ofMass;
    return { energy, mass, rounding, ofTerms, ofUncarried, participation };
  }

  /** The vectors whose products with x are that participation. They repay their cost when there are many x. */
  participationWeights(lambda: number): Float64Array[] {
    this.evaluate(lambda);
    const { subdivision, values, valueStart } = this;
    const { componentOf, firstRow, rows } = subdivision;
    const directions = directionsOf(subdivision);
    return Array.from({ length: RIGID.size }, (_, k) => {
      const onEnds = new Float64Array(rows);
      componentOf.forEach((c, subElement) => {
        const [first, last] = [firstRow[subElement], firstRow[subElement + 1]];
        for (let i = first, at = valueStart[c] + 2 * (last - first) ** 2; i < last; i++)
          for (let j = first; j < last; j++) onEnds[j] += directions[RIGID.size * i + k] * values[at++];
      });
      return subdivision.scatter(onEnds);
    });
  }
}
