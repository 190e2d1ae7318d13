import { SparseLdl } from "@eigenframe/sparse";
import { spansOf } from "./frame.js";
import type { Operator } from "./operator.js";
import { analyseBlocks, offsetsOf, unitScale } from "./pattern.js";

/** For each piece, the traces that its elastic stiffness and its static mass have in the unknowns. */
export function pieceTraces(operator: Operator) {
  const { pieceComponent, pieceRow, rowStart, entryValue } = operator.layout;
  const { values, valueStart, strains, strainStart } = operator;
  const [stiffness, inertia] = [
    new Float64Array(pieceComponent.length),
    new Float64Array(pieceComponent.length),
  ];
  operator.evaluate(0);
  for (let piece = 0; piece < pieceComponent.length; piece++) {
    const c = pieceComponent[piece];
    const size = pieceRow[piece + 1] - pieceRow[piece];
    for (let i = 0, row = pieceRow[piece]; i < size; i++, row++) {
      let weight = 0;
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) weight += entryValue[k] * entryValue[k];
      for (let s = strainStart[c] + i; s < strainStart[c + 1]; s += size)
        stiffness[piece] += weight * strains[s] * strains[s];
      inertia[piece] += weight * Math.abs(values[valueStart[c] + size * size + i * (size + 1)]);
    }
  }
  return { stiffness, inertia };
}

/** All the inertia, the least stiffness of a piece, and a λ of the order of the low roots. */
export function scalesOf(operator: Operator) {
  const traces = pieceTraces(operator);
  let [inertia, softest, slowest] = [0, Infinity, Infinity];
  traces.stiffness.forEach((stiffness, piece) => {
    inertia += traces.inertia[piece];
    if (stiffness === 0) return;
    softest = Math.min(softest, stiffness);
    slowest = Math.min(slowest, stiffness / traces.inertia[piece]);
  });
  const typical = [slowest, softest / inertia].find((value) => value > 0 && value < Infinity) ?? 1;
  return { inertia, softest, typical };
}

/** Infinite if a member has inertia along it; else the positive eigenvalues of M, as negative ones of τ·diag|M| − M. */
export function numberOfRoots(operator: Operator): number {
  const { layout } = operator;
  const { frame, partPiece, partStart, partUnknowns, pieceComponent, pieceRow, size } = layout;
  if (spansOf(frame).some(({ channel: { pencil } }) => !pencil.straight && pencil.inertia.length > 0))
    return Infinity;
  operator.evaluate(0);
  const valueStart = offsetsOf(frame.parts.map(({ unknowns }) => unknowns.length ** 2));
  const [values, diagonal] = [new Float64Array(valueStart[frame.parts.length]), new Float64Array(size)];
  frame.parts.forEach(({ unknowns }, part) => {
    for (let piece = partPiece[part]; piece < partPiece[part + 1]; piece++) {
      const square = (pieceRow[piece + 1] - pieceRow[piece]) ** 2;
      const at = operator.valueStart[pieceComponent[piece]] + square;
      const negated = operator.values.subarray(at, at + square).map((mass) => -mass);
      layout.addPiece(values, valueStart[part], unknowns.length, piece, negated);
    }
    unknowns.forEach((unknown, i) => {
      const at = valueStart[part] + i * (unknowns.length + 1);
      diagonal[unknown] += Math.abs(values[at]);
      values[at] += 1e-12 * Math.abs(values[at]);
    });
  });
  const factor = new SparseLdl(analyseBlocks(frame.blockStart, frame.parts));
  const matrices = { size, start: partStart, unknowns: partUnknowns, valueStart, values };
  return factor.factorise(matrices, unitScale(diagonal, size), false).negative;
}
