// The public declarations of the built packages, as API Extractor reads them.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";

/** Every entry of a package that has declarations and is not internal. */
function publicEntries(root, name) {
  const folder = join(root, "packages", name);
  const { exports = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(exports)
    .filter(([path, { types }]) => types && !path.startsWith("./internal"))
    .map(([path, { types }]) => ({
      folder,
      specifier: `@eigenframe/${name}${path.slice(1)}`,
      report: `${name}${path.slice(1).replaceAll("/", "-")}.api.md`,
      declarations: join(folder, types),
    }));
}

function configOf({ folder, report, declarations }, scratch) {
  const compilerOptions = { target: "es2023", moduleResolution: "bundler", module: "esnext", types: [] };
  const none = { default: { logLevel: "none" } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: scratch,
        reportTempFolder: join(scratch, "new"),
        reportVariants: ["public"],
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: none, tsdocMessageReporting: none },
    },
  });
}

/** The exports, and what they mention. API Extractor also keeps what only `@internal` members mention. */
function reachable(declarations) {
  const blocks = declarations.trim().split(/\n\n|\n(?=import )/);
  const nameOf = (block) => /(\w+)(?: \})? from '/.exec(block)?.[1] ?? /^\w+ (\w+)/.exec(block)[1];
  const kept = new Set(blocks.filter((block) => /^export /m.test(block)));
  for (const user of kept) {
    for (const block of blocks) if (!kept.has(block) && new RegExp(`\\b${nameOf(block)}\\b`).test(user)) kept.add(block);
  }
  return blocks.filter((block) => kept.has(block)).join("\n\n").replace(/\n\n(?=import )/g, "\n");
}

/** The declarations alone, so that a change of comments is no change of the report. */
function reportOf(entry, scratch, compilerState) {
  Extractor.invoke(configOf(entry, scratch), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => (message.handled = true),
  });
  const text = readFileSync(join(scratch, entry.report.replace(".api.md", ".public.api.md")), "utf8");
  const declarations = /```ts\n(.*)```/s.exec(text)[1].replace(/^ *\/\/.*\n/gm, "");
  return { file: entry.report, title: entry.specifier, language: "ts", body: reachable(declarations) };
}

export function declarationReports(root) {
  const entries = readdirSync(join(root, "packages")).flatMap((name) => publicEntries(root, name));
  const scratch = mkdtempSync(join(tmpdir(), "eigenframe-api-"));
  try {
    const compilerState = CompilerState.create(configOf(entries[0], scratch), {
      additionalEntryPoints: entries.map(({ declarations }) => declarations),
    });
    return entries.map((entry) => reportOf(entry, scratch, compilerState));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
