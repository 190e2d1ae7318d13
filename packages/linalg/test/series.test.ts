import { expect, test } from "vitest";
import { determinant, Series } from "../src/index.js";
import { expectClose } from "./support.js";

const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

test("x·eˣ has the derivatives (x + k)·eˣ", () => {
  const x = Series.variable(0.5, 3);
  const f = x.times(x.exp());
  expectClose(
    [f.value, f.derivative(1), f.derivative(2), f.derivative(3)],
    [0.5, 1.5, 2.5, 3.5].map((factor) => factor * Math.exp(0.5)),
    1e-14,
  );
});

test("a determinant that overflows still has a signed logarithm", () => {
  const x = Series.variable(-1e200, 0);
  expect(determinant(square(3, (i, j) => (i === j ? x : 0))).signedLog(0)).toBeCloseTo(-600, 10);
});

test("the square root of a negative number is NaN", () => {
  expect(Series.variable(-4, 1).sqrt().value).toBeNaN();
});

test("what a series does not hold cannot be read or combined", () => {
  const x = Series.variable(1, 1);
  expect(() => x.derivative(2)).toThrow(/derivatives 0 to 1, not 2/);
  expect(() => Series.complexVariable(1, 1, 1).value).toThrow(/complex point/);
  expect(() => x.plus(Series.variable(1, 2))).toThrow(/different variables/);
  expect(() => x.times("2")).toThrow(/number or a series/);
  expect(() => Series.variable(1)).toThrow(/whole number/);
});

test("a determinant needs a square matrix with a series in it", () => {
  const x = Series.variable(1, 1);
  expect(() => determinant([[x, 1], [1]])).toThrow(/row 2 needs 2 entries/);
  expect(() => determinant([[1]])).toThrow(/no series/);
  expect(() => determinant([[x]], NaN)).toThrow(/reach/);
});

test.each([2, 9])("a determinant of order %i is 0 for zeros, and NaN for NaNs", (n) => {
  const x = Series.variable(1, 1);
  expect(determinant(square(n, () => x.times(0))).derivative(1)).toBe(0);
  expect(determinant(square(n, () => x.times(NaN))).value).toBeNaN();
});
