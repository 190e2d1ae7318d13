// The last step of the build. It is a process of its own, since bytecode records the engine's flags.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { bytecodeFile, compile } from "./load.js";

for (const name of readdirSync(join(__dirname, "chunks"))) {
  // The engine would otherwise compile each function only when it is first called.
  setFlagsFromString("--no-lazy");
  const script = compile(join(__dirname, "chunks", name));
  setFlagsFromString("--lazy");
  const file = bytecodeFile(__dirname, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, script.createCachedData());
}
