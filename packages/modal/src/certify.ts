import { NoAnswerError } from "@eigenframe/roots";
import type { Probe } from "@eigenframe/roots/internal";
import type { Selection } from "./select.js";

/** A count that agrees with the roots found. */
export function certified(probe: Probe | undefined, { count }: Selection<unknown>): Probe {
  if (probe?.count === count) return probe;
  throw new NoAnswerError(
    probe
      ? `The answer could not be certified: ${count} roots were found where ${probe.count} were counted.`
      : "The answer could not be certified: the next root is too near the last for a reliable count. Ask for one more.",
  );
}

/** Refuses an answer that rounding has spoilt, and warns of one that falls short of ten digits. */
export function accuracyWarnings(rows: readonly { index: number; error: number }[]): string[] {
  const worst = rows.reduce((a, b) => (b.error <= a.error ? a : b), { index: 0, error: 0 });
  if (worst.error <= 1e-10) return [];
  const text =
    `Rounding leaves mode ${worst.index} unsure by ${worst.error.toExponential(0)}, since the model's stiffnesses ` +
    "lie too far apart. Model very short or very stiff members as rigid bodies.";
  if (worst.error <= 1e-7) return [text];
  throw new NoAnswerError(text);
}
