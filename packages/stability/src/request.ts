import { RequestError } from "@eigenframe/modal";
import { checkFrequency, checkWhole } from "@eigenframe/modal/internal";
import { STABILITY_METHODS, type StabilityOptions } from "./result.js";

export const MOST_HARMONICS = 32;

export const STABILITY_OPTIONS = [
  "pulsating",
  "steady",
  "steadyRatio",
  "amplitudes",
  "from",
  "below",
  "harmonics",
  "minWidth",
  "method",
  "divisions",
  "floquet",
  "damping",
] as const;

/** The options with their defaults. */
export function stabilityRequest(options: StabilityOptions) {
  const {
    below,
    from = below / 50,
    amplitudes,
    harmonics,
    minWidth = 1e-3,
    method = "exact",
    steadyRatio,
    damping = 0,
  } = options;
  const demand = (met: boolean, text: string) => {
    if (!met) throw new RequestError(text);
  };
  checkFrequency("below", below);
  checkFrequency("from", from);
  demand(
    from > 0 && from < below,
    '"from" must be above 0 and under "below": tongues gather without end towards 0.',
  );
  demand(
    amplitudes.length > 0 && amplitudes.every((a) => a >= 0 && a < Infinity),
    "Amplitudes must be numbers that are not negative.",
  );
  demand(STABILITY_METHODS.includes(method), `"method" must be one of ${STABILITY_METHODS.join(", ")}.`);
  demand(minWidth >= 1e-7 && minWidth < 1, "The least width must be from 1e-7 to 1.");
  demand(
    options.minWidth === undefined || harmonics === undefined || !!options.floquet,
    'With "harmonics" every root is listed. Leave out the least width.',
  );
  demand(
    options.divisions === undefined || method === "fem",
    '"divisions" belongs to the method fem. Choose that method, or leave it out.',
  );
  demand(
    options.damping === undefined || !!options.floquet,
    'Only the Floquet check takes damping. Ask for it with "floquet".',
  );
  demand(damping >= 0 && damping < 1, "The damping ratio must be from 0 to 1.");
  demand(
    steadyRatio === undefined || (options.steady !== undefined && Number.isFinite(steadyRatio)),
    'A steady ratio must be a number, and needs a "steady" case.',
  );
  if (harmonics !== undefined) checkWhole("harmonics", harmonics, 1, MOST_HARMONICS);
  const divisions = method === "fem" ? (options.divisions ?? 1) : undefined;
  return { ...options, from, minWidth, method, damping, divisions };
}

export type StabilityRequest = ReturnType<typeof stabilityRequest>;
