import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository } from "../support.js";
import { pages, read } from "./pages.js";

const manual = pages.map(read).join("\n");
const undescribed = (names) => names.filter((name) => !new RegExp(`\`[^\`\\n]*${name}\\b`).test(manual));
const matches = (report, pattern) => Array.from(read(`api/${report}`).matchAll(pattern), ([, name]) => name);

const libraries = readdirSync(inRepository("api")).filter((report) => report !== "cli.api.md");

test.each(libraries)("the manual describes every function, class and constant of %s", (report) => {
  const names = matches(report, /^export (?:function|class|const) (\w+)/gm);
  expect(names.length).toBeGreaterThan(0);
  expect(undescribed(names)).toEqual([]);
});

test("the manual describes every flag", () => {
  const flags = matches("cli.api.md", /(--[a-z-]+)/g);
  expect(flags).toContain("--count");
  expect(undescribed([...new Set(flags)])).toEqual([]);
});
