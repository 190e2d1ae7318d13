import type { Shape } from "@eigenframe/modal";
import type { Model, Vector } from "@eigenframe/model";
import { meshOf, motionsOf, shaped } from "./mesh.js";
import { finite, oneLine } from "./values.js";

interface Row {
  readonly index: number;
  readonly shape?: Shape;
}

const [VERTEX, LINE] = [1, 3];
const KINDS = { node: 0, member: 1, spring: 2, body: 3 };
/** The header holds 256 characters, its newline among them. */
const HEADER_BYTES = 255;

const triples = (vectors: readonly Vector[]) =>
  vectors.map((vector) => vector.map(finite).join(" ")).join("\n");

const column = (name: string, type: "int" | "double", values: readonly number[]) =>
  `${name} 1 ${values.length} ${type}\n${values.map(finite).join("\n")}`;

/** Every reader loads all the arrays of a field, but by default only the first of several VECTORS. */
const field = (arrays: readonly string[]) => [`FIELD FieldData ${arrays.length}`, ...arrays];

/** A legacy ASCII file, version 3.0, of an unstructured grid. */
function shapesVtk<Key extends string>(
  model: Model,
  all: readonly (Row & Readonly<Record<Key, number>>)[],
  key: Key,
): string {
  const rows = shaped(all);
  const mesh = meshOf(model, rows[0]?.shape);
  const cells = [
    ...model.nodes.map((_, index) => ({ kind: KINDS.node, index, points: [index] })),
    ...mesh.paths.flatMap(({ kind, index, points }) =>
      points.slice(1).map((point, i) => ({ kind: KINDS[kind], index, points: [points[i], point] })),
    ),
  ];
  const size = mesh.points.length;
  const arrays = rows.flatMap(({ index, shape }) => {
    const motions = motionsOf(model, mesh, shape);
    return [
      `mode_${index} 3 ${size} double\n${triples(motions.map(({ translation }) => translation))}`,
      `rotation_${index} 3 ${size} double\n${triples(motions.map(({ rotation }) => rotation))}`,
    ];
  });
  const table = [
    column(
      "mode",
      "int",
      rows.map(({ index }) => index),
    ),
    column(
      key,
      "double",
      rows.map((row) => row[key]),
    ),
  ];
  return [
    "# vtk DataFile Version 3.0",
    oneLine(`Eigenframe, lengths in ${model.units.length}. ${model.title}`, HEADER_BYTES),
    "ASCII",
    "DATASET UNSTRUCTURED_GRID",
    ...(rows.length > 0 ? field(table) : []),
    `POINTS ${size} double`,
    triples(mesh.points),
    `CELLS ${cells.length} ${cells.reduce((sum, { points }) => sum + 1 + points.length, 0)}`,
    ...cells.map(({ points }) => [points.length, ...points].join(" ")),
    `CELL_TYPES ${cells.length}`,
    ...cells.map(({ points }) => (points.length === 1 ? VERTEX : LINE)),
    `CELL_DATA ${cells.length}`,
    ...field([
      column(
        "kind",
        "int",
        cells.map(({ kind }) => kind),
      ),
      column(
        "number",
        "int",
        cells.map(({ index }) => index + 1),
      ),
    ]),
    ...(rows.length > 0 ? [`POINT_DATA ${size}`, ...field(arrays)] : []),
    "",
  ].join("\n");
}

/** Mode shapes for ParaView. Rows with no shape are left out. */
export const modesVtk = (model: Model, modes: readonly (Row & { readonly hz: number })[]): string =>
  shapesVtk(model, modes, "hz");

/** Buckled shapes for ParaView. Rows with no shape are left out. */
export const bucklingVtk = (model: Model, modes: readonly (Row & { readonly factor: number })[]): string =>
  shapesVtk(model, modes, "factor");
