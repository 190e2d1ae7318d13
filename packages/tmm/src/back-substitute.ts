import { Series, symmetricEigen } from "@eigenframe/linalg";
import { multiplyTransposed } from "@eigenframe/linalg/internal";
import { Layout, Operator, type Component, type Frame } from "@eigenframe/modal/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { finishRoot, ritzPairs, type Root } from "@eigenframe/roots/internal";
import { isCrossed, type Assembly } from "./assemble.js";
import type { Crossing } from "./equations.js";
import type { Front } from "./front.js";
import type { Trace, TransferEquation } from "./sweep.js";

const hidden = (omega: number) =>
  new NoAnswerError(`The transfer equation gave no shape at ${omega} rad/s: rounding hides it. Use dsm.`);

/** The `count` best solutions of the equations that wait at the end of a sweep. Rows are scaled by their slopes. */
function nullVectors(front: Front, count: number, omega: number): Float64Array[] {
  const rows = front.remainder();
  const n = rows.length;
  if (n < count) throw hidden(omega);
  const matrix = Float64Array.from(
    rows.flatMap((row) => {
      const scale = Math.max(...row.map((value, k) => Math.abs(value) * (k % 2 ? omega : 1))) || 1;
      return Array.from({ length: n }, (_, c) => row[2 * c] / scale);
    }),
  );
  const { vectors } = symmetricEigen(multiplyTransposed(matrix, matrix, n, n, n), n);
  return Array.from({ length: count }, (_, i) => front.unscaled(vectors.subarray(i * n, (i + 1) * n)));
}

/** Undoes a sweep: the value of every unknown, and the motion between the pieces of every crossing. */
function unwind(trace: readonly Trace[], columns: Float64Array) {
  const valueOf = (row: Float64Array) => row.reduce((sum, weight, c) => sum + weight * columns[c], 0);
  const [quantities, inside] = [new Map<number, number>(), new Map<Crossing, number[][]>()];
  for (const event of trace.toReversed()) {
    if ("row" in event) {
      const own = event.eliminated ? 0 : columns[event.column];
      columns[event.column] = 0;
      columns[event.column] = (own - valueOf(event.row)) / event.row[event.column];
    } else if ("quantity" in event) {
      quantities.set(event.quantity, columns[event.column]);
      columns[event.column] = 0;
    } else {
      const { crossing, pieces, after, motion } = event;
      const joints = inside.get(crossing) ?? [];
      inside.set(crossing, joints);
      joints[(crossing.backwards ? pieces - after : after) - 1] = motion.map(valueOf);
    }
  }
  return { quantities, inside };
}

/** Mode shapes by back-substitution, in the unknowns of the frame cut into the pieces that were crossed. */
export class Shapes {
  private cut?: { key: string; operator: Operator };

  constructor(
    private readonly frame: Frame,
    private readonly assembly: Assembly,
    private readonly equation: TransferEquation,
  ) {}

  /** The modes of a root of Δ, made mass-orthonormal and finished by the Rayleigh functional. */
  at(omega: number, multiplicity: number): { operator: Operator; roots: Root[] } {
    const trace: Trace[] = [];
    const front = this.equation.sweepAt(Series.variable(omega, 1), trace);
    const operator = this.operatorAt(omega);
    const vectors = nullVectors(front, multiplicity, omega).map((columns) =>
      this.vectorOf(unwind(trace, columns)),
    );
    const lambda = omega * omega;
    const pairs = ritzPairs(operator, vectors, lambda);
    if (!pairs) throw hidden(omega);
    const view = { measure: operator.measure.bind(operator), clearance: lambda };
    // The determinant and the functional disagree by about the error of the shape, whose square is left.
    const roots = pairs.vectors.map((vector, i) =>
      finishRoot(view, vector, lambda + pairs.offsets[i], (100 * pairs.offsets[i] ** 2) / lambda),
    );
    return { operator, roots: roots.sort((a, b) => a.value - b.value) };
  }

  private operatorAt(omega: number): Operator {
    const { pieces } = this.equation.plan(omega);
    const key = [...pieces.values()].join();
    if (this.cut?.key !== key) {
      const cuts = new Map<Component, Component[]>();
      for (const [span, transfer] of this.assembly.transfers) {
        if (isCrossed(span)) cuts.set(span, span.equalPieces(pieces.get(transfer) ?? 1));
      }
      this.cut = { key, operator: new Operator(new Layout(this.frame, cuts)) };
    }
    return this.cut.operator;
  }

  private vectorOf({ quantities, inside }: ReturnType<typeof unwind>): Float64Array {
    const { freedoms, crossings } = this.assembly;
    const { referenceLength } = this.frame.structure;
    const inner = crossings.flatMap((own) =>
      [...own].flatMap(([{ rows }, crossing]) =>
        (inside.get(crossing) ?? []).flatMap((motion) =>
          motion.map((value, i) => (rows[i] > 2 ? value * referenceLength : value)),
        ),
      ),
    );
    return Float64Array.from([
      ...freedoms.map(({ quantity = -1 }) => quantities.get(quantity) ?? 0),
      ...inner,
    ]);
  }
}
