import { execSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { eigenframe } from "../../../test/support.js";
import { createProgram } from "../src/program.js";
import { temporaryFolder } from "./folder.js";

const folder = temporaryFolder();

const namesUnder = (command, name) => [
  name,
  ...command.commands.flatMap((child) => namesUnder(child, `${name} ${child.name()}`)),
];
const argumentsOf = (line) => line.split(" ").slice(1);

test.each(namesUnder(createProgram(), "eigenframe"))(
  "the example in the help of %s works in an empty folder",
  async (name) => {
    const home = process.cwd();
    process.chdir(mkdtempSync(join(folder, "empty-")));
    onTestFinished(() => process.chdir(home));
    const { stdout: help } = await eigenframe(...argumentsOf(name), "--help");
    const [, ...examples] = help.split("Example:\n");
    expect(examples).toEqual([expect.stringContaining(`${name} `)]);
    for (const line of examples[0].trim().split(/\n +/)) {
      if (line.startsWith("eigenframe ")) {
        const { status, stderr } = await eigenframe(...argumentsOf(line));
        expect(status, `${line}\n${stderr}`).toBe(0);
      } else execSync(line);
    }
  },
);
