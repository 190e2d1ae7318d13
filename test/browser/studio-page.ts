import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { inRepository } from "../support.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Builds the site and serves it as plain files, from a folder as a static host might. */
export async function serveStudio() {
  const root = mkdtempSync(join(tmpdir(), "eigenframe-studio-"));
  const cwd = inRepository("apps/studio");
  const build = [
    "node_modules/vite/bin/vite.js",
    "build",
    "--logLevel",
    "error",
    "--outDir",
    join(root, "studio"),
  ];
  execFileSync(process.execPath, build, { cwd, env: { ...process.env, NODE_ENV: "production" } });
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    try {
      const body = readFileSync(join(root, path));
      response.writeHead(200, { "content-type": TYPES[extname(path)] }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    rmSync(root, { recursive: true });
  };
  return { url: `http://127.0.0.1:${server.address().port}/studio/`, close };
}

/** What a user does on the page. */
export function userOf(page) {
  const reach = (state) => page.locator(`#analysis[data-state="${state}"]`).waitFor();
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  return {
    reach,
    press,
    async type(text, state = "done") {
      await page.getByLabel("Model text").focus();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
      await reach(state);
    },
    async view(name, state = "done") {
      await page.getByRole("tab", { name }).click();
      await reach(state);
    },
    async pick(name) {
      await press("Gallery");
      await page.locator(".card", { hasText: name }).first().click();
      await reach("done");
    },
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
      return readFileSync(await file.path(), "utf8");
    },
    column: async (n) => (await page.locator(`#results td:nth-child(${n})`).allTextContents()).map(Number),
    caption: (text) => page.locator("#caption", { hasText: text }).waitFor(),
    titled: (text) => page.locator("#title", { hasText: text }).waitFor(),
  };
}
