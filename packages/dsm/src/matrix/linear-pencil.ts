import { Arena } from "@eigenframe/linalg/internal";
import { ChannelComponent, type Operator } from "@eigenframe/modal/internal";
import type { Counted } from "@eigenframe/roots/internal";
import { SharedModes, type Terms } from "./shared-modes.js";
import type { Workspace } from "./workspace.js";

const NO_TERMS: Terms = { poles: [], couplings: [] };
/** The doubles that a row or an entry of the kernel's sparse matrices takes. */
const RECORD = 1.5;
/** The arena starts with room for this many vectors. It affects speed: untouched memory is free, and growing is not. */
const EXPECTED_VECTORS = 320;

/** Writes, for each component in turn, M(σ) and then its terms. Returns the addresses of their starts, and their own. */
function packTerms(
  arena: Arena,
  { subdivision, values, valueStart }: Operator,
  shared: SharedModes,
  terms: Terms[],
) {
  const { components } = subdivision;
  const start = new Int32Array(components.length + 1);
  for (let c = 0; c < components.length; c++) {
    const size = components[c].rows.length;
    start[c + 1] = start[c] + size * size + terms[c].poles.length * (size + 1);
  }
  const [starts, data] = [arena.storeIntegers(start), arena.reserve(start[components.length])];
  const out = arena.f64;
  components.forEach((component, c) => {
    const square = component.rows.length ** 2;
    for (let k = 0; k < square; k++) out[data + start[c] + k] = values[valueStart[c] + square + k];
    if (component instanceof ChannelComponent)
      shared.write(out, data + start[c] + square, component.channel, terms[c]);
  });
  return { starts, data };
}

/** The number of interior terms, and bounds on the records of M̃ and C and on the entries of one part's matrix. */
function sizesOf({ subdivision }: Operator, terms: Terms[]) {
  const { partStart, componentOf, firstRow, rowStart } = subdivision;
  const sizes = { inner: 0, mass: 1 + subdivision.size, coupling: 1, part: 0 };
  for (let part = 1; part < partStart.length; part++) {
    const width = partStart[part] - partStart[part - 1];
    sizes.mass += width * (width + 1);
    if (width * width > sizes.part) sizes.part = width * width;
  }
  for (let e = 0; e < componentOf.length; e++) {
    const count = terms[componentOf[e]].poles.length;
    sizes.inner += count;
    sizes.coupling += count * (1 + rowStart[firstRow[e + 1]] - rowStart[firstRow[e]]);
  }
  return sizes;
}

/** Sums M̃ = M(σ) − Σ ccᵀ and C on the unknowns, and 1/ν for each term, into an arena. */
function assemble(
  arena: Arena,
  operator: Operator,
  shared: SharedModes,
  terms: Terms[],
  sizes: ReturnType<typeof sizesOf>,
) {
  const { firstSubElement, partStart, partUnknowns, componentOf, size } = operator.subdivision;
  const { firstRow, rowStart, entryUnknown, entryPlace, entryValue } = operator.subdivision;
  const [mass, coupling] = [arena.reserve(RECORD * sizes.mass), arena.reserve(RECORD * sizes.coupling)];
  const flexibilities = arena.reserve(sizes.inner);
  const mark = arena.mark();
  const { starts, data } = packTerms(arena, operator, shared, terms);
  // The header's fields are in the order that the kernel's blocks/pencil.ts names.
  const ofParts = [firstSubElement, partStart, partUnknowns];
  const ofSubElements = [componentOf, firstRow, rowStart, entryUnknown, entryPlace];
  const header = arena.storeIntegers([
    ...[...ofParts, ...ofSubElements].map((list) => arena.storeIntegers(list)),
    starts,
    arena.store(entryValue, entryValue.length),
    data,
  ]);
  const { kernel } = arena;
  const byPart = arena.reserve(RECORD * sizes.mass);
  const byPartEnd = kernel.endMasses(header, partStart.length - 1, byPart, arena.reserve(sizes.part));
  const massEnd = kernel.mergeSparseRows(mass, byPart, byPartEnd, size, arena.allocate(size));
  const couplingEnd = kernel.couplings(header, componentOf.length, coupling, flexibilities);
  arena.release(mark);
  return { mass, massEnd, coupling, couplingEnd, flexibilities };
}

/**
 * A linear pencil in the matrix's unknowns x and interior amplitudes q, whose mass is diag(M̃, I) and whose
 * stiffness condenses to the exact D(σ), already factorised. K⁻¹(f, g) is x = D⁻¹(f − Cᵀg), q = g/ν − Cx.
 */
export function linearPencil(
  matrix: { operator: Operator; size: number; solve(x: Float64Array, width: number): void },
  shift: number,
  low: number,
  high: number,
  width: number,
  workspace: Workspace,
): ReturnType<Counted.MatrixFunction["linearise"]> {
  const { operator, size: joints } = matrix;
  const terms: Terms[] = [];
  const shared = new SharedModes(shift, low, high, workspace.rationalTolerance);
  for (const component of operator.subdivision.components) {
    const own = component instanceof ChannelComponent ? shared.termsFor(component.channel) : NO_TERMS;
    if (!own) return undefined;
    terms.push(own);
  }
  operator.evaluate(shift);
  const sizes = sizesOf(operator, terms);
  const size = joints + sizes.inner;

  const arena = workspace.scratch?.arena ?? new Arena(EXPECTED_VECTORS * size);
  workspace.scratch ??= { arena, empty: arena.mark() };
  arena.release(workspace.scratch.empty);
  const { mass, massEnd, coupling, couplingEnd, flexibilities } = assemble(
    arena,
    operator,
    shared,
    terms,
    sizes,
  );
  const { kernel } = arena;
  const split = joints * width;
  return {
    arena,
    size,
    outer: joints,
    width,
    mass(y, x) {
      arena.f64.fill(0, y, y + split);
      kernel.sparseMultiplyAdd(y, 1, mass, massEnd, false, x, width);
    },
    solve(y, f, x) {
      workspace.checkpoint();
      arena.f64.copyWithin(y, f, f + split);
      kernel.sparseMultiplyAdd(y, -1, coupling, couplingEnd, true, x + split, width);
      matrix.solve(arena.f64.subarray(y, y + split), width);
      arena.scaleRows(y + split, flexibilities, x + split, sizes.inner, width);
      kernel.sparseMultiplyAdd(y + split, -1, coupling, couplingEnd, false, y, width);
    },
  };
}
