import { Scratch } from "./scratch.js";

/**
 * Σ over blocks of Gᵀ(BᵀB + R)G, with a mass GᵀMG. Each block has an even number of rows of G, and a kind, whose
 * B and whose values (R, M, and then the momenta) it shares with others.
 */
interface Blocks {
  readonly size: number;
  readonly kind: Int32Array;
  readonly firstRow: Int32Array;
  /** G in compressed rows. An entry's place is its column in the small matrix that its block is assembled in. */
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly place: Int32Array;
  readonly entry: Float64Array;
  readonly valueStart: Int32Array;
  readonly strainStart: Int32Array;
  readonly strains: Float64Array;
  /** By block: the number of its first strain among those of all blocks. */
  readonly firstStrain: Int32Array;
  /** For each row, the weights of its momentum in six sums. Only `measure` asks for them. */
  readonly directions: () => Float64Array;
  /** By block: the relative error of its matrices. */
  readonly uncertainty: Float64Array;
}

/**
 * The mixed form, in which some strains s are unknowns after those of G, and add 2s·Bx − s² to the energy in place of
 * (Bx)². The rounding of x then counts in proportion to the force in a stiff block, and not to its stiffness.
 */
export interface MixedForm {
  /** The number of unknowns, those strains included. */
  readonly size: number;
  /** By strain: its unknown, or −1. The strain is `unit` times that unknown. */
  readonly strainUnknown: Int32Array;
  readonly unit: number;
  /**
   * By kind: where the values hold R, and then M, times a unit motion of each freedom at both ends, and then a 1 for each
   * freedom whose motion is to be taken out as a translation; or −1.
   */
  readonly translationStart: Int32Array;
}

/** A sum's copy in the arena: the addresses of its header, its values and the free room beyond. */
interface Resident {
  readonly sum: BlockSum;
  readonly header: number;
  readonly values: number;
  readonly directions: number;
  hasDirections: boolean;
  readonly free: number;
  version: number;
}

/** How many numbers `measure` gives, and how many of them are sums of momenta. */
const [TOTALS, MOMENTA] = [12, 6];
/** The matrices are assembled about so many numbers at a time, which stay in the cache. */
const WINDOW = 1 << 15;

let arena: Scratch | undefined;
const sharedArena = () => (arena ??= new Scratch());
/** What the arena holds: the last sum to be used stays there. */
let resident: Resident | undefined;

/** Products with a sum of blocks, on the kernel: these loops are hot from the first call, before JavaScript's are. */
export class BlockSum {
  private values: Float64Array = new Float64Array(0);
  private version = 0;
  private readonly rows: number;
  private mixed?: MixedForm;
  private directions?: Float64Array;

  constructor(private readonly blocks: Blocks) {
    this.rows = blocks.rowStart.length - 1;
  }

  /** The values to use from now on. Call it again whenever they change. */
  use(values: Float64Array): void {
    this.values = values;
    this.version++;
  }

  /** The form in which to read vectors that are longer than G is wide. */
  useMixedForm(mixed: MixedForm | undefined): void {
    this.mixed = mixed;
    if (resident?.sum === this) resident = undefined;
  }

  /** force = Gᵀ(BᵀB + R)G·x, or without BᵀB, and inertia = GᵀMG·x; and the first before it is summed, if wanted. */
  apply(
    force: Float64Array,
    inertia: Float64Array,
    x: Float64Array,
    elastic: boolean,
    endForces?: Float64Array,
  ): void {
    const size = x.length;
    const header = this.enter();
    const memory = sharedArena();
    const input = memory.store(x, size);
    const ends = memory.reserve(2 * this.rows);
    const out = memory.allocate(2 * size);
    memory.kernel.applyBlocks(
      header,
      input,
      ends,
      ends + this.rows,
      out,
      out + size,
      elastic,
      this.unitOf(x),
    );
    memory.load(out, size, force);
    memory.load(out + size, size, inertia);
    if (endForces) memory.load(ends, this.rows, endForces);
  }

  /**
   * xᵀDx; xᵀMx; the sizes of the first's terms that round to first order, and to second; what the blocks' uncertainty
   * leaves in the strain energy and in the mass; and the six sums of momenta.
   */
  measure(x: Float64Array): Float64Array {
    const header = this.enter();
    const memory = sharedArena();
    if (resident && !resident.hasDirections) {
      memory.f64.set((this.directions ??= this.blocks.directions()), resident.directions);
      resident.hasDirections = true;
    }
    const totals = memory.allocate(TOTALS);
    const input = memory.store(x, x.length);
    memory.kernel.measureBlocks(header, input, this.unitOf(x), memory.reserve(3 * this.rows), totals);
    return memory.load(totals, TOTALS);
  }

  /**
   * Sums each block, with a share of each strain's stiffness, into the matrix of `out` whose start and width `targets` gives.
   * The starts must not fall. `diagonals` gains the sizes of the diagonal's terms, then those of its elastic terms.
   */
  assemble(out: Float64Array, diagonals: Float64Array, targets: Int32Array, shares: Float64Array): void {
    const header = this.enter();
    const memory = sharedArena();
    const sums = memory.store(diagonals, diagonals.length);
    const places = memory.storeIntegers(targets);
    const weights = memory.store(shares, shares.length);
    const blocks = targets.length / 2;
    for (let first = 0, from = 0; from < out.length;) {
      let end = out.length - from > WINDOW ? first : blocks;
      while (end < blocks && targets[2 * end] < from + WINDOW) end++;
      const to = end < blocks ? targets[2 * end] : out.length;
      const matrices = memory.allocate(to - from);
      memory.kernel.assembleBlocks(
        header,
        first,
        end,
        places,
        weights,
        matrices,
        from,
        sums,
        sums + this.blocks.size,
      );
      out.set(memory.f64.subarray(matrices, matrices + to - from), from);
      memory.release(matrices);
      first = end;
      from = to;
    }
    memory.load(sums, diagonals.length, diagonals);
  }

  private unitOf(x: Float64Array): number {
    if (x.length === this.blocks.size) return 0;
    if (x.length === this.mixed?.size) return this.mixed.unit;
    throw new RangeError(`A vector of ${x.length} entries does not fit ${this.blocks.size} unknowns.`);
  }

  /** Makes this the resident sum, with its present values, and returns the address of its header. */
  private enter(): number {
    const memory = sharedArena();
    if (resident?.sum !== this) resident = this.moveIn(memory);
    if (resident.version !== this.version) memory.f64.set(this.values, resident.values);
    resident.version = this.version;
    memory.release(resident.free);
    return resident.header;
  }

  /** Replaces what the arena holds. The header's fields are in the order that kernel/blocks/header.ts names. */
  private moveIn(memory: Scratch): Resident {
    const { kind, firstRow, rowStart, column, place, valueStart, strainStart, entry, strains } = this.blocks;
    const { firstStrain, uncertainty } = this.blocks;
    const { strainUnknown = [], translationStart = valueStart.map(() => -1) } = this.mixed ?? {};
    memory.release(memory.base);
    const fields = [kind.length, this.rows];
    for (const list of [kind, firstRow, rowStart, column, place, valueStart, strainStart])
      fields.push(memory.storeIntegers(list));
    for (const list of [firstStrain, strainUnknown, translationStart])
      fields.push(memory.storeIntegers(list));
    for (const list of [entry, strains]) fields.push(memory.store(list, list.length));
    const directions = memory.reserve(MOMENTA * this.rows);
    fields.push(directions, memory.store(uncertainty, uncertainty.length));
    const values = memory.reserve(Math.max(this.values.length, valueStart[valueStart.length - 1]));
    fields.push(values, memory.reserve(this.rows), memory.reserve(this.rows));
    const header = memory.storeIntegers(fields);
    return { sum: this, header, values, directions, hasDirections: false, version: -1, free: memory.mark() };
  }
}
