// A folder outside the repository, and the tools of a user who has nothing but Node, npm and Git.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

const sandbox = mkdtempSync(join(tmpdir(), "eigenframe-install-"));
process.on("exit", () => rmSync(sandbox, { recursive: true, force: true, maxRetries: 5 }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

function newFolder(name) {
  mkdirSync(join(sandbox, name));
  return join(sandbox, name);
}

// `npm run` puts the repository's tools on the path, and a Git hook points Git at the repository.
const inherited =
  /^(npm_(package_|lifecycle_|config_local_prefix)|INIT_CWD$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join("node_modules", ".bin")))
    .join(delimiter),
  TMPDIR: newFolder("tmp"),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};

/** The standard output of a command that must succeed. */
export async function run(cwd, command, ...args) {
  const options = { cwd, env, maxBuffer: 2 ** 26, timeout: 600_000 };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

const tool = (name) => join(repository, "node_modules/.bin", name);

/** Packs the workspace as a release does. Gives each package's tarball by its name. */
export async function pack() {
  const args = ["--filter", "./packages/*", "pack", "--json", "--pack-destination", newFolder("tarballs")];
  const packed = JSON.parse(await run(repository, tool("pnpm"), ...args));
  return Object.fromEntries(packed.map(({ name, filename }) => [name, filename]));
}

/** A new repository of the files as they stand, so that uncommitted work counts and history does not. */
export async function snapshot() {
  const folder = newFolder("repository");
  const files = await run(repository, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0"))
    if (file && existsSync(join(repository, file))) cpSync(join(repository, file), join(folder, file));
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await run(folder, "git", "init");
  await run(folder, "git", "add", "--all");
  await run(
    folder,
    "git",
    ...settings.flatMap((each) => ["-c", each]),
    "commit",
    "--no-verify",
    "-m",
    "Copy",
  );
  return folder;
}

/** A new project that starts as a copy of a folder beside this file. */
export function project(name, template, manifest = {}) {
  const folder = newFolder(name);
  const path = join(folder, "package.json");
  cpSync(new URL(template, import.meta.url), folder, { recursive: true });
  const own = existsSync(path) ? readJson(path) : { private: true, type: "module" };
  writeFileSync(path, JSON.stringify({ ...own, ...manifest }));
  return folder;
}

/** Runs npm's install, and gives the names of all the packages that the project then has. */
export async function install(folder, ...specs) {
  await run(folder, "npm", "install", "--engine-strict", ...specs);
  const paths = Object.keys(readJson(folder, "package-lock.json").packages).filter(Boolean);
  return paths.map((path) => path.split("node_modules/").at(-1)).sort();
}

/** Compiles strictly, with the libraries' declarations checked too and no ambient @types. */
export function compile(folder, file, resolution = "nodenext") {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    types: [],
    target: "es2022",
    module: resolution === "bundler" ? "esnext" : resolution,
    moduleResolution: resolution,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }));
  return run(folder, tool("tsc"));
}
