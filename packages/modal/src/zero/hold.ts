import { Lump, type Component } from "../component.js";
import type { Frame, Part } from "../frame.js";
import type { Operator } from "../operator.js";

/** A part that puts a component on the rows 0 and 6 between one unknown and the ground. */
export function grounded({ blockStart, parts }: Frame, unknown: number, component: Component): Part {
  const blocks = [blockStart.findIndex((start) => start > unknown) - 1];
  return {
    blocks,
    unknowns: [unknown],
    motion: new Float64Array(12).fill(1, 0, 1),
    axes: parts[0].axes,
    components: [component],
  };
}

/**
 * The frame with springs to the ground on some unknowns. Where these only stop motions that nothing resists,
 * they change no other solution, whatever their stiffness; it is chosen to suit the scale of what is there.
 */
export function holding(operator: Operator, held: readonly number[]): Frame {
  if (held.length === 0) return operator.layout.frame;
  const { frame, components, pieceComponent, pieceRow, rowStart, entryUnknown, entryValue, size } =
    operator.layout;
  const diagonal = new Float64Array(size);
  pieceComponent.forEach((c, piece) => {
    const { strains, rows } = components[c];
    for (let s = 0; s < strains.length; s++) {
      const row = pieceRow[piece] + (s % rows.length);
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
        diagonal[entryUnknown[k]] += (strains[s] * entryValue[k]) ** 2;
    }
  });
  const usual = diagonal.find((value) => value > 0) ?? 1;
  const springs = held.map((unknown) =>
    grounded(frame, unknown, new Lump([0, 6], { strains: [Math.sqrt(diagonal[unknown] || usual), 0] })),
  );
  return { ...frame, parts: [...frame.parts, ...springs] };
}
