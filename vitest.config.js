import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["@eigenframe/source"] } },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["test/seed.ts"],
    globalSetup: ["test/browser/announce.ts"],
    maxWorkers: availableParallelism(), // By default one core is left idle, which is half of a small machine.
    hookTimeout: 120_000,
    testTimeout: 120_000,
  },
});
