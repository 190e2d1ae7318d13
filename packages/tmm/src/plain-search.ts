import { RequestError } from "@eigenframe/modal";
import type { ModesRequest, Spectrum } from "@eigenframe/modal/internal";
import { bisectionRoots, resaRoots } from "@eigenframe/roots";
import type { TransferProblem } from "./problem.js";

export const PLAIN_SEARCHES = {
  bisection: {
    find: bisectionRoots,
    misses: "misses every frequency of even multiplicity and any two within one step",
  },
  resa: { find: resaRoots, misses: "misses frequencies that lie within a step or two of another" },
};
const STEPS_PER_OCTAVE = 200;
const MOST_STEPS = 1e6;

/** A search that cannot count, for comparison. Each frequency that it finds is one row. */
export function plainSpectrum(
  problem: TransferProblem,
  request: ModesRequest,
  name: keyof typeof PLAIN_SEARCHES,
  { step, epsilon }: { step?: number; epsilon?: number },
): Spectrum {
  const { find, misses } = PLAIN_SEARCHES[name];
  const floor = problem.floor().omega;
  // The count serves only to end the search, where every mode asked for lies below.
  const ceiling = Math.min(problem.total, request.from > floor ? Infinity : 4 * request.count + 20);
  function* batches() {
    let previous = 0;
    for (let from = Math.max(floor, request.from); from < request.below; from *= 2) {
      const width = step ?? from / STEPS_PER_OCTAVE;
      const steps = Math.ceil(from / width) + 2;
      if (steps > MOST_STEPS)
        throw new RequestError(`That step needs more than ${MOST_STEPS} points. Give a larger one.`);
      // Octaves overlap by two steps, since a minimum needs a sample on either side.
      const range = { from, to: from + steps * width, steps, epsilon };
      for (const omega of find(problem.equation.determinant, range)) {
        if (omega - previous <= Math.max(4 * (epsilon ?? 0), 1e-8 * omega)) continue;
        previous = omega;
        yield problem.shapes.at(omega, 1);
      }
      if (problem.edgeAt(2 * from).count >= ceiling) return;
    }
  }
  return {
    start: { at: 0, count: problem.zeros },
    expected: request.count < Infinity ? request.count : 0,
    typical: problem.typical ** 2,
    batches: batches(),
    warnings: [
      `The ${name} search ${misses}, and cannot tell multiplicities. Rows are numbered as found, and nothing is certified.`,
    ],
  };
}
