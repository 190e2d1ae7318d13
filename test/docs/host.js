// Runs the manual's commands and programs one after another in one process, which spares each the start of Node.
import { createRequire } from "node:module";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const require = createRequire(import.meta.url);

/** The command is a CommonJS script, and has finished once it sets its exit code. */
async function runCommand(script) {
  process.exitCode = undefined;
  Reflect.deleteProperty(require.cache, script);
  require(script);
  while (process.exitCode === undefined) await setTimeout(2);
}

let runs = 0;

async function runProgram(script) {
  process.exitCode = 0;
  // A new query makes Node evaluate the module again, and keep all that it imports.
  await import(`${pathToFileURL(script)}?${runs++}`);
}

process.on("message", async ({ cwd, script, args }) => {
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    process[stream].removeAllListeners("error");
    process[stream].write = (text) => Boolean((printed[stream] += text));
  }
  process.chdir(cwd);
  process.argv = [process.execPath, script, ...args];
  try {
    await (script.endsWith(".mjs") ? runProgram : runCommand)(script);
  } catch (error) {
    printed.stderr += error.stack;
    process.exitCode = 1;
  }
  process.send({ status: process.exitCode, ...printed });
});
