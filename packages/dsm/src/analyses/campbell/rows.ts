// Roots as the rows of a result.
import { toHertz } from "@eigenframe/modal/internal";
import { abs, minus, partsOf } from "../../complex/numbers.js";
import { whirlShape } from "../../whirl/shape.js";
import type { Found, Root } from "../../whirl/whirl-solver.js";
import type { Whirling } from "../../whirl/whirling.js";
import type { WhirlCertificate, WhirlMode, WhirlRoot } from "./result.js";

/** An error above this is warned of. */
const NOTABLE_ERROR = 1e-7;

/** 0 if its error could hide it. */
export const decayOf = ({ s, error }: Root): number => (Math.abs(s[0]) <= error ? 0 : -s[0]);

export const isStable = ({ modes, real }: Found): boolean =>
  [...modes, ...real].every((root) => decayOf(root) >= 0);

/** With a shape, if it is to have some `stations`. */
export function rowOf({ solver, dynamics }: Whirling, root: Root, stations?: number): WhirlRoot {
  const [{ reduction, exact }, { s, right }, decay] = [solver, root, decayOf(root)];
  const shape = stations && whirlShape(exact.model, reduction.basis.expand(partsOf(right)), stations);
  return {
    decay,
    dampingRatio: decay / abs(s),
    logDecrement: (2 * Math.PI * decay) / s[1],
    whirl: reduction.whirlOf(right, dynamics.problem.scales.mass),
    error: (root.error + Math.abs(decay + s[0])) / abs(s),
    ...(shape && { shape }),
  };
}

/** One of the modes that were found. Those within their errors of it, or within a relative `tolerance`, are its copies. */
export function modeOf(
  whirling: Whirling,
  { modes }: Found,
  root: Root,
  stations?: number,
  tolerance = 1e-9,
): WhirlMode {
  const row = rowOf(whirling, root, stations);
  const copies = modes.filter(
    ({ s, error }) => abs(minus(s, root.s)) <= error + root.error + tolerance * abs(s),
  );
  const [index, omega] = [modes.indexOf(root) + 1, root.s[1]];
  return { index, omega, hz: toHertz(omega), ...row, stable: row.decay >= 0, multiplicity: copies.length };
}

export const certificateOf = ({ region, reduced, modes }: Found): WhirlCertificate => ({
  omega: region.top,
  ...(!reduced.isHermitian && { decay: region.decay }),
  count: modes.length,
});

export function accuracyWarnings(rows: readonly { readonly error: number }[]): string[] {
  const error = rows.reduce((most, row) => Math.max(most, row.error), 0);
  return error > NOTABLE_ERROR
    ? [
        `Rounding leaves relative errors of up to ${error.toExponential(0)}. The frequencies are far apart, or two roots nearly meet.`,
      ]
    : [];
}
