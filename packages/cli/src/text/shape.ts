import { digits, rowsCsv, type Cells, type Column } from "@eigenframe/analysis/internal/base";
import { FREEDOMS } from "@eigenframe/elements/internal";
import type { MemberShape, Shape } from "@eigenframe/modal";
import { FORCES } from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { liveFreedoms } from "@eigenframe/model/internal";
import { paragraphs, table } from "./layout.js";

/** A member's displacements and forces, station by station. */
function stationsOf({ name, stations, displacements, forces }: MemberShape) {
  const series = Object.entries({ ...displacements, ...forces });
  return stations.map((x, i) => ({
    member: name,
    first: i === 0,
    x,
    values: Object.fromEntries(series.map(([component, values]) => [component, values[i]])),
  }));
}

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
  const stations = members.flatMap(stationsOf);
  const names = model.nodes.map(({ name }) => name);
  return paragraphs(
    table(names, [
      { title: "node (global axes)", cell: String, text: true },
      ...numberColumns(names, (name) => nodes[name]),
    ]),
    members.length > 0 &&
      table(stations, [
        { title: "member (local axes)", cell: ({ member, first }) => (first ? member : ""), text: true },
        { title: `x (${model.units.length})`, cell: ({ x }) => digits(x, 4) },
        ...numberColumns(stations, ({ values }) => values),
      ]),
  );
}

const shapeRows = (model: Model, { nodes, members }: Shape): Cells[] => [
  ...model.nodes.map(({ name }) => ({ node: name, ...nodes[name] })),
  ...members.flatMap(stationsOf).map(({ member, x, values }) => ({ member, x, ...values })),
];

/** A row for each node and each station of each mode, which `key` describes. */
export function shapesCsv<Key extends string>(
  model: Model,
  modes: readonly ({ readonly index: number; readonly shape?: Shape } & Readonly<Record<Key, number>>)[],
  key: Key,
): string {
  const rows = modes.flatMap((mode) => {
    const head = { mode: mode.index, [key]: mode[key] };
    return mode.shape ? shapeRows(model, mode.shape).map((row) => ({ ...head, ...row })) : [head];
  });
  const live = liveFreedoms(model);
  const components = [...live.map((i) => FREEDOMS[i]), ...live.map((i) => FORCES[i])];
  return rowsCsv(["mode", key, "node", "member", "x", ...components], rows);
}
