// Bundles the report's script into a module that holds it as a string, with the hash that the report's policy names.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { NOTICES, noticesOfBundle } from "../../scripts/notices.js";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));

const { outputFiles, metafile } = await build({
  entryPoints: [path("src/report/page.ts")],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  conditions: ["@eigenframe/source"],
  metafile: true,
  write: false,
});
const script = outputFiles[0].text;
if (/<\/script|<!--/i.test(script))
  throw new Error("The report's script cannot stand inside a <script> element.");
const hash = `sha256-${createHash("sha256").update(script).digest("base64")}`;

writeFileSync(
  path("src/page.generated.ts"),
  `export const PAGE_SCRIPT: string = ${JSON.stringify(script)};\nexport const PAGE_SCRIPT_HASH: string = "${hash}";\n`,
);
writeFileSync(path(NOTICES), noticesOfBundle(metafile));
