// Compares the built packages' public API with the reports in api/. With --write, it rewrites them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { declarationReports } from "./declarations.js";
import { flagReport } from "./flags.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const FENCE = "```";

function faultsOf({ file, title, language, body }) {
  const path = join(root, "api", file);
  const text = `# ${title}\n\nWritten by \`npm run api\`.\n\n${FENCE}${language}\n${body}\n${FENCE}\n`;
  if (process.argv.includes("--write")) writeFileSync(path, text);
  const changed = !existsSync(path) || readFileSync(path, "utf8") !== text;
  return [
    changed &&
      `${title} differs from api/${file}. Run "npm run api", and check in the diff that nothing breaks.`,
    /\/internal['/]/.test(body) &&
      `${title} shows a type from an internal entry. Make it public, or hide it.`,
  ].filter(Boolean);
}

const reports = [...declarationReports(root), flagReport(root)];
const gone = readdirSync(join(root, "api")).filter((name) => !reports.some(({ file }) => file === name));
const faults = [...reports.flatMap(faultsOf), ...gone.map((name) => `The entry of api/${name} is gone.`)];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
