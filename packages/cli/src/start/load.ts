// Compiling its JavaScript takes a third of a small job's time. So the build saves each chunk's bytecode, and this loads
// the two together. Bytecode is only good for one release of Node, and without it a chunk is compiled as usual.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

/** Where a chunk's bytecode for this release of Node is kept. */
export const bytecodeFile = (dist: string, chunk: string): string =>
  join(dist, `bytecode-${process.version}-${process.arch}`, `${chunk}.bin`);

/** A chunk is a CommonJS module, with `chunkUrl` for import.meta.url. The engine ignores bytecode that was made under other flags. */
export const compile = (filename: string, cachedData?: Buffer): Script =>
  new Script(`(function(module,require,chunkUrl){${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData,
  });

function bytecodeOf(dist: string, chunk: string): Buffer | undefined {
  try {
    return readFileSync(bytecodeFile(dist, chunk));
  } catch {
    return undefined;
  }
}

type Body = (module: { exports: object }, require: (id: string) => unknown, url: string) => void;

/** Runs a chunk, which loads the others as it needs them. They never import each other in a circle. */
export function start(dist: string, entry: string): void {
  const loaded = new Map<string, object>();
  const others = createRequire(join(dist, "chunks", entry));
  const load = (id: string): unknown => {
    if (!id.startsWith("./")) return others(id);
    if (!loaded.has(id)) {
      const [filename, module] = [join(dist, "chunks", id), { exports: {} }];
      (compile(filename, bytecodeOf(dist, id)).runInThisContext() as Body)(
        module,
        load,
        pathToFileURL(filename).href,
      );
      // Each export is a getter, which every use would call. No export ever changes, so their values serve.
      loaded.set(id, { __esModule: true, ...module.exports });
    }
    return loaded.get(id);
  };
  load(entry);
}
