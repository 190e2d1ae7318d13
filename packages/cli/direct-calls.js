// A package gives some functions in namespaces, such as `Vectors`. Imported by name, one becomes an object of getters,
// and each call of `Vectors.dot` then costs two. Imported with `* as`, it is compiled away. This turns the first into the second.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const NAMED_IMPORT = /^import \{([^}]+)\} from "(@eigenframe\/[^"]+)";/gm;
const NAMESPACE = /^export \* as (\w+) from "([^"]+)";/gm;

/** By name, the file of each namespace that an entry exports. */
const namespacesOf = (entry) =>
  new Map(
    Array.from(readFileSync(entry, "utf8").matchAll(NAMESPACE), ([, name, path]) => [
      name,
      resolve(dirname(entry), path.replace(/\.js$/, ".ts")),
    ]),
  );

export const directCalls = {
  name: "direct-calls",
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/].*\.ts$/, namespace: "file" }, async ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [statement, list, from] of contents.matchAll(NAMED_IMPORT)) {
        const entry = await build.resolve(from, { kind: "import-statement", resolveDir: dirname(path) });
        const files = namespacesOf(entry.path);
        const names = list.split(",").map((name) => name.trim());
        const direct = names.filter((name) => files.has(name));
        const imports = direct.map((name) => `import * as ${name} from ${JSON.stringify(files.get(name))};`);
        const rest = `import {${names.filter((name) => !files.has(name)).join()}} from "${from}";`;
        if (direct.length > 0) contents = contents.replace(statement, () => rest + imports.join(""));
      }
      return { contents, loader: "ts" };
    });
  },
};
