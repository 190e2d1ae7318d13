// A block's quadratic forms, and their rounding.
import { accumulate, addProduct, at, copy, get, getIndex, increase, sumLanes } from "../vector";
import { takeOutTranslation } from "./forces";
import {
  DIRECTIONS,
  ENDS,
  field,
  FIRST_ROW,
  RIGID_MOTIONS,
  FIRST_STRAIN,
  KIND,
  SIZES,
  STRAIN_START,
  STRAIN_UNKNOWN,
  STRAINS,
  TRANSLATION_START,
  UNCERTAINTY,
  VALUE_START,
  VALUES,
} from "./header";

// The entries of `totals`.
const ENERGY = 0;
const MASS = 1;
/** The sizes of the terms that round to first order, and to second. */
const FIRST_ORDER = 2;
const SECOND_ORDER = 3;
/** Each block's uncertainty times its strain energy, and times its mass. */
const UNCERTAIN_ENERGY = 4;
const UNCERTAIN_MASS = 5;
/** One number for each rigid motion. */
const MOMENTA = 6;

/** Adds one block to `totals`. `work` has room for three numbers a row. */
export function measureBlock(sum: usize, block: i32, x: usize, unit: f64, work: usize, totals: usize): void {
  const kind = getIndex(field(sum, KIND), block);
  const first = getIndex(field(sum, FIRST_ROW), block);
  const size = getIndex(field(sum, FIRST_ROW), block + 1) - first;
  const ends = at(field(sum, ENDS), first);
  const sizes = at(field(sum, SIZES), first);
  const values = at(field(sum, VALUES), getIndex(field(sum, VALUE_START), kind));
  const units = getIndex(field(sum, TRANSLATION_START), kind);
  const whole = units >= 0 ? work : ends;
  const forces = at(work, size);
  const inertias = at(forces, size);
  if (units >= 0) {
    copy(whole, ends, size);
    takeOutTranslation(sum, first, size, units, forces, inertias);
  }
  const width = at(0, size);
  const square = width * size;
  let energy = 0.0;
  let mass = 0.0;
  let magnitude = 0.0;
  let direction = at(field(sum, DIRECTIONS), RIGID_MOTIONS * first);
  for (let i: usize = 0, row = values; i < width; i += 8, row += width, direction += 8 * RIGID_MOTIONS) {
    // Row i of R, of M and of the momenta.
    let force = f64x2.splat(0);
    let inertia = force;
    let momentum = force;
    let forceSizes = force;
    let j: usize = 0;
    do {
      const pair = v128.load(ends + j);
      force = addProduct(force, v128.load(row + j), pair);
      forceSizes = f64x2.add(forceSizes, f64x2.abs(f64x2.mul(v128.load(row + j), pair)));
      inertia = addProduct(inertia, v128.load(row + square + j), pair);
      momentum = addProduct(momentum, v128.load(row + 2 * square + j), v128.load(whole + j));
    } while ((j += 16) < width);
    energy += load<f64>(whole + i) * ((units >= 0 ? load<f64>(forces + i) : 0) + sumLanes(force));
    mass += load<f64>(whole + i) * ((units >= 0 ? load<f64>(inertias + i) : 0) + sumLanes(inertia));
    magnitude += sumLanes(forceSizes) * load<f64>(sizes + i);
    momentum = f64x2.splat(sumLanes(momentum));
    accumulate(at(totals, MOMENTA), momentum, v128.load(direction));
    accumulate(at(totals, MOMENTA + 2), momentum, v128.load(direction, 16));
    accumulate(at(totals, MOMENTA + 4), momentum, v128.load(direction, 32));
  }
  const uncertainty = get(field(sum, UNCERTAINTY), block);
  let row = at(field(sum, STRAINS), getIndex(field(sum, STRAIN_START), kind));
  const last = getIndex(field(sum, FIRST_STRAIN), block + 1);
  for (let s = getIndex(field(sum, FIRST_STRAIN), block); s < last; s++, row += width) {
    let products = f64x2.splat(0);
    let productSizes = products;
    let j: usize = 0;
    do {
      const weights = v128.load(row + j);
      products = addProduct(products, weights, v128.load(ends + j));
      productSizes = addProduct(productSizes, f64x2.abs(weights), v128.load(sizes + j));
    } while ((j += 16) < width);
    const formed = sumLanes(products);
    const terms = sumLanes(productSizes);
    const k = unit == 0 ? -1 : getIndex(field(sum, STRAIN_UNKNOWN), s);
    const strain = k < 0 ? formed : unit * get(x, k);
    energy += strain * (2 * formed - strain);
    magnitude += abs(strain) * terms;
    if (k < 0) increase(at(totals, SECOND_ORDER), terms * terms);
    increase(at(totals, UNCERTAIN_ENERGY), uncertainty * strain * strain);
  }
  increase(at(totals, ENERGY), energy);
  increase(at(totals, MASS), mass);
  increase(at(totals, FIRST_ORDER), magnitude);
  increase(at(totals, UNCERTAIN_MASS), uncertainty * abs(mass));
}
