import { cp } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { defineConfig } from "tsup";

const yaml = dirname(createRequire(new URL("../model/", import.meta.url)).resolve("yaml/package.json"));

// Everything is bundled, so that one tarball installs. Each import() is a chunk that is parsed only when needed.
export default defineConfig({
  entry: { eigenframe: "src/main.ts", worker: "src/threads/worker.ts" },
  format: "esm",
  splitting: true,
  target: "node20",
  clean: true,
  noExternal: [/./],
  minifyWhitespace: true,
  esbuildOptions(options) {
    // Chunks are cut between files, so they are made from the packages' sources and not from their bundles.
    options.conditions = ["@eigenframe/source"];
    // Unlike its build for Node, this one is made of ES modules, whose unused parts can be dropped.
    options.alias = { yaml: join(yaml, "browser/index.js") };
  },
  onSuccess: () =>
    cp("../../examples", "dist/examples", {
      recursive: true,
      filter: (path) => /(examples|\.yaml)$/.test(path),
    }),
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
});
