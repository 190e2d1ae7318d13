// Installs and builds with nothing but Node and npm. Silent on standard output, which belongs to results.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const read = (path) => (existsSync(new URL(path, root)) ? readFileSync(new URL(path, root), "utf8") : "");

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: fileURLToPath(root),
    shell: true,
    encoding: "utf8",
    env: { ...process.env, CI: "true", TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nSet-up failed at: ${command}`);
  process.exit(1);
}

/** Installs, if the lockfile has changed, and runs one of the root's build scripts. */
export function setUp(script) {
  if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
    console.error("Installing and building, once…");
    run(`npx --yes ${JSON.parse(read("package.json")).packageManager} install --frozen-lockfile`);
  }
  run(`npm run ${script}`);
}
