import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eigenframe, expectClose, inRepository } from "../../../test/support.js";

const PORTAL = inRepository("examples/portal.yaml");
const built = (args, input) =>
  spawnSync(process.execPath, [inRepository("packages/cli/dist/eigenframe.js"), ...args], {
    input,
    encoding: "utf8",
  });

test("the README shows the real output of its first command", async () => {
  const { stdout } = await eigenframe("modes", PORTAL);
  expect(readFileSync(inRepository("README.md"), "utf8")).toContain(stdout);
});

test("the built command reads standard input, and keeps control characters out of its output", () => {
  const text = readFileSync(PORTAL, "utf8").replaceAll(/(name|member): girder/g, '$1: "gir\\e[2Jder"');
  const { status, stdout, stderr } = built(["check", "-"], text);
  expect(status).toBe(0);
  expect(stdout + stderr).toMatch(/gir/);
  expect(stdout + stderr).not.toContain("\x1b");
});

test("check gives the mass and its centre", async () => {
  const summary = JSON.parse((await eigenframe("check", PORTAL, "--set", "span=8", "--json")).stdout);
  const [posts, girder] = [2 * 4 * 0.015 * 7850, 8 * 0.025 * 7850];
  expectClose(
    [summary.totalMass, ...summary.centreOfMass],
    [posts + girder, 4, (2 * posts + 4 * girder) / (posts + girder), 0],
    1e-14,
  );
  expect(summary).toMatchObject({ rigidBodyModes: 0, mechanisms: 0, counts: { unknowns: 7 } });
});

test("the table names rigid-body modes and mechanisms", async () => {
  const tableOf = async (name) =>
    (await eigenframe("modes", inRepository(`test/cases/${name}.yaml`), "--shapes")).stdout;
  expect(await tableOf("free-free")).toMatch(/^ +3 +0 +0 .*rigid-body mode$/m);
  expect(await tableOf("mechanism")).toMatch(/^ +1 +0 +0 .*mechanism$/m);
});

test.each(["50", "50Hz", "0.05 kHz", "314.1592653589793rad/s", "3000rpm"])(
  "%s is 50 Hz",
  async (frequency) => {
    const { hz } = JSON.parse((await eigenframe("count", PORTAL, "--below", frequency, "--json")).stdout);
    expect(hz).toBeCloseTo(50, 12);
  },
);

test.each([
  [["modes", "absent.yaml"], /absent.yaml: there is no such file/],
  [["modes", PORTAL, "--count", "2.5"], /whole number/],
  [["modes", PORTAL, "--below", "5 furlongs"], /such as 50/],
  [["modes", PORTAL, "--count", "3", "--below", "50"], /Give one/],
  [["modes", PORTAL, "--below", "1e30"], /lower one/],
  [["modes", PORTAL, "--set", "spam=3"], /span/],
  [["modes", PORTAL, "--cuont", "3"], /--count/],
  [["count", PORTAL], /--below/],
])("bad usage %j exits with 2 and a message", async (args, message) => {
  const { status, stdout, stderr } = await eigenframe(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
