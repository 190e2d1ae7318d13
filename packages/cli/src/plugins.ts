import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve as resolvePath } from "node:path";
import { pathToFileURL } from "node:url";
import type { ElementType } from "@eigenframe/elements";
import { piezo } from "@eigenframe/elements-piezo";
import { RequestError } from "@eigenframe/modal";
import { importFile } from "./start/import-file.js";

/** A file, a package's folder, or a package that is installed where the user is working. */
export async function locate(name: string): Promise<string> {
  const { resolve } = await import("import-meta-resolve");
  const from = (folder: string) => pathToFileURL(join(folder, "package.json")).href;
  if (!/^[./]|^[a-z]:[\\/]|\.[cm]?js$/i.test(name)) return resolve(name, from(process.cwd()));
  const path = resolvePath(name);
  if (!existsSync(path)) throw new Error("there is no such file");
  if (statSync(path).isFile()) return pathToFileURL(path).href;
  const require = createRequire(from(path));
  const manifest = require("./package.json") as { name?: string; exports?: unknown };
  return manifest.name && manifest.exports
    ? resolve(manifest.name, from(path))
    : pathToFileURL(require.resolve(path)).href;
}

async function load(name: string): Promise<unknown> {
  try {
    return ((await importFile(await locate(name))) as { default?: unknown }).default;
  } catch (error) {
    const cause = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new RequestError(
      `--plugin ${name} could not be loaded: ${cause}. Install the package here, or give a path that starts with ./`,
    );
  }
}

/** The bundled element types, and the default exports of plug-ins. The model reader checks that they are such. */
export async function loadElements(plugins: readonly string[]): Promise<ElementType[]> {
  const elements: ElementType[] = [piezo];
  for (const name of plugins) {
    const exported = await load(name);
    if (exported === undefined)
      throw new RequestError(
        `--plugin ${name} has no default export. Export an element type, or a list of them.`,
      );
    elements.push(...([exported].flat() as ElementType[]));
  }
  return elements;
}
