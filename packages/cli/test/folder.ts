import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** A folder that lasts as long as the tests of the file that asks for it. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "eigenframe-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
