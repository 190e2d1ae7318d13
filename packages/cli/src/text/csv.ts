import type { MethodResult } from "@eigenframe/analysis";
import { csv } from "@eigenframe/analysis/internal/base";
import type { BuckleResult, CheckResult, DampedResult } from "@eigenframe/dsm";
import { FREEDOMS } from "@eigenframe/elements/internal";
import type { Shape } from "@eigenframe/modal";
import { FORCES } from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { liveFreedoms } from "@eigenframe/model/internal";
import type { Interval, StabilityResult } from "@eigenframe/stability";

type Cells = Readonly<Partial<Record<string, string | number | null>>>;

const AXES = ["x", "y", "z"] as const;

/** What a row lacks is an empty cell. */
const rowsCsv = (columns: readonly string[], rows: readonly Cells[]): string =>
  csv([columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))]);

/** A row for each node and each station of each mode, which `key` describes. */
function shapesCsv<Key extends string>(
  model: Model,
  modes: readonly ({ readonly index: number; readonly shape?: Shape } & Readonly<Record<Key, number>>)[],
  key: Key,
): string {
  const rows = modes.flatMap((mode): Cells[] => {
    const { index, shape } = mode;
    const head = { mode: index, [key]: mode[key] };
    if (!shape) return [head];
    return [
      ...model.nodes.map(({ name }) => ({ ...head, node: name, ...shape.nodes[name] })),
      ...shape.members.flatMap(({ name, stations, displacements, forces }) => {
        const series = Object.entries({ ...displacements, ...forces });
        return stations.map((x, i) => ({
          ...head,
          member: name,
          x,
          ...Object.fromEntries(series.map(([column, values]) => [column, values[i]])),
        }));
      }),
    ];
  });
  const live = liveFreedoms(model);
  const components = [...live.map((i) => FREEDOMS[i]), ...live.map((i) => FORCES[i])];
  return rowsCsv(["mode", key, "node", "member", "x", ...components], rows);
}

export function modesCsv(
  model: Model,
  { modes, method, history = [] }: MethodResult,
  asked: { shapes?: boolean; history?: boolean; lambda?: boolean },
): string {
  if (asked.shapes) return shapesCsv(model, modes, "hz");
  if (asked.history)
    return rowsCsv(
      ["mode", "trial", "omega"],
      history.map(({ index, trial, omega }) => ({ mode: index, trial, omega })),
    );
  const columns = [
    ...["mode", "hz", "omega", "kind", "multiplicity", "error"],
    ...AXES.slice(0, model.dimensions).map((axis) => `effectiveMass ${axis}`),
    ...(asked.lambda ? ["lambda"] : []),
    ...(method === "fem" ? ["exactOmega", "meshError"] : []),
  ];
  return rowsCsv(
    columns,
    modes.map(({ index, effectiveMass, ...mode }) => ({
      ...mode,
      shape: undefined,
      mode: index,
      ...Object.fromEntries(AXES.map((axis) => [`effectiveMass ${axis}`, effectiveMass[axis]])),
    })),
  );
}

export const dampedCsv = ({ modes, realRoots }: DampedResult): string =>
  rowsCsv(
    ["mode", "hz", "omega", "decay", "dampingRatio", "stable", "multiplicity", "error"],
    [
      ...modes.map((mode) => ({ ...mode, mode: mode.index })),
      ...realRoots.map((root) => ({ ...root, hz: 0, omega: 0 })),
    ].map((row) => ({ ...row, stable: String(row.stable) })),
  );

export const buckleCsv = (model: Model, { modes }: BuckleResult, shapes = false): string =>
  shapes
    ? shapesCsv(model, modes, "factor")
    : rowsCsv(
        ["mode", "factor", "kind", "multiplicity", "error", "member"],
        modes.map((mode) => ({ ...mode, shape: undefined, mode: mode.index })),
      );

const bounds = (interval: Interval | null): Cells => ({
  "from hz": interval?.from.hz,
  "to hz": interval?.to.hz,
  "from omega": interval?.from.omega,
  "to omega": interval?.to.omega,
});

export function stabilityCsv({ points }: StabilityResult): string {
  const rows = points.flatMap(({ amplitude, harmonics, unstable, floquet = [] }): Cells[] => [
    ...(unstable.length === 0 ? [{ amplitude, harmonics, kind: "none" }] : []),
    ...unstable.map((interval) => {
      const { mode, order } = interval;
      return {
        amplitude,
        harmonics,
        kind: order === 0 ? "buckled" : "tongue",
        mode,
        order,
        ...bounds(interval),
      };
    }),
    ...floquet.map(({ kind, modes, unstable: interval, peak, ...region }) => ({
      ...region,
      ...bounds(interval),
      amplitude,
      kind: `floquet ${kind}`,
      mode: modes[0],
      "second mode": modes[1],
      "peak hz": peak.hz,
    })),
  ]);
  const checked = points.some(({ floquet }) => floquet);
  return rowsCsv(
    [
      ...["amplitude", "harmonics", "kind", "mode", "order", ...Object.keys(bounds(null))],
      ...(checked ? ["second mode", "peak hz", "growthRate", "basis", "threshold"] : []),
    ],
    rows,
  );
}

export function membersCsv({ dimensions }: Model, { members }: CheckResult): string {
  const axes = AXES.slice(0, dimensions);
  return csv([
    [
      "member",
      "type",
      "length",
      ...axes.flatMap((local) => axes.map((axis) => `local ${local} along ${axis}`)),
    ],
    ...members.map((member) => [
      member.name,
      member.type,
      member.length,
      ...member.axes.slice(0, dimensions).flatMap((axis) => axis.slice(0, dimensions)),
    ]),
  ]);
}
