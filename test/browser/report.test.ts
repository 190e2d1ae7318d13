import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRepository } from "../support.js";
import { launch, skipped, watchedPage } from "./chromium.js";
import { cantilever, cantileverHz, MARKUP } from "./models.js";

describe.skipIf(skipped)("a report opened from disk", () => {
  let browser, folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "eigenframe-report-"));
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function reportOf(text) {
    const [model, report] = [join(folder, "model.yaml"), join(folder, "report.html")];
    writeFileSync(model, text);
    execFileSync(process.execPath, [
      inRepository("packages/cli/dist/eigenframe.js"),
      "report",
      model,
      "-o",
      report,
    ]);
    const { href } = pathToFileURL(report);
    const watched = await watchedPage(browser, href, { offline: true });
    await watched.page.goto(href);
    await watched.page.locator("[data-renderer]").waitFor();
    return watched;
  }

  test("It gives a cantilever's frequency and draws it, with no network", async () => {
    const { page, faults } = await reportOf(cantilever());
    const cells = await page.locator("tbody tr").first().locator("td").allTextContents();
    expect(cells.some((cell) => Math.abs(Number(cell) / cantileverHz(1) - 1) < 1e-5)).toBe(true);
    expect(faults).toEqual([]);
  });

  test("A title or node name with a script in it stays text", async () => {
    const { page, faults } = await reportOf(cantilever(MARKUP));
    expect(await page.locator("h1").textContent()).toBe(MARKUP.title);
    expect(await page.evaluate(() => [window.ran, document.images.length])).toEqual([undefined, 0]);
    expect(faults).toEqual([]);
  });
});
