import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inRepository } from "../support.js";
import { pages, read } from "./pages.js";

const anchorsOf = (path) =>
  Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, "")
      .replaceAll(" ", "-"),
  );

const linksOf = (page) =>
  Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([link, file, anchor]) => ({
    link,
    anchor,
    target: file ? join(dirname(page), file) : page,
  }));

test.each(pages)("the links of %s lead somewhere", (page) => {
  // A package's README is published without the rest of the repository.
  const within = page.startsWith("packages/") ? dirname(page) : "";
  const leads = ({ target, anchor }) =>
    target.startsWith(within) &&
    existsSync(inRepository(target)) &&
    (!anchor || anchorsOf(target).includes(anchor));
  expect(linksOf(page).filter((link) => !leads(link))).toEqual([]);
});

test("the README leads to every page of the manual", () => {
  const targets = linksOf("README.md").map(({ target }) => target);
  expect(pages.filter((page) => page.startsWith("docs/") && !targets.includes(page))).toEqual([]);
});
