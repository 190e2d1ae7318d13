import { definiteEigen } from "@eigenframe/linalg";
import { Dense } from "@eigenframe/linalg/internal";
import type { Pencil } from "../pencil.js";
import type { Square } from "../squares.js";
import { Basis } from "./basis.js";
import { condense } from "./condense.js";
import { block } from "./dense.js";
import { Front } from "./front.js";
import { gram, weightedStrains } from "./gram.js";
import { workInBasis, type PointForces } from "./point-work.js";
import { highestBubbles, shareInMode, shareInSolutions } from "./truncation.js";

/** A mode is delayed while λ is within this share of its pole. */
const NEAR_POLE = 0.02;

/** Workspace of `writeFront`, which must not allocate. */
let amplitudes = new Float64Array(0);
let forces = new Float64Array(0);
const delayedModes: number[] = [];
/** That of `evaluate`, by the number of end freedoms. */
const fronts: Front[] = [];

/**
 * One high-order Ritz element in pole–residue form. With static shapes for the ends and fixed-interface modes inside,
 * R(λ) = G − λM − Σⱼ (gⱼ − λmⱼ)(gⱼ − λmⱼ)ᵀ/(1 − λθⱼ), where mode j has the eigenvalue 1/θⱼ.
 */
export class SubElement {
  readonly basis: Basis;
  readonly strains: Float64Array;
  /** False if the sub-element buckles with both ends clamped. It then has no modes and cannot be evaluated. */
  readonly stable: boolean;
  readonly theta: Float64Array;
  /** gⱼ and mⱼ, as rows. */
  readonly externalCoupling: Float64Array;
  readonly massCoupling: Float64Array;
  /** G and M. */
  readonly external: Float64Array;
  readonly mass: Float64Array;
  /** The static shapes and the energy-orthonormal bubbles, as rows in the basis; and the modes in those bubbles. */
  private readonly functions: Float64Array;
  readonly modes: Float64Array;
  private highest?: Float64Array;

  constructor(pencil: Pencil, bubbles: number, spansBreaks = false) {
    this.basis = new Basis(pencil, bubbles, spansBreaks);
    const { size, ends } = this.basis;
    const inner = size - ends;
    const { strains, functions } = condense(weightedStrains(this.basis), size, ends, pencil.hasExtra);
    this.strains = strains;
    this.functions = functions;
    const external = gram(this.basis, pencil.external, this.functions);
    const mass = gram(this.basis, pencil.inertia, this.functions);
    const stiffness = block(external, size, ends, size, ends, size);
    for (let j = 0; j < inner; j++) stiffness[j * inner + j] += 1;
    const clamped = inner
      ? definiteEigen(block(mass, size, ends, size, ends, size), stiffness, inner)
      : undefined;
    this.stable = inner === 0 || clamped !== undefined;
    this.theta = clamped?.values ?? new Float64Array(0);
    this.modes = clamped?.vectors ?? this.theta;
    const coupling = (a: Float64Array) =>
      clamped
        ? Dense.multiply(this.modes, block(a, size, ends, size, 0, ends), inner, inner, ends)
        : this.theta;
    this.externalCoupling = coupling(external);
    this.massCoupling = coupling(mass);
    this.external = block(external, size, 0, ends, 0, ends);
    this.mass = block(mass, size, 0, ends, 0, ends);
  }

  /** For one that bends in uy and rz: its like in uz and ry, which has the same modes with their rotations reversed. */
  mirrored(): SubElement {
    const { pencil, bubbles, ends, size } = this.basis;
    const isTurn = (i: number) => (i < ends ? i % 2 === 1 : i >= ends + bubbles);
    const flipped = (matrix: Float64Array, width: number, flipsRows = false) =>
      matrix.map((value, k) => {
        const row = Math.floor(k / width);
        return isTurn(k % width) !== (flipsRows && row < ends && isTurn(row)) ? -value : value;
      });
    const turned = (squares: readonly Square[]) =>
      squares.map((square) => ({
        ...square,
        form: square.form.map((weight, k) => (k < 3 ? weight : -weight)),
      }));
    const image = pencil.with({
      freedoms: ["uz", "ry"],
      fields: pencil.fields.map((field) => (field.order === 2 ? { ...field, sign: -1 } : field)),
      strain: turned(pencil.strain),
      external: turned(pencil.external),
      inertia: turned(pencil.inertia),
    });
    return Object.assign(Object.create(SubElement.prototype) as SubElement, this, {
      basis: new Basis(image, bubbles),
      functions: flipped(this.functions, size, true),
      strains: flipped(this.strains, ends),
      external: flipped(this.external, ends, true),
      mass: flipped(this.mass, ends, true),
      externalCoupling: flipped(this.externalCoupling, ends),
      massCoupling: flipped(this.massCoupling, ends),
      highest: undefined,
    });
  }

  /** As a channel's. Without inertia it writes only R. */
  evaluate(out: Float64Array, at: number, lambda: number, withInertia = true): void {
    const { ends } = this.basis;
    const front = (fronts[ends] ??= new Front(ends));
    this.writeFront(front, lambda, withInertia, false);
    out.set(withInertia ? front.values : front.values.subarray(0, ends * ends), at);
  }

  /**
   * With fⱼ = λmⱼ − gⱼ, and qⱼ = fⱼ/(1 − λθⱼ) the modes' amplitudes for unit end values: R −= fᵀq, M += mᵀq + qᵀm + qᵀθq,
   * and P = M + mᵀq, since the static shapes hold every rigid motion. Modes near their poles may stay as unknowns.
   */
  writeFront(front: Front, lambda: number, withInertia: boolean, mayDelay: boolean): void {
    const { theta, externalCoupling, massCoupling, external, mass } = this;
    const { ends } = front;
    const length = ends * theta.length;
    if (amplitudes.length < length)
      [amplitudes, forces] = [new Float64Array(length), new Float64Array(length)];
    const q = amplitudes;
    const f = forces;
    const nearPole = mayDelay ? NEAR_POLE : 0;
    let delayed = 0;
    let negative = 0;
    for (let j = 0, k = 0; k < length; j++) {
      const pivot = 1 - lambda * theta[j];
      let flexibility = 0;
      if (Math.abs(pivot) < nearPole) delayedModes[delayed++] = j;
      else flexibility = 1 / (pivot || Number.EPSILON);
      if (flexibility < 0) negative++;
      for (const end = k + ends; k < end; k++) {
        f[k] = lambda * massCoupling[k] - externalCoupling[k];
        q[k] = f[k] * flexibility;
      }
    }
    front.negative = negative;
    const out = front.resize(delayed);
    const { size } = front;
    const massAt = size * size;
    for (let i = 0; i < ends; i++) {
      for (let k = 0; k <= i; k++) {
        const entry = i * ends + k;
        const lower = i * size + k;
        const upper = k * size + i;
        let relief = 0;
        if (withInertia) {
          let weighted = 0;
          let forward = 0;
          let backward = 0;
          for (let j = 0, row = 0; row < length; j++, row += ends) {
            const first = q[row + i];
            const second = q[row + k];
            relief += f[row + i] * second;
            weighted += theta[j] * first * second;
            forward += massCoupling[row + i] * second;
            backward += massCoupling[row + k] * first;
          }
          out[massAt + lower] = out[massAt + upper] = mass[entry] + forward + backward + weighted;
          out[2 * massAt + lower] = mass[entry] + forward;
          out[2 * massAt + upper] = mass[entry] + backward;
        } else for (let row = 0; row < length; row += ends) relief += f[row + i] * q[row + k];
        out[lower] = out[upper] = external[entry] - relief - lambda * mass[entry];
      }
    }
    for (let i = ends; i < size; i++) {
      const j = delayedModes[i - ends];
      for (let k = 0; k < i; k++) {
        const coupling = k < ends ? massCoupling[j * ends + k] : 0;
        out[i * size + k] = out[k * size + i] = k < ends ? -f[j * ends + k] : 0;
        out[massAt + i * size + k] = out[massAt + k * size + i] = out[2 * massAt + k * size + i] = coupling;
      }
      out[i * size + i] = 1 - lambda * theta[j];
      out[massAt + i * size + i] = theta[j];
    }
  }

  /** The solution at λ with given end values, in the basis. `work` is that of any loads, as `workOf` gives it. */
  coefficients(lambda: number, endValues: ArrayLike<number>, work?: Float64Array): Float64Array {
    const { ends } = this.basis;
    const inside = this.theta.map((theta, j) => {
      let force = work?.[ends + j] ?? 0;
      for (let k = 0; k < ends; k++)
        force +=
          (lambda * this.massCoupling[j * ends + k] - this.externalCoupling[j * ends + k]) * endValues[k];
      return force / (1 - lambda * theta);
    });
    return this.combine(endValues, inside);
  }

  /** Static shapes and fixed-interface modes with given amplitudes, in the basis. */
  combine(endValues: ArrayLike<number>, inside: ArrayLike<number>): Float64Array {
    const { size, ends } = this.basis;
    const weights = new Float64Array(size);
    weights.set(endValues);
    for (let j = 0; j < inside.length; j++) {
      for (let k = 0; k < inside.length; k++)
        weights[ends + k] += inside[j] * this.modes[j * inside.length + k];
    }
    return Dense.multiply(weights, this.functions, 1, size, size);
  }

  /** ∫ of any squares between the static shapes and the fixed-interface modes, in that order. */
  between(squares: readonly Square[]): Float64Array {
    const { size, ends } = this.basis;
    const count = ends + this.theta.length;
    const functions = this.functions.slice(0, count * size);
    functions.set(
      Dense.multiply(this.modes, this.functions.subarray(ends * size), count - ends, count - ends, size),
      ends * size,
    );
    return gram(this.basis, squares, functions);
  }

  /** ∫ of one field in each static shape, then in each fixed-interface mode. */
  areas(field: number): Float64Array {
    const { size, ends, rule, pencil } = this.basis;
    const form = pencil.valueForm(field).map((weight) => weight * pencil.length);
    const areas = Dense.multiply(
      this.functions,
      Dense.multiply(this.basis.sample(form), rule.weights, size, rule.weights.length, 1),
      size,
      size,
      1,
    );
    areas.set(Dense.multiply(this.modes, areas.subarray(ends), size - ends, size - ends, 1), ends);
    return areas;
  }

  /** The work of some loads on each static shape, then on each fixed-interface mode. */
  workOf(loads: readonly PointForces[]): Float64Array {
    const { size, ends } = this.basis;
    const work = Dense.multiply(this.functions, workInBasis(this.basis, loads), size, size, 1);
    work.set(Dense.multiply(this.modes, work.subarray(ends), size - ends, size - ends, 1), ends);
    return work;
  }

  /** The work on the static solution for each end freedom, from that which `workOf` gives. */
  condensedWork(work: Float64Array): number[] {
    const { theta, externalCoupling, basis } = this;
    const { ends } = basis;
    return Array.from(work.subarray(0, ends), (own, i) =>
      theta.reduce((sum, _, j) => sum - externalCoupling[j * ends + i] * work[ends + j], own),
    );
  }

  /** The share of the two highest bubbles of any field in the solutions at λ, as an amplitude of strain. */
  truncation(lambda: number): number {
    return shareInSolutions((this.highest ??= highestBubbles(this, this.functions)), this, lambda);
  }

  /** Their share in one fixed-interface mode. */
  modeTruncation(mode: number): number {
    return shareInMode((this.highest ??= highestBubbles(this, this.functions)), this.basis, mode);
  }
}
