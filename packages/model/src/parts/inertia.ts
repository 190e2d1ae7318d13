import { symmetricEigen } from "@eigenframe/linalg";
import { Fault } from "../errors.js";
import type { Tensor } from "../model.js";
import type { Typed } from "../schema/format.js";
import type { Measure, Value, Values } from "../values/values.js";
import { triple } from "../vector.js";

const MOMENT: Measure = { unit: "kg*m^2", range: "non-negative" };
const PRODUCT: Measure = { unit: "kg*m^2" };

/** Relative to the largest entry: room for rounding, and no more. */
const MARGIN = 1e-12;

/** A principal moment below this share of the largest has been left out on purpose. */
const NEGLECTED = 1e-3;
/** A flat body is just at the limit, and its moments may be typed with two digits. */
const ROUNDING = 0.05;

const tensor = (entry: (i: number, j: number) => number): Tensor => triple((i) => triple((j) => entry(i, j)));

const isValue = (item: unknown): item is Value => !Array.isArray(item);
const isRow = (item: unknown): item is Value[] => Array.isArray(item) && item.length === 3;

/** One number about every axis, one for each axis, or the whole matrix. */
export function readInertia(typed: Typed<"mass">["inertia"] = 0, values: Values): Tensor {
  const items = isValue(typed) ? [typed, typed, typed] : typed;
  if (items.length === 3 && items.every(isValue)) {
    return tensor((i, j) => (i === j ? values.read(items[i], MOMENT, ["inertia", i]) : 0));
  }
  if (items.length === 3 && items.every(isRow)) {
    return checked(tensor((i, j) => values.read(items[i][j], i === j ? MOMENT : PRODUCT, ["inertia", i, j])));
  }
  throw new Fault("inertia has the wrong size. Give one number, three, or three rows of three.", ["inertia"]);
}

function checked(given: Tensor): Tensor {
  const scale = Math.max(...given.flat().map(Math.abs)) || 1;
  if (given.some((row, i) => row.some((entry, j) => Math.abs(entry - given[j][i]) > MARGIN * scale))) {
    throw new Fault("inertia is not symmetric. Make each row equal its column.", ["inertia"]);
  }
  if (!isPositiveDefinite(tensor((i, j) => given[i][j] / scale + (i === j ? MARGIN : 0)))) {
    throw new Fault("inertia is negative about some axis. Check the products of inertia.", ["inertia"]);
  }
  return tensor((i, j) => (given[i][j] + given[j][i]) / 2);
}

/** The principal moments, if the largest exceeds the sum of the others, which it does in no real body. */
export function impossibleMoments(inertia: Tensor): number[] | undefined {
  const [least, middle, most] = symmetricEigen(Float64Array.from(inertia.flat()), 3).values;
  const isImpossible = least > NEGLECTED * most && most > (1 + ROUNDING) * (least + middle);
  return isImpossible ? [least, middle, most] : undefined;
}

/** The pivots of LDLᵀ are all positive. */
function isPositiveDefinite([[a, b, c], [, d, e], [, , f]]: Tensor): boolean {
  const second = d - (b * b) / a;
  return a > 0 && second > 0 && f - (c * c) / a - (e - (b * c) / a) ** 2 / second > 0;
}
