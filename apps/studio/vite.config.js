import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  // Relative, so that the site works from any folder of any host.
  base: "./",
  resolve: { conditions: ["@eigenframe/source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: { chunkSizeWarningLimit: 2000 },
});
