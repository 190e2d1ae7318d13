// Proves that what would be released installs with plain npm and works outside the repository.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { NOTICES } from "../../scripts/notices.js";
import { compile, install, pack, project, readJson, repository, run, snapshot } from "./sandbox.js";

// The samples' rod, pinned as a beam and fixed-free as a pile.
const [E, density, diameter, length, soil] = [200e9, 7800, 0.02, 2, 50e6];
const area = (Math.PI * diameter ** 2) / 4;
const beamOmega = (n) => ((n * Math.PI) / length) ** 2 * (diameter / 4) * Math.sqrt(E / density);
const pileOmega = (n) => Math.sqrt((E * (((n - 0.5) * Math.PI) / length) ** 2 + soil / area) / density);

function assertFirstThree(values, exact) {
  assert.equal(values.length, 3);
  for (const [i, value] of values.entries())
    assert(Math.abs(value / exact(i + 1) - 1) < 1e-10, `${value} should be ${exact(i + 1)}.`);
}

const omegasOf = (json) => JSON.parse(json).modes.map(({ omega }) => omega);
const scoped = (...names) => names.map((name) => `@eigenframe/${name}`);
const eigenframe = (folder, ...args) => run(folder, "node_modules/.bin/eigenframe", ...args);

const tarballs = await pack();
const cli = tarballs["@eigenframe/cli"];
const libraries = Object.keys(tarballs).filter((name) => name !== "@eigenframe/cli");

/** The part of a manifest that asks for some libraries, and finds them and theirs among the tarballs. */
function dependingOn(names) {
  const specs = (list) => Object.fromEntries(list.map((name) => [name, `file:${tarballs[name]}`]));
  return { dependencies: specs(names), overrides: specs(libraries) };
}

async function tarballsAreSound() {
  for (const [name, filename] of Object.entries(tarballs)) {
    await run(repository, "tar", "-tf", filename, "package/README.md", "package/LICENSE");
    const tarball = new Uint8Array(readFileSync(filename)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: "warning" });
    const complaints = messages.map((message) => `${name}: ${formatMessage(message, pkg)}`);
    assert.deepEqual(complaints, []);
    assert.doesNotMatch(JSON.stringify(pkg), /workspace:|@eigenframe\/source/);
  }
}

async function assertCommandWorks(folder, dist) {
  const read = (...path) => readFileSync(join(folder, ...path), "utf8");
  const { version } = readJson(repository, "packages/cli/package.json");
  assert.equal((await eigenframe(folder, "--version")).trim(), version);

  assert.match(await eigenframe(folder, "example"), /portal/);
  await eigenframe(folder, "example", "portal", "-o", "portal.yaml");
  assert.equal(read("portal.yaml"), readFileSync(join(repository, "examples/portal.yaml"), "utf8"));

  const json = await eigenframe(folder, "modes", "beam.yaml", "--count", "3", "--json", "--plot", "beam.svg");
  assertFirstThree(omegasOf(json), beamOmega);
  assert.match(read("beam.svg"), /<svg.*<path/s);
  await eigenframe(folder, "report", "portal.yaml", "-o", "portal.html");
  assert.match(read("portal.html"), /Portal frame.*<script/s);

  for (const bundled of ["commander", "three", "assemblyscript"])
    assert(read("node_modules", dist, NOTICES).includes(`= ${bundled} `), `${bundled} has no notice.`);
}

async function commandFromTarball() {
  const folder = project("from-tarball", "samples");
  assert.deepEqual(await install(folder, cli), ["@eigenframe/cli"]);
  await assertCommandWorks(folder, "@eigenframe/cli/dist");
}

async function commandFromGit() {
  const folder = project("from-git", "samples");
  assert.deepEqual(await install(folder, `git+${pathToFileURL(await snapshot())}`), ["eigenframe"]);
  await assertCommandWorks(folder, "eigenframe/packages/cli/dist");
}

async function rootsAlone() {
  const folder = project("roots", "samples", dependingOn(scoped("roots")));
  assert.deepEqual(await install(folder), scoped("linalg", "roots"));
  await compile(folder, "roots.ts");
  const roots = JSON.parse(await run(folder, "node", "roots.js"));
  const values = roots.map(({ value }) => value);
  assertFirstThree(values, (n) => n * Math.PI);
  for (const { multiplicity } of roots) assert.equal(multiplicity, 2);
}

async function modelAndSolver() {
  const folder = project("modes", "samples", dependingOn(scoped("model", "dsm")));
  const needed = scoped("dsm", "elements", "linalg", "modal", "model", "roots", "sparse");
  assert.deepEqual(await install(folder), [...needed, "yaml", "zod"]);
  await compile(folder, "modes.ts");
  assertFirstThree(omegasOf(await run(folder, "node", "modes.js")), beamOmega);
}

async function everyEntry() {
  const folder = project("entries", "samples", dependingOn(libraries));
  await install(folder);
  const entries = libraries.flatMap((name) =>
    Object.entries(readJson(folder, "node_modules", name, "package.json").exports)
      .filter(([, target]) => typeof target === "object")
      .map(([path]) => name + path.slice(1)),
  );
  const source = entries.map((entry, i) => `export * as entry${i} from "${entry}";\n`).join("");
  writeFileSync(join(folder, "entries.ts"), source);
  await compile(folder, "entries.ts", "bundler");
  await compile(folder, "entries.ts", "nodenext");
  await run(folder, "node", "entries.js");
}

async function outsideElement() {
  const { dependencies, overrides } = dependingOn(scoped("elements"));
  const author = project("element", "element", { devDependencies: dependencies, overrides });
  await install(author);
  await compile(author, "laws.ts");
  assert.deepEqual(JSON.parse(await run(author, "node", "laws.js")), []);
  await run(author, "npm", "pack");

  const user = project("plugin", "samples");
  await install(user, cli, join(author, "eigenframe-pile-1.0.0.tgz"));
  const args = ["modes", "pile.yaml", "--plugin", "eigenframe-pile", "--count", "3", "--json"];
  assertFirstThree(omegasOf(await eigenframe(user, ...args)), pileOmega);
}

async function prove(claim, proof) {
  try {
    await proof();
    console.log(`ok      ${claim}`);
  } catch (error) {
    console.error(`FAILED  ${claim}\n${error.stack}\n`);
    process.exitCode = 1;
  }
}

// The slowest runs beside the others.
const fromGit = prove("The command installs from Git, and solves, plots and reports", commandFromGit);
await prove("Every tarball has its README and licence, and passes publint", tarballsAreSound);
await prove("The command installs from its tarball, and solves, plots and reports", commandFromTarball);
await prove("A TypeScript program finds roots with roots alone", rootsAlone);
await prove("A TypeScript program finds modes with model and dsm alone", modelAndSolver);
await prove("Every entry loads, and its types resolve under nodenext and bundler", everyEntry);
await prove("An element from another package keeps the laws, and loads by --plugin", outsideElement);
await fromGit;
