import { fileURLToPath } from "node:url";
import { expect, vi } from "vitest";
import { run } from "../packages/cli/src/program.js";

export const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Runs the command line in this process. */
export async function eigenframe(...args) {
  const output = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text) => Boolean((output.stdout += text))),
    vi.spyOn(process.stderr, "write").mockImplementation((text) => Boolean((output.stderr += text))),
    vi.spyOn(console, "error").mockImplementation((text) => (output.stderr += `${text}\n`)),
  ];
  try {
    const status = await run(args);
    return { status, ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Each value is within `tolerance` of the expected one, relative to it or to `floor` if that is larger. */
export function expectClose(actual, expected, tolerance, floor = 0) {
  expect(actual.length).toBe(expected.length);
  Array.from(expected).forEach((value, i) => {
    const allowed = tolerance * Math.max(Math.abs(value), floor);
    expect(Math.abs(actual[i] - value), `entry ${i}: ${actual[i]} against ${value}`).toBeLessThanOrEqual(
      allowed,
    );
  });
}

/** The root of f between two points where its signs differ. */
export function bisect(f, low, high) {
  for (let step = 0; step < 200; step++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0 === f(low) > 0) low = middle;
    else high = middle;
  }
  return low;
}

/** βL of a cantilever's mode n, from 1: cos βL · cosh βL = −1. */
export const cantileverRoot = (n) =>
  bisect((x) => Math.cos(x) + 1 / Math.cosh(x), (n - 1) * Math.PI, n * Math.PI);

/** Composite Simpson's rule on evenly spaced values. */
export const simpson = (values, length) =>
  (values.reduce((sum, v, i) => sum + v * (i === 0 || i === values.length - 1 ? 1 : i % 2 ? 4 : 2), 0) *
    length) /
  (3 * (values.length - 1));
