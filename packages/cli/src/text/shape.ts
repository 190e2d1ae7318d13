import type { Shape } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import { digits, paragraphs, table, type Column } from "../format.js";

/** Columns of numbers by name. What is only rounding beside the largest of its kind (u, r, f or m) prints as 0. */
function numberColumns<Row>(
  rows: readonly Row[],
  valuesOf: (row: Row) => Partial<Record<string, number>>,
): Column<Row>[] {
  const names = new Set<string>();
  const largest = new Map<string, number>();
  for (const row of rows) {
    for (const [name, value = 0] of Object.entries(valuesOf(row))) {
      names.add(name);
      largest.set(name[0], Math.max(largest.get(name[0]) ?? 0, Math.abs(value)));
    }
  }
  const order = (name: string) => `${"urfm".indexOf(name[0])}${name}`;
  return [...names]
    .sort((a, b) => order(a).localeCompare(order(b)))
    .map((name) => ({
      title: name,
      cell(row) {
        const value = valuesOf(row)[name];
        if (value === undefined) return "";
        return Math.abs(value) <= 1e-11 * (largest.get(name[0]) ?? 0) ? "0" : value.toExponential(5);
      },
    }));
}

export function shapeText(model: Model, { nodes, members }: Shape): string {
  const stations = members.flatMap(({ name, stations: places, displacements, forces }) =>
    places.map((x, i) => ({
      name: i === 0 ? name : "",
      x,
      values: Object.fromEntries(
        Object.entries({ ...displacements, ...forces }).map(([key, values]) => [key, values[i]]),
      ),
    })),
  );
  type Station = (typeof stations)[number];
  const names = model.nodes.map(({ name }) => name);
  return paragraphs(
    table(names, [
      { title: "node (global axes)", cell: String, text: true },
      ...numberColumns(names, (name) => nodes[name]),
    ]),
    members.length > 0 &&
      table<Station>(stations, [
        { title: "member (local axes)", cell: ({ name }) => name, text: true },
        { title: `x (${model.units.length})`, cell: ({ x }) => digits(x, 4) },
        ...numberColumns(stations, ({ values }) => values),
      ]),
  );
}
