import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inRepository } from "../../../test/support.js";
import { bytecodeFile } from "../src/start/load.js";

const DIST = inRepository("packages/cli/dist");
const MODES = ["modes", inRepository("examples/portal.yaml"), "--csv"];
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });

test("the engine accepts the bytecode of every chunk that a command loads", () => {
  const report = `data:text/javascript,import vm from "node:vm";
    vm.Script = class extends vm.Script {
      constructor(...args) { super(...args); console.log("rejected:", this.cachedDataRejected); }
    };`;
  const verdicts = node("--import", report, join(DIST, "eigenframe.js"), ...MODES).match(/rejected: \w+/g);
  expect(new Set(verdicts)).toEqual(new Set(["rejected: false"]));
  expect(readdirSync(join(DIST, "chunks")).filter((chunk) => !existsSync(bytecodeFile(DIST, chunk)))).toEqual(
    [],
  );
});

test("with no bytecode, as under another release of Node, the answer is the same", () => {
  const copy = mkdtempSync(join(tmpdir(), "eigenframe-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(DIST, copy, { recursive: true, filter: (path) => !basename(path).startsWith("bytecode") });
  expect(node(join(copy, "eigenframe.js"), ...MODES)).toBe(node(join(DIST, "eigenframe.js"), ...MODES));
});
