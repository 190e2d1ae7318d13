import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eigenframe, inRepository } from "../../../test/support.js";
import { temporaryFolder } from "./folder.js";

const folder = temporaryFolder();

const PORTAL = inRepository("examples/portal.yaml");
const ANGLE = [
  "sweep",
  "modes",
  inRepository("examples/lin-ro-angle.yaml"),
  "--over",
  "angle=130deg:180deg:6",
];
const portal = (command, ...flags) => eigenframe("sweep", command, PORTAL, ...flags);

test.each([
  ["modes --count 2 --method fem --divisions 2", "meshError"],
  ["modes --count 2 --method tmm", "mac"],
  ["modes --count 2 --damped", "decay"],
  ["count --below 50", "count"],
  ["buckle --load roof", "factor"],
  ["response --load roof --at B.ux --frequencies 1,2", "phase"],
  ["stability --pulsating roof --amplitude 4 --from 5 --below 20", "fromHz"],
])("a sweep runs %s", async (line, column) => {
  const { status, stdout } = await portal(...line.split(" "), "--over", "span=5m,6m");
  expect(status).toBe(0);
  expect(stdout).toContain(column);
  expect(stdout).toMatch(/^ +6 /m);
  expect(stdout).not.toMatch(/NaN|undefined|none/);
});

test("a failed point is reported, the rest go on, and the exit code is 3", async () => {
  const { status, stdout, stderr } = await portal("count", "--below", "50", "--over", "span=0,6", "--csv");
  expect(status).toBe(3);
  expect(stderr).toMatch(/failed at span=0: .*portal.yaml:\d+/);
  expect(stdout).toMatch(/^0,failed,/m);
  expect(stdout).toMatch(/^6,count,\d+,$/m);
});

test("a failed point has a failure in JSON Lines, also when it is read back from a file", async () => {
  const out = join(folder, "failed.jsonl");
  const { stdout } = await portal("count", "--below", "50", "--over", "span=0", "--json", "--out", out);
  expect(JSON.parse(stdout).failure.kind).toBe("bad-input");
  expect((await eigenframe("merge", out, "--json")).stdout).toBe(stdout);
});

test.each([
  ["--over spam=1,2", /no parameter "spam"/],
  ["--over span=1m,2ft", /same unit/],
  ["--over span=1,2 --set span=3", /both set and swept/],
  ["--over span=1,2 --shard 1/2", /Add --out/],
  ["--over span=1,2 --shard 0/2", /k from 1 to n/],
  ["--over span=1,2 --preload snow", /2 of 2 points failed/],
])("%s is bad input", async (line, message) => {
  const { status, stderr } = await portal("modes", ...line.split(" "));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("a sweep that was cut off anywhere resumes, and keeps its whole lines", async () => {
  const out = join(folder, "resumed.jsonl");
  const whole = await eigenframe(...ANGLE, "--count", "2", "--out", out);
  const text = readFileSync(out, "utf8");
  for (const cut of [0, 20, text.length >> 1, text.length - 1, text.length]) {
    writeFileSync(out, text.slice(0, cut));
    expect((await eigenframe(...ANGLE, "--out", out, "--count", "2")).stdout).toBe(whole.stdout);
    const after = readFileSync(out, "utf8");
    expect(after.startsWith(text.slice(0, text.lastIndexOf("\n", cut - 1) + 1))).toBe(true);
    expect(after.split("\n")).toHaveLength(8);
  }
});

test("a file of another sweep, or of anything else, is left as it is", async () => {
  const out = join(folder, "kept.jsonl");
  await eigenframe(...ANGLE, "--count", "1", "--out", out);
  for (const text of [readFileSync(out, "utf8"), "notes", "notes\n"]) {
    writeFileSync(out, text);
    expect((await eigenframe(...ANGLE, "--count", "2", "--out", out)).status).toBe(2);
    expect(readFileSync(out, "utf8")).toBe(text);
  }
});

test("shards merge into the whole sweep, and a missing one is named", async () => {
  const files = [1, 2, 3].map((k) => join(folder, `part-${k}.jsonl`));
  for (const [i, file] of files.entries())
    await eigenframe(...ANGLE, "--count", "4", "--shard", `${i + 1}/3`, "--out", file);
  const whole = await eigenframe(...ANGLE, "--count", "4", "--csv");
  expect((await eigenframe("merge", ...files.toReversed(), "--csv")).stdout).toBe(whole.stdout);
  expect(await eigenframe("merge", files[0], files[2])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("2/3 is missing"),
  });
});
