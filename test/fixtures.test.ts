import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeText, parseModel } from "../packages/model/src/index.js";
import { readSource } from "../packages/model/src/text/source.js";
import { allowedKeys, usedKeys } from "./fixtures/schema-keys.js";
import expected from "./fixtures/v1.expected.json";
import { eigenframe, expectClose, inRepository } from "./support.js";

const pathOf = (file) => inRepository(`test/fixtures/v1/${file}`);
const textOf = (file) => decodeText(readFileSync(pathOf(file)));
const files = readdirSync(pathOf(""))
  .filter((file) => /\.(yaml|json)$/.test(file))
  .sort();

async function resultOf(...args) {
  const { status, stdout, stderr } = await eigenframe(...args, "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

// Each entry's `source` says where its values come from. `at` holds real and imaginary parts.
describe.each(Object.entries(expected))(
  "%s opens whole",
  (file, { title, warnings = 0, parameters, runs }) => {
    test("with its title, and no new warning", async () => {
      const result = await resultOf("check", pathOf(file));
      expect(result.title).toBe(title);
      expect(result.warnings).toHaveLength(warnings);
    });

    test.each(runs)("$args", async ({ args, omega, at = {} }) => {
      const [command, ...flags] = args.split(" ");
      const outputs = Object.keys(at).flatMap((name) => ["--at", name]);
      const { modes, points } = await resultOf(command, pathOf(file), ...flags, ...outputs);
      if (omega)
        expectClose(
          modes.map((mode) => mode.omega),
          omega,
          1e-9,
        );
      for (const [name, parts] of Object.entries(at)) {
        const { re, im } = points[0].values[name];
        expectClose([re, im], parts, 1e-8, Math.hypot(...parts));
      }
    });

    if (parameters) {
      test("with each value as it is defined", () =>
        expect(
          Object.fromEntries(
            [...parseModel(textOf(file)).parameters].map(([name, value]) => [name, value / parameters[name]]),
          ),
        ).toEqual(Object.fromEntries(Object.keys(parameters).map((name) => [name, expect.closeTo(1, 13)]))));
    }
  },
);

test("every fixture has expected values", () => expect(Object.keys(expected).sort()).toEqual(files));

test("every key and keyword of the schema is in some fixture", async () => {
  const allowed = new Set(allowedKeys(JSON.parse((await eigenframe("schema")).stdout)));
  const used = new Set(files.flatMap((file) => usedKeys(readSource(textOf(file), file).data)));
  expect(allowed).toContain(".members[].electrodes.kd");
  expect(
    [...allowed].filter((key) => !used.has(key)),
    "Add a new fixture that uses these",
  ).toEqual([]);
});

test("no fixture has changed", () => {
  const digestOf = (file) =>
    createHash("sha256")
      .update(readFileSync(pathOf(file)))
      .digest("hex");
  const listed = readFileSync(inRepository("test/fixtures/v1.sha256"), "utf8").trim().split(/\r?\n/);
  expect(files.map((file) => `${digestOf(file)}  v1/${file}`).sort()).toEqual(listed.sort());
});
