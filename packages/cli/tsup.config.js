import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { cp, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import { build, defineConfig } from "tsup";
import { NOTICES, noticesOfBundle } from "../../scripts/notices.js";
import { directCalls } from "./direct-calls.js";
import { fewChunks } from "./few-chunks.js";

const yaml = dirname(createRequire(new URL("../model/", import.meta.url)).resolve("yaml/package.json"));

const copyExamples = () =>
  cp("../../examples", "dist/examples", {
    recursive: true,
    filter: (path) => /(examples|\.yaml|\.csv)$/.test(path),
  });

async function writeNotices() {
  const metafile = "dist/chunks/metafile-esm.json";
  const bundled = noticesOfBundle(JSON.parse(await readFile(metafile, "utf8")));
  // The kernel and the report's script arrive ready-made, so esbuild does not see what is in them.
  const embedded = ["linalg", "viewer"].map((name) => readFile(`../${name}/${NOTICES}`, "utf8"));
  await writeFile(`dist/${NOTICES}`, [bundled, ...(await Promise.all(embedded))]);
  await rm(metafile);
}

/** Only a script can be loaded with its bytecode, and esbuild splits only modules. So each chunk is then made CommonJS. */
const asScripts = {
  name: "as-scripts",
  async renderChunk(code) {
    const options = {
      format: "cjs",
      target: "node20",
      minify: true,
      define: { "import.meta.url": "chunkUrl" },
      supported: { "dynamic-import": false },
    };
    return { code: (await transform(code, options)).code };
  },
};

/** Builds the few files that Node loads itself, which src/start/load.ts explains, and saves the chunks' bytecode. */
async function buildStart() {
  await writeFile("dist/package.json", '{ "type": "commonjs" }\n');
  const entry = ["eigenframe", "worker", "import-file", "save-bytecode"].map(
    (name) => `src/start/${name}.ts`,
  );
  await build({
    entry,
    format: "cjs",
    target: "node20",
    outExtension: () => ({ js: ".js" }),
    config: false,
    silent: true,
  });
  execFileSync(process.execPath, ["dist/save-bytecode.js"]);
  await rm("dist/save-bytecode.js");
}

/** It must be loaded by Node itself. */
const keepImport = {
  name: "keep-import",
  setup: ({ onResolve }) =>
    onResolve({ filter: /import-file\.js$/ }, () => ({ path: "../import-file.js", external: true })),
};

rmSync("dist", { recursive: true, force: true });

// Everything is bundled, so that one tarball installs. Each import() is a chunk that is loaded only when needed.
export default defineConfig({
  format: "esm",
  target: "node20",
  entry: { main: "src/main.ts", worker: "src/threads/worker.ts" },
  outDir: "dist/chunks",
  splitting: true,
  noExternal: [/^(?!.*import-file)/],
  minify: true,
  plugins: [asScripts],
  esbuildPlugins: [keepImport, fewChunks, directCalls],
  esbuildOptions(options) {
    // Chunks are cut between files, so they are made from the packages' sources and not from their bundles.
    options.conditions = ["@eigenframe/source"];
    // Unlike its build for Node, this one is made of ES modules, whose unused parts can be dropped.
    options.alias = { yaml: join(yaml, "browser/index.js") };
  },
  metafile: true,
  async onSuccess() {
    await copyExamples();
    await writeNotices();
    await buildStart();
  },
});
