import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

// A package imports only from the rows above its own.
const rows = [
  ["linalg"],
  ["sparse"],
  ["roots"],
  ["elements"],
  ["elements-piezo"],
  ["model"],
  ["modal"],
  ["dsm", "tmm"],
  ["stability"],
  ["analysis"],
  ["formats", "viewer"],
  ["cli"],
];

function importRules(name, row) {
  const patterns = [
    {
      group: rows.slice(row).flatMap((names) => names.map((other) => `@eigenframe/${other}`)),
      message: "Imports run one way: see docs/architecture.md.",
    },
    { regex: "(^@eigenframe/[^/]+|\\.\\./[^/]+)/(src|dist)/", message: "Import a package by its name." },
  ];
  if (name === "elements-piezo")
    patterns.push({ regex: "/internal", message: "A plug-in uses only public entries." });
  const node = { regex: `^(node:.*|${builtinModules.join("|")})$`, message: "Only the CLI uses Node." };
  const portable = name !== "cli";
  return {
    files: [`packages/${name}/src/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: portable ? [...patterns, node] : patterns }],
      "no-restricted-globals": portable ? ["error", "process", "Buffer", "require", "global"] : "off",
    },
  };
}

export default defineConfig(
  globalIgnores(["**/dist", "**/coverage", "**/*.generated.ts"]),
  js.configs.recommended,
  ts.configs.strict,
  { files: ["**/*.{js,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["packages/*/src/**/*.ts", "apps/*/src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname } },
  },
  rows.flatMap((names, row) => names.map((name) => importRules(name, row))),
);
