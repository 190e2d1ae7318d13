import { Span, type Component } from "./component.js";
import type { Layout } from "./layout.js";
import { samplePieces } from "./shape.js";

/** A solution of D(λ)x = 0 in the unknowns of the same structure cut in another way, into pieces of given lengths. */
export function resample(
  from: Layout,
  x: Float64Array,
  lambda: number,
  to: Layout,
  lengthOf: (piece: Component) => number,
): Float64Array {
  const { structure } = from.frame;
  const ends = new Float64Array(from.rows);
  from.gather(ends, x);
  const inner: number[] = [];
  structure.model.members.forEach(({ properties }, index) => {
    from.chainsOf(index).forEach(({ component, pieces, first }, c) => {
      let reached = 0;
      const positions = (to.cuts.get(to.frame.parts[index].components[c]) ?? [])
        .slice(0, -1)
        .map((own) => (reached += lengthOf(own) / properties.length));
      const values = samplePieces(
        pieces.filter((each) => each instanceof Span),
        ends.subarray(from.pieceRow[first]),
        lambda,
        positions,
      );
      const { rows } = component;
      values.forEach((value, k) => {
        const i = k % rows.length;
        if (2 * i < rows.length) inner.push(rows[i] > 2 ? value * structure.referenceLength : value);
      });
    });
  });
  const vector = new Float64Array(to.size);
  vector.set(x.subarray(0, structure.unknowns));
  vector.set(inner, structure.unknowns);
  return vector;
}
