import type { Shape } from "@eigenframe/modal";
import { Layout, shapeOf, withPositiveSign } from "@eigenframe/modal/internal";

/** A buckled shape whose largest displacement is 1, or its largest rotation if it only twists. */
export function unitShape(layout: Layout, vector: Float64Array, factor: number, stations: number): Shape {
  const { nodes, members } = shapeOf(layout, vector, factor, Math.max(stations, 3));
  const motions = [...Object.values(nodes), ...members.map(({ displacements }) => displacements)].flatMap(
    (own) => Object.entries(own),
  );
  const largest = (kind: string) =>
    motions.reduce(
      (most, [name, value]) => (name[0] === kind ? Math.max(most, ...[value].flat().map(Math.abs)) : most),
      0,
    );
  const size =
    largest("u") > 1e-9 * largest("r") * layout.frame.structure.referenceLength ? largest("u") : largest("r");
  return shapeOf(
    layout,
    withPositiveSign(vector).map((value) => value / (size || 1)),
    factor,
    stations,
  );
}
