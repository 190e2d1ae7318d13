import fc from "fast-check";
import { expect, test } from "vitest";
import { buckle, modes } from "../../packages/dsm/src/index.js";
import { read } from "../frames.js";
import { build } from "./build.js";
import { CHANGES, disturbed, unchanged, withPreload } from "./changes.js";
import found from "./found.json" with { type: "json" };
import { recipes } from "./recipes.js";

const { EIGENFRAME_RUNS: RUNS, EIGENFRAME_SEED: SEED } = process.env;

/**
 * A test that `check` passes for so many recipes, and for those under its name in found.json, each of which has shown a
 * fault. A refusal is an exception, and so fails it.
 */
export function property(name, runs, check, from = recipes) {
  const examples = (found[name] ?? []).map((recipe) => [recipe]);
  const settings = {
    examples,
    numRuns: Number(RUNS ?? runs) + examples.length,
    // Shrinking a large model takes longer than the whole run.
    endOnFailure: Boolean(RUNS),
    unbiased: true,
    ...(SEED && { seed: Number(SEED) }),
  };
  const holds = fc.property(from, (recipe) => void check(recipe));
  test(name, () => fc.assert(holds, settings), RUNS ? 0 : undefined);
}

/** Runs an analysis. An error is given the model, ready to be saved as a file. */
export function solve(analysis, model, options) {
  try {
    return analysis(read(model), options);
  } catch (error) {
    error.message += `\n${analysis.name} ${JSON.stringify(options)} of\n${JSON.stringify(model)}`;
    throw error;
  }
}

/** Whether a model has no rigid-body mode or mechanism, so that every load has a static solution. */
export const isHeld = (model) => solve(modes, model, { count: 1 }).modes[0]?.omega !== 0;

/** A recipe's model, with the preload that it asks for if it can carry one. */
export function modelOf(recipe) {
  const model = build(recipe);
  if (!recipe.preload || !isHeld(model)) return model;
  const [lowest] = solve(buckle, model, { load: "push", count: 1 }).modes;
  return lowest ? withPreload(model, recipe.preload * lowest.factor) : model;
}

/** A change rounds each number of a model a few times, and reading it does so again. */
const ROUNDING = 8 * Number.EPSILON;
/** The effect of rounding is scaled down from that of this far larger disturbance, so that a solver's noise is no excuse. */
const DISTURBANCE = 1000 * ROUNDING;

const distance = (a, b) => Math.hypot(a.value - b.value, (a.imaginary ?? 0) - (b.imaginary ?? 0));

/** What rounding a model's numbers does to each row of its answer. It is measured when first asked for. */
function roundingOf(rows, model, answerOf) {
  let nearby;
  return (i) => {
    nearby ??= [1, 2, 3, 4].map((trial) => answerOf(disturbed(model, DISTURBANCE, trial)));
    const moves = nearby.map((answer) =>
      answer[i]?.name === rows[i].name ? distance(rows[i], answer[i]) : 0,
    );
    return (Math.max(...moves) * ROUNDING) / DISTURBANCE;
  };
}

/**
 * Expects two answers to differ by no more than their errors and what rounding the model can do. An answer is a list
 * of `{ name, value, imaginary, error }`, with absolute errors, and `answerOf` gives one for any model. If `actual`
 * is that of a `changed` model, whose new nodes are rounded too, it gives that model and its own `answerOf`.
 */
export function expectSame(actual, expected, model, answerOf, label, changed) {
  const context = `${label}, for\n${JSON.stringify(model)}\n`;
  const namesIn = (answer) => answer.map(({ name }) => name);
  expect(namesIn(actual), context).toEqual(namesIn(expected));
  const roundings = [roundingOf(expected, model, answerOf)];
  if (changed) roundings.push(roundingOf(actual, changed.model, changed.answerOf));
  expected.forEach((row, i) => {
    const [difference, errors] = [distance(row, actual[i]), row.error + actual[i].error];
    if (difference <= errors) return;
    const rounding = Math.max(...roundings.map((ofRow) => ofRow(i)));
    expect(difference, `${row.name} is ${row.value} or ${actual[i].value}: ${context}`).toBeLessThanOrEqual(
      errors + rounding,
    );
  });
}

/** Expects the same answer after each change. `answerTo` is given what a change returns. */
export function expectInvariant(model, recipe, answerTo) {
  const answerOf = (other) => answerTo(unchanged(other));
  const expected = answerOf(model);
  for (const [name, change] of Object.entries(CHANGES)) {
    const changed = change(model, recipe);
    const own = { model: changed.model, answerOf: (other) => answerTo({ ...changed, model: other }) };
    expectSame(answerTo(changed), expected, model, answerOf, name, own);
  }
}
