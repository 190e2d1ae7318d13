import { analyseBlocks, Layout, Span, spansOf, type Frame } from "@eigenframe/modal";
import type { CountedProblem } from "@eigenframe/roots";
import { SparseLdl } from "@eigenframe/sparse";
import { unitScale, View, type Workspace } from "./view.js";

/** Beyond this many unknowns a factorisation is worth sharing among roots. */
const SMALL = 40;
/** Until rounding is measured, no piece may be more than this times as stiff as the whole frame's inertia. */
const FIRST_CAP = 1e10;

/** A frame's dynamic stiffness as a problem whose roots can be counted. It is ordered and analysed once. */
export class System implements CountedProblem<View> {
  readonly typical: number;
  readonly limit = Infinity;
  readonly large: boolean;
  /** With nothing cut. */
  readonly whole: View;
  private readonly workspace: Workspace;
  private readonly spans: Span[];
  private readonly views = new Map<string, View>();
  private rank?: number;

  constructor(
    readonly frame: Frame,
    tick: () => void,
    layout = new Layout(frame),
  ) {
    const factor = new SparseLdl(analyseBlocks(frame.structure.blockStart, frame.parts));
    this.workspace = { factor, tick, capPerLambda: Infinity, staticCap: Infinity };
    this.whole = new View(layout, this.workspace);
    this.spans = spansOf(frame);
    this.large = layout.size > SMALL;
    const { inertia, softest, slowest } = this.scales();
    this.workspace.capPerLambda = FIRST_CAP * inertia || Infinity;
    this.workspace.staticCap = FIRST_CAP * softest;
    this.typical = [slowest, softest / inertia].find((value) => value > 0 && value < Infinity) ?? 1;
  }

  /** Without mass spread along a member, there are as many roots as M has positive eigenvalues. */
  get total(): number {
    const endless = this.spans.some(
      ({ channel: { pencil } }) => !pencil.straight && pencil.inertia.length > 0,
    );
    return (this.rank ??= endless ? Infinity : this.rankOfMass());
  }

  within(low: number, high: number, hard: boolean): View | undefined {
    const cuts = new Map<Span, readonly Span[]>();
    let [key, clearance] = ["", Infinity];
    for (let s = 0; s < this.spans.length; s++) {
      const span = this.spans[s];
      let [way, clear] = [0, span.clearance(low, high, this.limit)];
      while (clear < 0) {
        if (++way > Span.ways(hard)) return undefined;
        clear = Math.min(...span.cut(way).map((piece) => piece.clearance(low, high, this.limit)));
      }
      clearance = Math.min(clearance, clear);
      if (way === 0) continue;
      cuts.set(span, span.cut(way));
      key += `${s}:${way} `;
    }
    const view = key === "" ? this.whole : this.viewOf(key, cuts);
    view.clearance = clearance;
    return view;
  }

  private viewOf(key: string, cuts: Map<Span, readonly Span[]>): View {
    let view = this.views.get(key);
    if (!view) {
      if (this.views.size >= (this.large ? 2 : 200)) this.views.clear();
      this.views.set(key, (view = new View(new Layout(this.frame, cuts), this.workspace)));
    }
    return view;
  }

  /** All the inertia, the least stiffness of a piece, and the least ratio of the two in a piece. */
  private scales() {
    const { operator, assembler } = this.whole;
    const { pieceComponent, pieceRow, rowStart, entryValue } = operator.layout;
    operator.evaluate(0);
    let [inertia, softest, slowest] = [0, Infinity, Infinity];
    pieceComponent.forEach((c, piece) => {
      const size = pieceRow[piece + 1] - pieceRow[piece];
      let own = 0;
      for (let i = 0, row = pieceRow[piece]; i < size; i++, row++) {
        const mass = Math.abs(operator.values[operator.valueStart[c] + size * size + i * size + i]);
        for (let k = rowStart[row]; k < rowStart[row + 1]; k++) own += mass * entryValue[k] ** 2;
      }
      inertia += own;
      if (assembler.stiffness[piece] === 0) return;
      softest = Math.min(softest, assembler.stiffness[piece]);
      slowest = Math.min(slowest, assembler.stiffness[piece] / own);
    });
    return { inertia, softest, slowest };
  }

  /** The negative eigenvalues of τ·diag|M| − M. */
  private rankOfMass(): number {
    const { operator, assembler } = this.whole;
    operator.evaluate(0);
    assembler.setShares(Infinity);
    const matrices = assembler.assemble((piece, size) => {
      const at = operator.valueStart[operator.layout.pieceComponent[piece]] + size * size;
      return operator.values.subarray(at, at + size * size).map((mass) => -mass);
    });
    const { start, unknowns, valueStart, values } = matrices;
    const diagonal = new Float64Array(matrices.size);
    for (let part = 0; part < start.length - 1; part++) {
      for (
        let k = start[part], at = valueStart[part];
        k < start[part + 1];
        k++, at += start[part + 1] - start[part] + 1
      ) {
        diagonal[unknowns[k]] += Math.abs(values[at]);
        values[at] += 1e-12 * Math.abs(values[at]);
      }
    }
    return this.workspace.factor.factorise(matrices, unitScale(diagonal, matrices.size), false).negative;
  }
}
