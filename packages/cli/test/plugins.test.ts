import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectClose, inRepository } from "../../../test/support.js";
import { temporaryFolder } from "./folder.js";

const folder = temporaryFolder();
cpSync(inRepository("examples/love-rod"), join(folder, "node_modules/eigenframe-love-rod"), {
  recursive: true,
});

const run = (...args) =>
  spawnSync(
    process.execPath,
    [
      inRepository("packages/cli/dist/eigenframe.js"),
      "modes",
      inRepository("examples/love-rod/rod.yaml"),
      ...args,
    ],
    {
      cwd: folder,
      encoding: "utf8",
    },
  );

test.each([
  ["its package name", "eigenframe-love-rod", "dsm"],
  ["its folder", inRepository("examples/love-rod"), "tmm"],
])("the built command loads the Rayleigh–Love rod by %s", (_, plugin, method) => {
  const { modes } = JSON.parse(run("--plugin", plugin, "--method", method, "--count", "30", "--json").stdout);
  const exact = modes
    .map((_, n) => (n + 0.5) * Math.PI)
    .map((k) => k * Math.sqrt(2e11 / 7800 / (1 + 0.09 * 0.005 * k * k)));
  expectClose(
    modes.map(({ omega }) => omega),
    exact,
    1e-11,
  );
  expect(modes).toHaveLength(30);
});

test.each([
  ["a model alone loads no code", [], /no member type "love-rod"/],
  ["a missing plug-in is named", ["--plugin", "absent-element"], /absent-element could not be loaded/],
  [
    "a range past the rod's last frequency is refused",
    ["--plugin", "eigenframe-love-rod", "--below", "1MHz"],
    /infinitely many/,
  ],
])("%s", (_, args, message) => {
  const { status, stderr } = run(...args);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test("a plug-in with impossible energies is told why", () => {
  const energies = `() => [{ freedoms: ["ux"], strain: [[NaN, { "ux'": 1 }]], kinetic: [] }]`;
  writeFileSync(
    join(folder, "bad.mjs"),
    `export default { name: "love-rod", accepts: [], keys: { poisson: { unit: "" } }, needs: () => [], energies: ${energies} };`,
  );
  expect(run("--plugin", "./bad.mjs")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not a finite number/),
  });
});
