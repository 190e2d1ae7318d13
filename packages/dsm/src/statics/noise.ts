// Which forces of a static solution are only rounding. Left in, they would give a critical factor where there is none.
import type { Subdivision } from "@eigenframe/modal/internal";

/** A force below this share of the largest anywhere may be rounding. */
export const NOISE = 1e-12;
/** It is, unless it is also this many times the error that is likely in its own part. */
const MARGIN = 300;
/** A force within this many times that error has no digit, whatever its size. */
const NO_DIGIT = 20;
/** The samples of one force may fall short of its error by this factor. The part's other forces may err by far more. */
const BY_CHANCE = 10;

/** By part, the largest of some forces on the ends of its sub-elements, with moments over the reference length. */
export function largestInParts(subdivision: Subdivision, forces: Float64Array): Float64Array {
  const { assembly, firstSubElement, firstRow, componentOf, components } = subdivision;
  return Float64Array.from(assembly.parts, (_, part) => {
    let largest = 0;
    for (let subElement = firstSubElement[part]; subElement < firstSubElement[part + 1]; subElement++) {
      components[componentOf[subElement]].rows.forEach((row, i) => {
        largest = Math.max(
          largest,
          Math.abs(forces[firstRow[subElement] + i]) / assembly.structure.lever(row),
        );
      });
    }
    return largest;
  });
}

/**
 * By part, the size below which a force is rounding, given the fixed-end forces and samples of the error. For one kind of
 * force, `ofKind` has the largest of its own samples in each part.
 */
export function noiseOfParts(
  subdivision: Subdivision,
  forces: Float64Array,
  fixedEnd: Float64Array,
  errors: readonly Float64Array[],
  ofKind?: (part: number) => number,
): Float64Array {
  const [solved, applied, ...sampled] = [forces, fixedEnd, ...errors].map((each) =>
    largestInParts(subdivision, each),
  );
  // Misfits and settlements may leave no force at all, and then those that they start from set the scale.
  const sizes = solved.map((size, part) => Math.max(size, applied[part]));
  const anywhere = NOISE * sizes.reduce((most, size) => Math.max(most, size), 0);
  const { parts, structure } = subdivision.assembly;
  return sizes.map((size, part) => {
    const { ends, lengthError } = parts[part];
    // Within a rigid body an arc's strains cancel only to rounding, which no sample of the body's motion shows.
    if (ends.at(0)?.curvature && structure.jointOf[ends[0].node] === structure.jointOf[ends[1].node])
      return anywhere;
    const own = size * (Number.EPSILON + lengthError);
    const likely = Math.max(...sampled.map((sample) => sample[part]));
    const inKind = Math.min(likely, BY_CHANCE * (ofKind?.(part) ?? Infinity));
    return Math.max(Math.min(anywhere, MARGIN * Math.max(own, likely)), NO_DIGIT * inKind);
  });
}
