import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inRepository } from "./support.js";

const read = (path) => readFileSync(inRepository(path), "utf8");
const readmes = readdirSync(inRepository("packages")).map((name) => `packages/${name}/README.md`);
const manual = readdirSync(inRepository("docs")).flatMap((name) =>
  name.endsWith(".md") ? `docs/${name}` : [],
);

const anchorsOf = (path) =>
  Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(["README.md", "CONTRIBUTING.md", ...manual, ...readmes])(
  "the links of %s lead somewhere",
  (page) => {
    const broken = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(inRepository(target)) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  },
);

const programs = readmes.flatMap((page) =>
  Array.from(read(page).matchAll(/```js\n(.*?)```/gs), ([, code]) => [page, code]),
);

test.each(programs)("the program in %s runs on the built packages", (page, input) => {
  // These two folders have every package installed between them.
  const cwd = inRepository(page.includes("tmm") ? "packages/tmm" : "packages/cli");
  const args = ["--input-type=module", "-", inRepository("examples/piezo-patch.yaml")];
  const output = execFileSync(process.execPath, args, { cwd, input, encoding: "utf8" });
  expect(output).toMatch(/\d\.\d/);
  expect(output).not.toMatch(/NaN/);
});
