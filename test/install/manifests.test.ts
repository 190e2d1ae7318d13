import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { inRepository } from "../support.js";

const read = (path) => readFileSync(inRepository(path), "utf8");
const manifestOf = (folder) => JSON.parse(read(`${folder}/package.json`));

function packagesImportedIn(folder) {
  const names = readdirSync(inRepository(folder), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => ts.preProcessFile(read(`${folder}/${file}`)).importedFiles)
    .filter(({ fileName }) => !/^(\.|node:)/.test(fileName))
    .map(({ fileName }) => fileName.match(/^(@[^/]+\/)?[^/]+/)[0]);
  return [...new Set(names)].sort();
}

test.each(readdirSync(inRepository("packages")))("%s depends on just what its sources import", (name) => {
  const { dependencies = {} } = manifestOf(`packages/${name}`);
  expect(Object.keys(dependencies).sort()).toEqual(packagesImportedIn(`packages/${name}/src`));
});

test("an install from Git has the version of the command", () => {
  expect(manifestOf(".").version).toBe(manifestOf("packages/cli").version);
});
