import type { Arena } from "@eigenframe/linalg/internal";
import { labelRoom } from "./contribution-stack.js";
import type { ElementMatrices } from "./types.js";

/** The caller's matrix, with the addresses of its copy in an arena. */
export interface StoredMatrix {
  readonly source: ElementMatrices;
  readonly scales: number;
  readonly values: number;
  /** An offset among the arena's integers. */
  readonly unknowns: number;
}

/** The end of the values in use, in doubles: the arrays may be longer, and elements may share a matrix. */
function valuesEnd(
  { start, valueStart, values }: ElementMatrices,
  elements: number,
  entrySize: number,
): number {
  let end = 0;
  for (let e = 0; e < elements; e++) {
    const count = start[e + 1] - start[e];
    if (count === 0) continue;
    const last = (valueStart[e] + count * count) * entrySize;
    if (!(count > 0 && valueStart[e] >= 0 && last <= values.length)) {
      throw new RangeError(`The matrix of element ${e} is missing or incomplete.`);
    }
    end = Math.max(end, last);
  }
  return end;
}

function storeDoubles(arena: Arena, source: Float64Array, length: number): number {
  const address = arena.reserve(length);
  arena.f64.set(source.length === length ? source : source.subarray(0, length), address);
  return address;
}

export function storeMatrix(
  arena: Arena,
  source: ElementMatrices,
  scale: Float64Array,
  elements: number,
  entrySize: number,
): StoredMatrix {
  if (scale.length < source.size)
    throw new RangeError(`Expected ${source.size} scales, got ${scale.length}.`);
  const scales = storeDoubles(arena, scale, source.size);
  const values = storeDoubles(arena, source.values, valuesEnd(source, elements, entrySize));
  const unknowns = 2 * arena.reserve(labelRoom(source.unknowns.length));
  arena.i32.set(source.unknowns, unknowns);
  return { source, scales, values, unknowns };
}
