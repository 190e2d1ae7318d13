// The null space of sparse rows C. A count says how many motions are soft, and C itself which of them are free.
// Where there are many, most move only a few unknowns each. Those are found one small group of columns at a time.
import { nullSpace, symmetricEigen } from "@eigenframe/linalg";
import { Vectors } from "@eigenframe/linalg/internal";
import { connectedGroups } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { SparseRows, unknownsOf, type RowGroup } from "../structure/sparse-rows.js";

/** A constraint that a motion of unit length violates by less than this, relatively, is met. */
export const MET = 1e-9;
/** So is one that is violated by less than this ratio times one that is met, as far as that bound. */
const GAP = { ratio: 5, below: 30 * MET };
/** Motions whose squared strain is below this are looked at closely. It must lie far above MET² and the shift. */
export const SOFT = 1e-9;
/** The shift of the inverse iteration, safely above the rounding of CᵀC. */
const SHIFT = 1e-13;
const MOST_MOTIONS = 2000;

// These affect only speed, since inverse iteration finds whatever the groups do not.
/** Up to so many motions are found together. */
const FEW = 12;
/** The most columns in a group. */
const LARGEST_GROUP = 120;
/** A coefficient or a strain below this is rounding. */
const ROUNDING = 1e-13;

/** An orthonormal basis of a null space, and the least strain of a unit motion outside it, or 1 if none is soft. */
export interface Kernel {
  readonly motions: Float64Array[];
  readonly leastStrain: number;
}

/** x −= (CᵀC + τ)⁻¹Cᵀ(Cx), twice: inverse iteration that does not square C's rounding. */
function iterate(matrix: SparseRows, x: Float64Array): Float64Array {
  for (let step = 0; step < 2; step++) {
    const correction = matrix.transposedTimes(matrix.times(x));
    matrix.factor.solve(correction, 1);
    Vectors.addScaled(x, -1, correction);
  }
  return x;
}

/** How many of some ascending squared strains count as none. They end at a gap, or no count could part their roots from the rest. */
function countFree(squares: Float64Array): number {
  const first = squares.findIndex((square, i) => {
    const before = i > 0 ? squares[i - 1] : 0;
    return square >= Math.min(Math.max(MET ** 2, GAP.ratio ** 2 * before), GAP.below ** 2);
  });
  return first < 0 ? squares.length : first;
}

/** The whole null space at once, at a cost that is cubic in the number of `soft` motions. */
function byIteration(matrix: SparseRows, soft: number): Kernel {
  if (soft === 0) return { motions: [], leastStrain: 1 };
  matrix.factorise(SHIFT);
  const vectors = Vectors.random(soft, matrix.columns);
  for (let round = 0; round < 2; round++) Vectors.orthonormalise(vectors.map((x) => iterate(matrix, x)));
  const strains = vectors.map((x) => matrix.times(x));
  if (strains.reduce((sum, strain) => sum + Vectors.dot(strain, strain), 0) < MET ** 2)
    return { motions: vectors, leastStrain: 1 };
  const singular = symmetricEigen(Vectors.crossProducts(strains, strains), soft);
  const free = countFree(singular.values);
  return {
    motions: Vectors.combine(singular.vectors.subarray(0, free * soft), vectors),
    leastStrain: Math.sqrt(singular.values.at(free) ?? 1),
  };
}

/** Free motions of small groups of columns. Each that is found becomes a row, which keeps later ones orthogonal to it. */
class LocalMotions {
  readonly found: Float64Array[] = [];
  readonly blockOf: Int32Array;

  constructor(
    readonly groups: RowGroup[],
    private readonly start: Int32Array,
  ) {
    this.blockOf = new Int32Array(start[start.length - 1]);
    for (let block = 0; block + 1 < start.length; block++)
      this.blockOf.fill(block, start[block], start[block + 1]);
  }

  /** Labels the columns that rows connect, with −1 for those that are held. */
  connected(isHeld: (column: number) => boolean): Int32Array {
    const links = this.groups.flatMap(({ unknowns, rows }) =>
      rows.map((row) => unknowns.filter((column, i) => Math.abs(row[i]) > ROUNDING && !isHeld(column))),
    );
    return connectedGroups(this.blockOf.length, links).map((label, column) => (isHeld(column) ? -1 : label));
  }

  /** Labels the columns in patches of neighbouring blocks, each grown breadth first. */
  patches(): Int32Array {
    const { start } = this;
    const groupsOf = Array.from({ length: start.length - 1 }, (): RowGroup[] => []);
    for (const group of this.groups) for (const block of group.blocks) groupsOf[block].push(group);
    const labels = new Int32Array(groupsOf.length).fill(-1);
    labels.forEach((label, seed) => {
      if (label >= 0) return;
      const queue = new Set([seed]);
      let columns = 0;
      for (const block of queue) {
        columns += start[block + 1] - start[block];
        if (columns > LARGEST_GROUP) break;
        labels[block] = seed;
        for (const { blocks } of groupsOf[block])
          for (const next of blocks) if (labels[next] < 0) queue.add(next);
      }
    });
    return this.blockOf.map((block) => labels[block]);
  }

  /** Finds the motions of the columns of each label, while all other columns are held. */
  search(labels: Int32Array): void {
    const pieces = new Map<number, { columns: number[]; entries: number[]; last?: Float64Array }>();
    const place = labels.map((label, column) => {
      const piece = pieces.get(label) ?? { columns: [], entries: [] };
      pieces.set(label, piece);
      return piece.columns.push(column) - 1;
    });
    for (const [label, { columns }] of pieces)
      if (label < 0 || columns.length > LARGEST_GROUP) pieces.delete(label);
    for (const { unknowns, rows } of this.groups) {
      for (const row of rows) {
        unknowns.forEach((column, i) => {
          const piece = row[i] !== 0 && pieces.get(labels[column]);
          if (!piece) return;
          const { columns, entries } = piece;
          if (piece.last !== row) for (let j = columns.length; j > 0; j--) entries.push(0);
          piece.last = row;
          entries[entries.length - columns.length + place[column]] = row[i];
        });
      }
    }
    for (const { columns, entries } of pieces.values()) {
      const n = columns.length;
      this.add(columns, nullSpace(new Float64Array(entries), entries.length / n, n, ROUNDING));
    }
  }

  private add(columns: readonly number[], motions: readonly Float64Array[]): void {
    if (motions.length === 0) return;
    const blocks = [...new Set(columns.map((column) => this.blockOf[column]))];
    const unknowns = unknownsOf(blocks, this.start);
    const rows = motions.map((motion) => {
      const vector = new Float64Array(this.blockOf.length);
      columns.forEach((column, i) => (vector[column] = motion[i]));
      this.found.push(vector);
      return Float64Array.from(unknowns, (column) => vector[column]);
    });
    this.groups.push({ blocks, unknowns, rows });
  }
}

/**
 * The null space of rows with entries of about 1, with the sparse vectors first. `start` gives
 * the blocks of columns. Many motions are expected to leave the columns that are `oftenStill` at rest.
 */
export function sparseKernel(
  groups: readonly RowGroup[],
  start: Int32Array,
  oftenStill: (column: number) => boolean = () => false,
): Kernel {
  const matrix = new SparseRows(groups, start);
  const soft = matrix.factorise(-SOFT, false);
  if (soft <= FEW) return byIteration(matrix, soft);
  if (soft > MOST_MOTIONS) {
    throw new NoAnswerError(
      `The model has ${soft} mechanisms, and at most ${MOST_MOTIONS} are handled. Add supports or members.`,
    );
  }
  // 1. The motions of single blocks, and then those that leave the likely columns still.
  const local = new LocalMotions([...groups], start);
  const { found } = local;
  local.search(local.blockOf);
  if (found.length < soft) local.search(local.connected(oftenStill));
  // 2. In a chain or a net the motions overlap, but most of them fit inside one patch of it.
  if (soft - found.length > FEW) local.search(local.patches());
  // 3. What is left spreads over many columns.
  if (found.length >= soft) return { motions: found, leastStrain: 1 };
  const rest = byIteration(new SparseRows(local.groups, start), soft - found.length);
  return { ...rest, motions: [...found, ...rest.motions] };
}
