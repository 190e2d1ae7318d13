import { Vectors } from "@eigenframe/linalg/internal";
import type { Assembly } from "./assembly/assembly.js";
import { LumpedComponent } from "./assembly/component.js";
import { Operator } from "./assembly/operator.js";
import { numberOfRoots, scalesOf } from "./assembly/scales.js";
import { Subdivision } from "./assembly/subdivision.js";
import { findFreeMotions, findZeroModes, type FreeMotions, type ZeroMode } from "./zero/zero-modes.js";

/** The energy of so many random sums of the zero modes is below their highest root by this margin once in a million times. */
const ZERO_BOUND = { samples: 2, margin: 1e7 };

/** The diagonal of the elastic stiffness, before any of its terms cancel. */
function elasticDiagonal(subdivision: Subdivision): Float64Array {
  const { components, componentOf, firstRow, rowStart, entryUnknown, entryValue, size } = subdivision;
  const diagonal = new Float64Array(size);
  componentOf.forEach((c, subElement) => {
    const { strains, rows } = components[c];
    for (let s = 0; s < strains.length; s++) {
      const row = firstRow[subElement] + (s % rows.length);
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
        diagonal[entryUnknown[k]] += (strains[s] * entryValue[k]) ** 2;
    }
  });
  return diagonal;
}

/** D(λ)x = 0 for an assembly, with all that can be known of it before any method looks for its roots. */
export class Eigenproblem {
  /** With no member divided. */
  readonly operator: Operator;
  private known: {
    free?: FreeMotions;
    zeroModes?: readonly ZeroMode[];
    scales?: ReturnType<typeof scalesOf>;
    numberOfRoots?: number;
  } = {};

  constructor(readonly assembly: Assembly) {
    this.operator = new Operator(new Subdivision(assembly));
  }

  /** The motions that have no stiffness. They come from geometry, and not from small pivots. */
  get free(): FreeMotions {
    return (this.known.free ??= findFreeMotions(this.operator));
  }

  /** The rigid-body modes, and then the mechanisms. */
  get zeroModes(): readonly ZeroMode[] {
    return (this.known.zeroModes ??= findZeroModes(this.operator, this.free));
  }

  /** A λ far above the roots that the zero modes really have, where directions only count as aligned. */
  get zeroBound(): number {
    const { samples, margin } = ZERO_BOUND;
    const vectors = this.zeroModes.map(({ vector }) => vector);
    if (vectors.length === 0) return 0;
    const [weights] = Vectors.random(1, samples * vectors.length);
    const energies = Vectors.combine(weights, vectors).map((x) => this.operator.measure(x, 0).energy);
    return margin * Math.max(...energies.map(Math.abs));
  }

  /** The trace of the `mass` matrix, the stiffness of the `softest` unknown, and a `typical` low root. */
  get scales() {
    return (this.known.scales ??= scalesOf(this.operator));
  }

  /** It is finite only if all the mass is lumped. */
  get numberOfRoots(): number {
    return (this.known.numberOfRoots ??= numberOfRoots(this.operator));
  }

  /**
   * The assembly with springs to the ground that stop some free motions. They change no other solution, whatever their
   * stiffness, so it is chosen to suit the scale of what is there. Restraint i is on the unknown `Vectors.pivots(motions)[i]`.
   */
  restrained(motions: readonly Float64Array[]): Assembly {
    const { assembly } = this;
    if (motions.length === 0) return assembly;
    const diagonal = elasticDiagonal(this.operator.subdivision);
    const usual = diagonal.find((value) => value > 0) ?? 1;
    const restraints = Vectors.pivots(motions).map((unknown) =>
      assembly.restraint(
        unknown,
        new LumpedComponent(["ux"], { strains: [Math.sqrt(diagonal[unknown] || usual), 0] }),
      ),
    );
    return assembly.with({ parts: [...assembly.parts, ...restraints] });
  }
}
