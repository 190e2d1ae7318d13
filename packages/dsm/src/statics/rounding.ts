// Samples of the error in the end forces of a static solution.
import { Vectors } from "@eigenframe/linalg/internal";
import { PART_ROWS, type Part, type Subdivision } from "@eigenframe/modal/internal";
import { interleave, realParts } from "../complex/numbers.js";
import { Equilibrium } from "../solution/equilibrium.js";
import type { Solution } from "../solution/solution.js";
import { largestInParts } from "./noise.js";

const SAMPLES = 2;
/** Equal misfits at the two ends of a sub-element would cancel in half of the samples, so they are given these shares. */
const AT_ENDS = [0.5, 1.5];
/** A member whose direction is less sure than this is a stub. */
const OF_STUB = 1e-12;

/** By local axis, how far the ends of a part move from each other across it, in a complex x. An error in direction turns that into it. */
function motionsAcross({ motion, unknowns }: Part, x: Float64Array): number[] {
  const differences = [0, 0, 0];
  PART_ROWS.forEach(({ kind, axis, end }, row) => {
    for (let j = 0; kind === "translation" && j < unknowns.length; j++)
      differences[axis] += (end ? 1 : -1) * motion[row * unknowns.length + j] * x[2 * unknowns[j]];
  });
  const [along, ...sideways] = differences;
  return [Math.hypot(...sideways), ...sideways.map(() => Math.abs(along))];
}

/** The misfit that rounding gives each end of each sub-element: that of its motion, and that of its member's direction. */
function misfitSizes(solution: Solution): Float64Array {
  const { subdivision } = solution.system;
  const { assembly, firstSubElement, firstRow, rowStart, entryUnknown, entryValue } = subdivision;
  const sizes = new Float64Array(subdivision.rows);
  const hinges = new Set(
    assembly.structure.model.members.flatMap(({ from, to, releases }) => [
      ...(releases.from.length > 0 ? [from] : []),
      ...(releases.to.length > 0 ? [to] : []),
    ]),
  );
  let strain = 0;
  assembly.parts.forEach((part, number) => {
    // A part inside one rigid body is not strained at all.
    const isRigid = part.ends.length === 2 && part.blocks.length === 1;
    // A stub at a hinge turns on its own, which the motion that its strains come from need not show.
    const swings = part.lengthError > OF_STUB && part.ends.some(({ node }) => hinges.has(node));
    for (let subElement = firstSubElement[number]; subElement < firstSubElement[number + 1]; subElement++) {
      const { rows, strains } = subdivision.components[subdivision.componentOf[subElement]];
      const sources = Array.from({ length: strains.length / rows.length }, () => solution.sourceOf(strain++));
      for (const x of isRigid ? [] : new Set(sources.length > 0 ? sources : [solution.x])) {
        const across = motionsAcross(part, swings ? solution.x : x);
        rows.forEach((inPart, i) => {
          const row = firstRow[subElement] + i;
          const own = PART_ROWS.at(inPart);
          let size = own?.kind === "translation" ? part.lengthError * across[own.axis] : 0;
          for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
            size += Number.EPSILON * Math.abs(entryValue[k] * x[2 * entryUnknown[k]]);
          sizes[row] = Math.max(sizes[row], size * AT_ENDS[Number(2 * i >= rows.length)]);
        });
      }
    }
  });
  return sizes;
}

/**
 * The loads on the unknowns from errors in the members' directions, which turn the forces on their two nodes by equal and
 * opposite amounts. Beside a release, that is a force which a neighbour would otherwise not have.
 */
function turnedForces(subdivision: Subdivision, largest: Float64Array, signs: Float64Array): Float64Array {
  const { assembly } = subdivision;
  const loads = new Float64Array(subdivision.size);
  assembly.structure.model.members.forEach(({ from, to }, member) => {
    const part = assembly.numberOf("member", member);
    const size = assembly.parts[part].lengthError * largest[part];
    for (const node of [from, to]) {
      const { motion, unknowns } = assembly.structure.node(node);
      for (let axis = 0; axis < 3; axis++) {
        const force = signs[3 * member + axis] < 0 === (node === to) ? size : -size;
        for (let j = 0; j < unknowns.length; j++)
          loads[unknowns[j]] += force * motion[axis * unknowns.length + j];
      }
    }
  });
  return loads;
}

/**
 * Rounding acts as a lack of fit, which stresses a redundant structure in proportion to its stiffness. It also leaves
 * each joint out of balance by a share of the forces that meet there. Each sample is the effect of random errors of
 * both kinds, at their largest likely size, and of the residual that refinement has left.
 */
export function roundingSamples(solution: Solution): Float64Array[] {
  const { system } = solution;
  const { subdivision } = system;
  const [forces, residual] = [solution.endForces, solution.residual].map(realParts);
  const sizes = misfitSizes(solution);
  const random = Vectors.random(2 * SAMPLES, subdivision.rows);
  const largest = largestInParts(subdivision, forces);
  const turns = Vectors.random(SAMPLES, 3 * subdivision.assembly.structure.model.members.length);
  return Array.from({ length: SAMPLES }, (_, sample) => {
    const [signs, shares] = random.slice(2 * sample);
    const misfits = sizes.map((size, row) => (signs[row] < 0 ? -size : size));
    const imbalance = subdivision.scatter(forces.map((force, row) => Number.EPSILON * shares[row] * force));
    Vectors.addScaled(imbalance, 1, residual);
    Vectors.addScaled(imbalance, 1, turnedForces(subdivision, largest, turns[sample]));
    const equilibrium = new Equilibrium(
      system,
      interleave(imbalance),
      new Float64Array(2 * subdivision.rows),
      interleave(misfits),
    );
    equilibrium.solve();
    return realParts(equilibrium.forces());
  });
}
