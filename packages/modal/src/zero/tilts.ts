// A load resists a free motion only as that tilts its members or its arms. In a spin about an axis that they nearly
// lie on, the forces alone cannot say whether it does: their size depends on how the members are divided and turned.
import { Vectors } from "@eigenframe/linalg/internal";
import type { Assembly } from "../assembly/assembly.js";
import { ChannelComponent } from "../assembly/channel-component.js";
import { LumpedComponent } from "../assembly/component.js";
import { freeAxes } from "../assembly/free-axes.js";
import type { Part } from "../assembly/parts.js";
import { freedomsOfKind, rowOf } from "../structure/rows.js";
import { MET } from "./sparse-kernel.js";
import { Basis, DISTINCT } from "./subspace.js";
import type { StaticMatrix } from "./unresisted.js";

/**
 * Tilts per unit of a motion. Supports that count as aligned leave a few times `MET`, so `none` is above that. The
 * forces of one that is `slight` are magnified, until they stand clear of the terms that cancel in them.
 */
const TILT = { none: 10 * MET, slight: 1e-4, magnified: 1e3 };
/** The work is dense, and is done for no more motions than this. */
const MOST_MOTIONS = 100;
/** The size that a unit vector has even if it moves no member and no arm. */
const LEAST_SIZE = 1e-6;

const [TRANSLATIONS, ROTATIONS] = [freedomsOfKind("translation"), freedomsOfKind("rotation")];

/** A linear form in the rows of a part's motion. */
interface Form {
  readonly part: Part;
  readonly terms: readonly (readonly [row: number, weight: number])[];
}

function valueOf({ part: { motion, unknowns }, terms }: Form, x: Float64Array): number {
  let sum = 0;
  for (const [row, weight] of terms)
    unknowns.forEach((unknown, j) => (sum += weight * motion[row * unknowns.length + j] * x[unknown]));
  return sum;
}

/**
 * Forms whose squares sum to the size of a motion that strains nothing, ∫(φ² + u²/L²)dx/L, and to the share of it that is
 * tilt under the load. Nothing if an arc, a negative spring or the load stiffness of moments takes part.
 */
function formsOf({ structure, parts }: Assembly, which: StaticMatrix["which"]) {
  const [sizes, tilts]: Form[][] = [[], []];
  const reference = structure.referenceLength;
  for (const part of parts) {
    for (const component of part.components) {
      if (component instanceof ChannelComponent) {
        const { length, curvature, external, inertia, freedoms } = component.channel.pencil;
        const load = which === "mass" ? inertia : external;
        if (curvature || load.some(({ other }) => other)) return undefined;
        const weight = Math.sqrt(length / reference);
        for (const freedom of freedoms) {
          const ends = (first: number, second: number): Form => ({
            part,
            terms: [first, second].map((each, end) => [rowOf(freedom, end), weight * each]),
          });
          if (freedom === "rx") sizes.push(ends(0.5, 0.5));
          if (TRANSLATIONS.some((name) => name === freedom))
            sizes.push(ends(0.5 / reference, 0.5 / reference));
          if (freedom !== "uy" && freedom !== "uz") continue;
          sizes.push(ends(-1 / length, 1 / length));
          if (load.length > 0) tilts.push(ends(-1 / length, 1 / length));
        }
      } else if (part.kind === "arm" && component instanceof LumpedComponent) {
        const matrix = Float64Array.from(which === "mass" ? component.mass : component.external);
        const size = Math.hypot(...matrix) || 1;
        for (const freedom of ROTATIONS) sizes.push({ part, terms: [[rowOf(freedom), 1]] });
        // The supports take the moments about any other axes.
        for (let axes = freeAxes(part); axes.length > 0; axes = axes.subarray(3)) {
          const moment = (j: number) =>
            Vectors.dot(axes.subarray(0, 3), matrix.subarray(j * component.rows.length));
          tilts.push({ part, terms: ROTATIONS.map((freedom, j) => [rowOf(freedom), moment(j) / size]) });
        }
      } else if (component.loaded && which === "remainder") return undefined;
    }
  }
  return { sizes, tilts };
}

/**
 * The combinations of orthonormal motions, which strain nothing, that a matrix of load stiffness does not resist. They hold
 * about ε/`leastStrain` of the softest other motion, and a tilt that is no larger is rounding.
 */
export function unloadedAmong(
  assembly: Assembly,
  matrix: StaticMatrix,
  motions: Float64Array[],
  leastStrain: number,
): Float64Array[] {
  const byForces = matrix.kernelAmong(motions);
  const maySpin =
    assembly.structure.model.dimensions === 3 && motions.length > 0 && motions.length <= MOST_MOTIONS;
  const forms = maySpin ? formsOf(assembly, matrix.which) : undefined;
  if (!forms?.tilts.length) return byForces;
  // 1. Make the motions orthonormal in their size. Each is followed by its tilts, and then by its own entries.
  const measured = forms.sizes.length + motions.length;
  const start = measured + forms.tilts.length;
  const width = start + motions[0].length;
  const rows = new Float64Array(motions.length * width);
  const leastSize = Math.min(Math.max(LEAST_SIZE, Number.EPSILON / leastStrain / TILT.none), 1);
  motions.forEach((x, i) => {
    const least = motions.map((_, j) => (i === j ? leastSize / assembly.structure.referenceLength : 0));
    const [sizes, tilts] = [forms.sizes, forms.tilts].map((list) => list.map((form) => valueOf(form, x)));
    rows.set([...sizes, ...least, ...tilts, ...x], i * width);
  });
  Vectors.orthogonaliseRows(rows, width, measured, 0);
  // 2. Sort them by their tilt.
  const below = (tilt: number, among: Float64Array[]) =>
    Vectors.kernelWithin(among, (row) => row.subarray(measured, start).map((value) => (value * MET) / tilt));
  const slight = below(
    TILT.slight,
    motions.map((_, i) => rows.subarray(i * width, (i + 1) * width)),
  );
  const basis = new Basis();
  const distinct = (vectors: Float64Array[]) =>
    vectors.filter((x) => Vectors.normalise(x) > 0 && basis.extend(x, DISTINCT));
  const [level, tilted] = [below(TILT.none, slight), slight].map((list) =>
    distinct(list.map((row) => row.slice(start))),
  );
  // 3. The forces of the others may still cancel.
  const others = distinct(motions.map((x) => x.slice()));
  const balanced = matrix.kernelAmong([
    ...tilted.map((x) => x.map((value) => TILT.magnified * value)),
    ...others,
  ]);
  return level.length + balanced.length === byForces.length
    ? byForces
    : [...level, ...Vectors.orthonormalise(balanced)];
}
