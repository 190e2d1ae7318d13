import { copyFileSync, linkSync, mkdtempSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eigenframe, expectClose, inRepository } from "../../../test/support.js";
import { temporaryFolder } from "./folder.js";

const folder = temporaryFolder();
const example = (name) => inRepository(`examples/${name}.yaml`);
const PORTAL = example("portal");

test.each([
  ["modes", "portal", "--from 10 --below 40", "Mode 3: 34.172 Hz"],
  ["modes", "footbridge", "--damped --count 2", "unstable half-plane"],
  ["buckle", "portal", "--load roof --count 1", "Mode 1: 28.695 × roof"],
  ["count", "portal", "--below 100", "Modes below, J"],
  ["response", "footbridge", "--load walker --at mid.uy --frequencies 1:3", "data-omega"],
  ["scan", "portal", "--frequencies 0:50:26", 'aria-label="odd root"'],
  ["stability", "portal", "--pulsating roof --amplitude 2,4 --from 6 --below 10", "2ω₁"],
  ["dispersion", "piezo-patch", "--frequencies 0:2kHz:5", "(rad/m)"],
])(
  "%s of the %s with %s draws its chart and prints what it would without",
  async (name, model, flags, text) => {
    const [args, file] = [[name, example(model), ...flags.split(" ")], join(folder, "chart.svg")];
    expect(await eigenframe(...args, "--plot", file)).toEqual({ ...(await eigenframe(...args)), status: 0 });
    expect(readFileSync(file, "utf8")).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(readFileSync(file, "utf8")).toContain(text);
  },
);

test("merge draws the curves of the sweep that it joins", async () => {
  const [out, direct, merged] = ["sweep.jsonl", "direct.svg", "merged.svg"].map((name) => join(folder, name));
  await eigenframe(
    "sweep",
    "modes",
    PORTAL,
    "--over",
    "span=4m:8m:3",
    "--count",
    "2",
    "--out",
    out,
    "--plot",
    direct,
  );
  await eigenframe("merge", out, "--plot", merged);
  const curves = (file) => readFileSync(file, "utf8").match(/ d="M[^"]*L[^"]*"/g);
  expect(curves(merged).length).toBeGreaterThanOrEqual(2);
  expect(curves(merged)).toEqual(curves(direct));
  expect(readFileSync(merged, "utf8")).toContain("span (m)");
});

test("a picture never replaces the model, and a bad path is refused before the solve", async () => {
  const own = mkdtempSync(join(folder, "own-"));
  const model = join(own, "model.svg");
  copyFileSync(PORTAL, model);
  symlinkSync(model, join(own, "soft.svg"));
  linkSync(model, join(own, "hard.svg"));
  for (const name of ["model.svg", "soft.svg", "hard.svg", "missing/chart.svg", "chart.png"])
    expect(await eigenframe("modes", model, "--plot", join(own, name))).toMatchObject({
      status: 2,
      stdout: "",
    });
  expect(readFileSync(model, "utf8")).toBe(readFileSync(PORTAL, "utf8"));
  expect(readdirSync(own)).toHaveLength(3);
});

test("at low frequency the bending wavenumber grows as √ω, and the stretching one as ω", async () => {
  const { stdout } = await eigenframe("dispersion", example("piezo-patch"), "--frequencies", "1,4", "--json");
  const [low, high] = JSON.parse(stdout).points;
  expectClose([high.bending / low.bending, high.stretch / low.stretch], [2, 4], 1e-4);
  expect((await eigenframe("dispersion", PORTAL, "--frequencies", "1")).status).toBe(2);
});
