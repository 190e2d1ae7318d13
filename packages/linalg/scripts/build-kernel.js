// Compiles kernel/ to WebAssembly and embeds it in a module, so that no file is read at run time.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const options = [
  ...["-O3", "--noAssert", "--enable", "simd", "--importMemory", "--zeroFilledMemory"],
  ...["--runtime", "stub", "--use", "abort="],
  ...["--disableWarning", "112"], // vectors pass between the kernel's files, but never to JavaScript
];
const baseDir = fileURLToPath(new URL("..", import.meta.url));

let binary;
const { error } = await asc.main(
  ["kernel/index.ts", "--baseDir", baseDir, "--outFile", "kernel.wasm", ...options],
  { stderr: process.stderr, writeFile: (_name, contents) => void (binary = contents) },
);
if (error) throw error;

// A JSON list of words is parsed natively, whereas base64 needs a loop that takes 2 ms in a fresh process.
const words = new Int32Array(Math.ceil(binary.length / 4));
new Uint8Array(words.buffer).set(binary);
writeFileSync(
  new URL("../src/kernel.generated.ts", import.meta.url),
  `// Generated from kernel/ by scripts/build-kernel.js.
export const kernelByteLength = ${binary.length};
export const kernelWords: string = "[${words.join()}]";
`,
);
