import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { cantileverRoot, eigenframe, expectClose, inRepository } from "../../../test/support.js";
import { temporaryFolder } from "./folder.js";

const folder = temporaryFolder();
const out = join(folder, "report.html");
const PORTAL = inRepository("examples/portal.yaml");
// EI, the mass per length and the length are all 1.
const CANTILEVER = inRepository("examples/pulsating-cantilever.yaml");

async function reportOf(model, flags) {
  const { status, stdout, stderr } = await eigenframe("report", model, "-o", out, ...flags.split(" "));
  expect(status, stderr).toBe(0);
  const { document } = parseHTML(readFileSync(out, "utf8"));
  const column = (n) => [...document.querySelectorAll(`td:nth-child(${n})`)].map((td) => +td.textContent);
  const textOf = (selector) => document.querySelector(selector).textContent;
  return { stdout, indices: column(1), omegas: column(3), textOf };
}

test.each([
  ["--count 2", [1, 2]],
  ["--below 70rad/s", [1, 2, 3]],
  ["--from 10rad/s --count 2", [2, 3]],
  ["--from 10rad/s --below 30rad/s", [2]],
  ["--below 1rad/s", []],
])("with %s a report lists and animates a cantilever's modes %j", async (flags, wanted) => {
  const { indices, omegas, textOf } = await reportOf(CANTILEVER, flags);
  expect(indices).toEqual(wanted);
  expectClose(
    omegas,
    wanted.map((n) => cantileverRoot(n) ** 2),
    1e-9,
  );
  expect(JSON.parse(textOf("#data")).shapes.filter(Boolean)).toHaveLength(wanted.length);
});

test("a report states its --set and --preload, and has the rows of modes", async () => {
  const flags = "--count 2 --set span=8 --preload roof --json";
  const { stdout, omegas, textOf } = await reportOf(PORTAL, flags);
  const { modes, certificate } = JSON.parse((await eigenframe("modes", PORTAL, ...flags.split(" "))).stdout);
  expect(textOf("header")).toContain("preload: roof · span set to 8");
  expect(JSON.parse(stdout)).toMatchObject({ file: out, modes, certificate, preload: "roof" });
  expectClose(
    omegas,
    modes.map(({ omega }) => omega),
    1e-9,
  );
});

test("a report's warnings do not say where the model is kept", async () => {
  const model = join(folder, "light.yaml");
  writeFileSync(model, readFileSync(PORTAL, "utf8").replace("density: 7850", "density: 7.85"));
  expect((await reportOf(model, "--count 1")).textOf(".warning")).toMatch(/^Warning: light.yaml:\d+/);
});

test("a report needs a file to write, which is not its model", async () => {
  const model = join(folder, "kept.yaml");
  copyFileSync(PORTAL, model);
  for (const flags of [[], ["-o", "-"], ["-o", model], ["-o", folder]])
    expect(await eigenframe("report", model, ...flags)).toMatchObject({ status: 2, stdout: "" });
  expect(readFileSync(model, "utf8")).toBe(readFileSync(PORTAL, "utf8"));
});
