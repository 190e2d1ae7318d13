import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eigenframe, expectClose } from "../../../test/support.js";
import { temporaryFolder } from "./folder.js";

const folder = temporaryFolder();
const at = (name) => join(folder, name);
const saved = (name, model) => (writeFileSync(at(name), JSON.stringify(model)), at(name));

// A pinned beam of length 5 along (0.6, 0.8), with EI = 100, EA = 1e6 and a mass of 2 in each unit of length.
const BEAM = {
  version: 1,
  title: `\n    -1\nPOINTS 1 ${"桥".repeat(100)}`,
  materials: { m: { E: 1e6, nu: 0.3, density: 2 } },
  sections: { s: { A: 1, Iz: 1e-4 } },
  nodes: { 10: [0, 0], 20: [3, 4] },
  members: [{ name: "=beam", from: "10", to: "20", material: "m", section: "s" }],
  supports: { 10: "pinned", 20: "pinned" },
  loads: {
    turn: [{ node: "20", mz: -3 }],
    both: [
      { node: "20", mz: -3 },
      { node: "10", mz: 1 },
    ],
  },
};
const beam = saved("beam.json", BEAM);
const column = saved("column.json", {
  ...BEAM,
  nodes: { 10: [0, 0], 20: [0, 5] },
  supports: { 10: "fixed" },
  loads: { top: [{ node: "20", fy: -1 }] },
});
const omegaOf = (n) => ((n * Math.PI) / 5) ** 2 * Math.sqrt(50);

async function run(...args) {
  const { status, stdout, stderr } = await eigenframe(...args);
  expect(status, stderr).toBe(0);
  return stdout;
}

async function csvOf(...args) {
  const [head, ...rows] = (await run(...args, "--csv"))
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  for (const row of rows) expect(row.length).toBe(head.length);
  return rows.map((row) => Object.fromEntries(head.map((name, i) => [name, row[i]])));
}

/** The rows of numbers under a line of a VTK file. */
function block(text, start, count) {
  const lines = text.split("\n").slice(2);
  const first = lines.findIndex((line) => line.startsWith(start));
  const rows = count ?? Number(lines[first].split(" ").at(-2));
  return lines.slice(first + 1, first + 1 + rows).map((line) => line.split(" ").map(Number));
}

/** The records of each dataset of a number. */
function datasets(file, number) {
  const text = readFileSync(at(file), "utf8");
  for (const line of text.split("\n")) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(80);
  const parts = text.split(/^ *-1 *\n/m);
  expect(parts.filter((_, i) => i % 2 === 0).join("")).toBe("");
  return parts
    .map((part) => part.split("\n").slice(0, -1))
    .filter(([head]) => Number(head) === number)
    .map((lines) => lines.slice(1));
}

const fields = (line, width) => line.match(new RegExp(`.{${width}}`, "g")).map(Number);

/** Mode n of the beam is a sine across it, of unit modal mass. Gives ux, uy, uz, rx, ry, rz. */
function sine(n, [x, y], sign) {
  const [k, s, a] = [(n * Math.PI) / 5, Math.hypot(x, y), sign * Math.sqrt(2 / 10)];
  return [-0.8 * a * Math.sin(k * s), 0.6 * a * Math.sin(k * s), 0, 0, 0, a * k * Math.cos(k * s)];
}

test("VTK has the exact curves in global axes, whatever the title, and the table is unchanged", async () => {
  const table = await run("modes", beam, "--count", "2", "--vtk", at("a.vtk"), "--stations", "9");
  expect(table).toBe(await run("modes", beam, "--count", "2"));
  const text = readFileSync(at("a.vtk"), "utf8");
  const [, header, kind] = text.split("\n");
  expect([Buffer.byteLength(header) < 256, header.includes("桥"), kind]).toEqual([true, true, "ASCII"]);
  expectClose(
    block(text, "hz").flat(),
    [1, 2].map((n) => omegaOf(n) / (2 * Math.PI)),
    1e-10,
  );
  const points = block(text, "POINTS");
  const lines = block(text, "CELLS 10 28", 10).slice(2);
  expectClose(
    lines.map(([, a, b]) => points[b][1] - points[a][1]),
    Array(8).fill(0.5),
    1e-12,
  );
  for (const n of [1, 2]) {
    const [moves, turns] = [block(text, `mode_${n}`), block(text, `rotation_${n}`)];
    points.forEach((point, i) =>
      expectClose([...moves[i], ...turns[i]], sine(n, point, Math.sign(turns[0][2])), 1e-8, 1),
    );
  }
});

test("a released end has a point of its own, which turns while its node does not", async () => {
  const hinged = saved("hinged.json", {
    ...BEAM,
    members: [{ ...BEAM.members[0], releases: { to: ["rz"] } }],
    supports: { 10: "pinned", 20: "fixed" },
    loads: {},
  });
  await run("modes", hinged, "--count", "1", "--vtk", at("h.vtk"));
  const turns = block(readFileSync(at("h.vtk"), "utf8"), "rotation_1").map((turn) => turn[2]);
  expectClose([turns[1], turns.at(-1)], [0, -turns[0]], 1e-8, 1);
});

test("a cantilever buckles as 1 − cos, at Euler's load", async () => {
  const [row] = await csvOf("buckle", column, "--load", "top", "--count", "1", "--vtk", at("b.vtk"));
  const text = readFileSync(at("b.vtk"), "utf8");
  expectClose([Number(row.factor), block(text, "factor")[0][0]], [Math.PI ** 2, Math.PI ** 2], 1e-10);
  expectClose(
    block(text, "mode_1").map(([ux]) => Math.abs(ux)),
    block(text, "POINTS").map(([, y]) => 1 - Math.cos((Math.PI * y) / 10)),
    1e-8,
    1,
  );
});

test("UFF has the modes in its fixed columns, and cuts long trace lines", async () => {
  await run("modes", beam, "--count", "2", "--uff", at("a.uff"), "--stations", "301");
  const [nodes] = datasets("a.uff", 15);
  const places = new Map(nodes.map((line) => [Number(line.slice(0, 10)), fields(line.slice(40), 13)]));
  expect([...places.keys()].slice(0, 3)).toEqual([10, 20, 21]);
  const traces = datasets("a.uff", 82).map((records) => records.slice(2).flatMap((line) => fields(line, 10)));
  expect(traces.map(({ length }) => length)).toEqual([250, 52]);
  expect([traces[0][0], traces[1][0], traces[1].at(-1)]).toEqual([10, traces[0].at(-1), 20]);
  const modes = datasets("a.uff", 55);
  expect(modes.map(({ length }) => length)).toEqual([610, 610]);
  modes.forEach((records, m) => {
    expect(fields(records[5] + records[6], 10)).toEqual([1, 2, 3, 8, 2, 6, 2, 4, 1, m + 1]);
    expectClose(fields(records[7], 13), [omegaOf(m + 1) / (2 * Math.PI), 1, 0, 0], 1e-5);
    const sign = Math.sign(fields(records[9], 13)[5]);
    for (let i = 8; i < records.length; i += 2)
      expectClose(fields(records[i + 1], 13), sine(m + 1, places.get(Number(records[i])), sign), 2e-5, 1);
  });
});

/** The rotation of the beam's end under a unit moment there. */
function receptance(hz) {
  const k = ((2 * Math.PI * hz) ** 2 / 50) ** 0.25;
  return (1 / Math.tanh(5 * k) - 1 / Math.tan(5 * k)) / (200 * k);
}

test("one moment gives a frequency response function, at even or uneven frequencies", async () => {
  const written = async (list) => {
    await run(
      "response",
      beam,
      "--load",
      "turn",
      "--at",
      "20.rz",
      "--frequencies",
      list,
      "--uff",
      at("r.uff"),
    );
    return datasets("r.uff", 58)[0];
  };
  const even = await written("1:3:3");
  expect(even[5]).toBe("    4         1    0         0 20                20   6 20                20   6");
  expect(even[6]).toBe("         6         3         1  1.00000E+00  1.00000E+00  0.00000E+00");
  expectClose(
    fields(even.slice(11).join(""), 20),
    [1, 2, 3].flatMap((hz) => [receptance(hz), 0]),
    1e-9,
    1e-3,
  );
  const uneven = await written("1,2,5");
  expect(fields(uneven[6].slice(0, 30), 10)).toEqual([6, 3, 0]);
  expectClose(
    uneven.slice(11).flatMap((line) => [Number(line.slice(0, 13)), ...fields(line.slice(13), 20)]),
    [1, 2, 5].flatMap((hz) => [hz, receptance(hz), 0]),
    1e-9,
    1e-3,
  );
});

test("several loads give a spectrum, and an output on a member is a scalar", async () => {
  await run(
    "response",
    beam,
    "--load",
    "both",
    "--at",
    "=beam@1.mz",
    "--frequencies",
    "1",
    "--uff",
    at("s.unv"),
  );
  const [records] = datasets("s.unv", 58);
  expect(records[5]).toBe("   12         1    0         1 NONE               0   0 NONE               0   0");
  expectClose(fields(records[11].slice(13), 20), [-3, 0], 1e-9, 1);
});

test("an export that cannot be made is refused, and the input is kept", async () => {
  const input = saved("model.vtk", BEAM);
  for (const [args, message] of [
    [["modes", input, "--vtk", input], /overwrite the input/],
    [["modes", beam, "--vtk", at("a.vtu")], /ends in \.vtk/],
    [["modes", beam, "--uff", at("d.uff"), "--damped"], /cannot be used with/],
    [["modes", beam, "--csv", "--json"], /cannot be used with/],
    [["modes", beam, "--count", "300", "--stations", "10001", "--vtk", at("big.vtk")], /fewer modes/],
  ]) {
    const { status, stderr } = await eigenframe(...args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  }
  expect(readFileSync(input, "utf8")).toBe(JSON.stringify(BEAM));
});

test("the tables of modes, shapes, roots, counts and members are CSV, and a name is no formula", async () => {
  for (const flags of [[], ["--damped"]]) {
    const rows = await csvOf("modes", beam, "--count", "2", ...flags);
    expectClose(
      rows.map(({ omega }) => Number(omega)),
      [1, 2].map(omegaOf),
      1e-9,
    );
  }
  const shape = await csvOf("modes", beam, "--count", "1", "--stations", "3");
  expect(shape.map(({ node, member }) => node || member)).toEqual(["10", "20", "'=beam", "'=beam", "'=beam"]);
  expectClose([Math.abs(shape[3].uy)], [Math.sqrt(0.2)], 1e-9);
  expect(await csvOf("count", beam, "--below", `${omegaOf(2.5)}rad/s`)).toMatchObject([{ count: "2" }]);
  expect(await csvOf("check", beam)).toMatchObject([{ member: "'=beam", length: "5" }]);
});

test("the CSV of stability has the principal tongue around twice the first frequency", async () => {
  const first = 1.875104068711961 ** 2 * Math.sqrt(50 / 625);
  const rows = await csvOf(
    ...["stability", column, "--pulsating", "top", "--amplitude", "0.5", "--floquet"],
    ...["--from", "1.5rad/s", "--below", "2.5rad/s"],
  );
  expect(rows.map(({ kind }) => kind)).toEqual(["tongue", "floquet simple"]);
  for (const row of rows)
    expectClose([(Number(row["from omega"]) + Number(row["to omega"])) / 2], [2 * first], 1e-3);
});
