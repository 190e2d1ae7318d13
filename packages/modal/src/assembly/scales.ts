import { Vectors } from "@eigenframe/linalg/internal";
import { SparseLdl } from "@eigenframe/sparse";
import { ChannelComponent } from "./channel-component.js";
import type { Operator } from "./operator.js";
import { offsetsOf } from "../structure/pattern.js";

/** A beam's first fixed-end λ is about this times the least ratio of stiffness to mass on its diagonal. It affects speed. */
const FIXED_OVER_SLIDING = 16;
/** Members with less than this share of the mass, such as stubs among massless ones, say nothing of the low roots. */
const LIGHT = 1e-6;

/** The trace, in the unknowns, of a sub-element's mass matrix at the last λ. */
function massTrace({ subdivision, values, valueStart }: Operator, subElement: number): number {
  const { componentOf, firstRow, rowStart, entryValue } = subdivision;
  const size = firstRow[subElement + 1] - firstRow[subElement];
  let at = valueStart[componentOf[subElement]] + size * size;
  let sum = 0;
  for (let row = firstRow[subElement]; row < firstRow[subElement + 1]; row++, at += size + 1) {
    let weight = 0;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) weight += entryValue[k] * entryValue[k];
    sum += weight * Math.abs(values[at]);
  }
  return sum;
}

/** Entry i on the diagonal of BᵀB. */
function diagonalOf(strains: ArrayLike<number>, size: number, i: number): number {
  let stiffness = 0;
  for (let k = i; k < strains.length; k += size) stiffness += strains[k] * strains[k];
  return stiffness;
}

/** A λ of the order of the lowest fixed-end mode of any member. It counts even if supports hold both of its ends. */
function lowestInMembers({ subdivision, values, valueStart }: Operator): number {
  let lowest = Infinity;
  subdivision.components.forEach((component, c) => {
    if (!(component instanceof ChannelComponent) || component.channel.pencil.straight) return;
    const { strains } = component;
    const size = component.rows.length;
    // The load stiffness of moments may have nothing on its diagonal.
    const isCoupled = component.channel.pencil.inertia.some(({ other }) => other);
    for (let i = 0; i < size; i++) {
      const stiffness = diagonalOf(strains, size, i);
      for (let j = isCoupled ? 0 : i; j <= i; j++) {
        const mean = j === i ? stiffness : Math.sqrt(stiffness * diagonalOf(strains, size, j));
        const ratio = mean / Math.abs(values[valueStart[c] + size * size + i * size + j]);
        if (ratio > 0 && ratio < lowest) lowest = ratio;
      }
    }
  });
  return FIXED_OVER_SLIDING * lowest;
}

/**
 * The trace of the mass matrix, a λ of the order of the low roots, and the stiffness of the softest unknown. That of an
 * unknown is taken as that of the stiffest sub-element which it moves.
 */
export function scalesOf(operator: Operator) {
  const stiffness = operator.strainStiffness;
  operator.evaluate(0);
  const { size, firstRow, rowStart, entryUnknown } = operator.subdivision;
  const ofUnknowns = new Float64Array(size);
  let [mass, inMembers, least, slowest] = [0, 0, Infinity, Infinity];
  for (let subElement = 0; subElement < operator.subdivision.componentOf.length; subElement++) {
    const ownMass = massTrace(operator, subElement);
    mass += ownMass;
    let own = 0;
    for (let s = operator.firstStrain[subElement]; s < operator.firstStrain[subElement + 1]; s++)
      own += stiffness[s];
    if (own === 0) continue;
    inMembers += ownMass;
    least = Math.min(least, own);
    for (let k = rowStart[firstRow[subElement]]; k < rowStart[firstRow[subElement + 1]]; k++)
      if (own > ofUnknowns[entryUnknown[k]]) ofUnknowns[entryUnknown[k]] = own;
    slowest = Math.min(slowest, own / ownMass);
  }
  slowest = inMembers < LIGHT * mass ? Infinity : Math.min(slowest, lowestInMembers(operator));
  const typical = [slowest, least / mass].find((value) => value > 0 && value < Infinity) ?? 1;
  let softest = Infinity;
  for (let i = 0; i < size; i++) if (ofUnknowns[i] > 0 && ofUnknowns[i] < softest) softest = ofUnknowns[i];
  return { mass, softest, typical };
}

/** Infinite if a member has inertia along it; else the positive eigenvalues of M, as negative ones of τ·diag|M| − M. */
export function numberOfRoots(operator: Operator): number {
  const { subdivision } = operator;
  const { assembly, firstSubElement, partStart, partUnknowns, componentOf, firstRow, size } = subdivision;
  if (assembly.channels.some(({ channel: { pencil } }) => !pencil.straight && pencil.inertia.length > 0))
    return Infinity;
  operator.evaluate(0);
  const valueStart = offsetsOf(assembly.parts.map(({ unknowns }) => unknowns.length ** 2));
  const [values, diagonal] = [new Float64Array(valueStart[assembly.parts.length]), new Float64Array(size)];
  assembly.parts.forEach(({ unknowns }, part) => {
    for (let subElement = firstSubElement[part]; subElement < firstSubElement[part + 1]; subElement++) {
      const square = (firstRow[subElement + 1] - firstRow[subElement]) ** 2;
      const at = operator.valueStart[componentOf[subElement]] + square;
      const negated = operator.values.subarray(at, at + square).map((mass) => -mass);
      subdivision.addSubElement(values, valueStart[part], unknowns.length, subElement, negated);
    }
    unknowns.forEach((unknown, i) => {
      const at = valueStart[part] + i * (unknowns.length + 1);
      diagonal[unknown] += Math.abs(values[at]);
      values[at] += 1e-12 * Math.abs(values[at]);
    });
  });
  const factor = new SparseLdl(assembly.analysePattern());
  const matrices = { size, start: partStart, unknowns: partUnknowns, valueStart, values };
  return factor.factorise(matrices, Vectors.unitScale(diagonal, size), false).negative;
}
