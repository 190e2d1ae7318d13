import { defineConfig } from "tsup";

// One file with everything in it, so that one tarball installs and the command starts quickly.
export default defineConfig({
  entry: { eigenframe: "src/main.ts" },
  format: "esm",
  splitting: false,
  target: "node20",
  clean: true,
  noExternal: [/./],
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
});
