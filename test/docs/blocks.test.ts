// Runs the manual on the built packages. CONTRIBUTING.md lists the notes that may stand before a block.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inRepository } from "../support.js";
import { blocksOf, packages, pages } from "./pages.js";

const home = mkdtempSync(join(tmpdir(), "eigenframe-manual-"));
afterAll(() => rmSync(home, { recursive: true }));

const bin = join(home, "node_modules/.bin");
for (const folder of [bin, join(home, "node_modules/@eigenframe")]) mkdirSync(folder, { recursive: true });
for (const name of packages)
  symlinkSync(inRepository(`packages/${name}`), join(home, "node_modules/@eigenframe", name));
symlinkSync(inRepository("packages/cli/node_modules/linkedom"), join(home, "node_modules/linkedom"));
symlinkSync(inRepository("packages/cli/dist/eigenframe.js"), join(bin, "eigenframe"));

function run(cwd, command, input) {
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync("bash", ["-eo", "pipefail", "-c", command], {
    cwd,
    env,
    input,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  expect(status, `${command}\n${input ?? ""}\n${stderr}`).toBe(0);
  expect(stdout).not.toMatch(/\b(NaN|undefined)\b/);
  return stdout;
}

const RUNNERS = {
  sh: (cwd, text) => run(cwd, text),
  js: (cwd, text) => run(cwd, "node --input-type=module", text),
  yaml: (cwd, text) => run(cwd, "eigenframe check -", text),
};

const runnable = (page) =>
  blocksOf(page).filter(
    ({ note, language }) =>
      !note.startsWith("not run: ") && language !== "mermaid" && (language !== "text" || note),
  );

test.each(pages.filter((page) => runnable(page).length > 0))(
  "the commands, programs and models of %s work",
  (page) => {
    const cwd = mkdtempSync(join(home, "page-"));
    cpSync(inRepository("examples"), join(cwd, "examples"), { recursive: true });
    let printed = "";
    for (const { note, language, text } of runnable(page)) {
      if (note === "output") expect(printed).toContain(text);
      else if (note.startsWith("file: ")) writeFileSync(join(cwd, note.slice("file: ".length)), text);
      else {
        expect(Object.keys(RUNNERS)).toContain(language);
        printed = RUNNERS[language](cwd, text);
      }
    }
  },
);

test.each(packages)("the README of %s has an example that is run", (name) => {
  expect(runnable(`packages/${name}/README.md`).length).toBeGreaterThan(0);
});
