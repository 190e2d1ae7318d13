import type { AnalysisOptions } from "@eigenframe/modal";
import { checkFrequency, checkOptions, checkWhole, demand } from "@eigenframe/modal/internal";

export const MOST_HARMONICS = 32;

export type StabilityMethod = "exact" | "galerkin" | "fem";
export const STABILITY_METHODS = ["exact", "galerkin", "fem"] as const satisfies StabilityMethod[];

/** The load is steady + amplitude·cos θt·pulsating. Frequencies are those of excitation, θ, in rad/s. */
export interface StabilityOptions extends AnalysisOptions {
  /** The names of load cases. */
  readonly pulsating: string;
  readonly steady?: string;
  /** Makes the steady load this times the amplitude: 0.5 gives P(1 + 2 cos θt) at the amplitude 2P. */
  readonly steadyRatio?: number;
  readonly amplitudes: readonly number[];
  /** A fiftieth of `below` by default. */
  readonly from?: number;
  readonly below: number;
  /** Terms in each family. Given, every root is listed. Otherwise they are added until the wide tongues settle. */
  readonly harmonics?: number;
  /** The least relative width of a tongue that is kept when `harmonics` is not given: 1e-3 by default. */
  readonly minWidth?: number;
  /** `exact` by default; `galerkin` is Leung's. */
  readonly method?: StabilityMethod;
  /** For `fem`: elements in each member, 1 by default. */
  readonly divisions?: number;
  /** Adds growth rates and combination resonances. */
  readonly floquet?: boolean;
  /** For `floquet`: the damping ratio of every mode. */
  readonly dampingRatio?: number;
}

const REQUIRED = ["pulsating", "amplitudes", "below"] as const;
const OPTIONAL = [
  "steady",
  "steadyRatio",
  "from",
  "harmonics",
  "minWidth",
  "method",
  "divisions",
  "floquet",
  "dampingRatio",
] as const;

/** Refuses an option that would have no effect. */
function checkCompanions({
  steady,
  steadyRatio,
  harmonics,
  minWidth,
  method,
  divisions,
  floquet = false,
  dampingRatio,
}: StabilityOptions): void {
  demand(
    steadyRatio === undefined || steady !== undefined,
    '"steadyRatio" scales the steady load. Name its case with "steady".',
  );
  demand(
    minWidth === undefined || harmonics === undefined || floquet,
    'With "harmonics" every root is listed. Leave out "minWidth".',
  );
  demand(
    divisions === undefined || method === "fem",
    '"divisions" belongs to the method fem. Choose that method, or leave it out.',
  );
  demand(
    dampingRatio === undefined || floquet,
    'Only the Floquet check takes "dampingRatio". Ask for it with "floquet".',
  );
}

function checkValues(request: StabilityRequest): void {
  const {
    amplitudes,
    steadyRatio = 0,
    from,
    below,
    harmonics,
    minWidth,
    method,
    divisions,
    dampingRatio,
  } = request;
  checkFrequency("below", below);
  checkFrequency("from", from);
  demand(
    from > 0 && from < below,
    '"from" must be above 0 and under "below": tongues gather without end towards 0.',
  );
  demand(
    Array.isArray(amplitudes) &&
      amplitudes.length > 0 &&
      amplitudes.every((a) => Number.isFinite(a) && a >= 0),
    '"amplitudes" must be a list of one or more numbers that are not negative.',
  );
  demand(Number.isFinite(steadyRatio), '"steadyRatio" must be a finite number.');
  demand(STABILITY_METHODS.includes(method), `"method" must be one of ${STABILITY_METHODS.join(", ")}.`);
  demand(minWidth >= 1e-7 && minWidth < 1, '"minWidth" must be from 1e-7 to 1.');
  demand(dampingRatio >= 0 && dampingRatio < 1, '"dampingRatio" must be a ratio from 0 to 1.');
  if (harmonics !== undefined) checkWhole("harmonics", harmonics, 1, MOST_HARMONICS);
  if (divisions !== undefined) checkWhole("divisions", divisions, 1, 10_000);
}

function withDefaults(options: StabilityOptions) {
  const { from = options.below / 50, minWidth = 1e-3, method = "exact", dampingRatio = 0 } = options;
  const divisions = method === "fem" ? (options.divisions ?? 1) : undefined;
  return { ...options, from, minWidth, method, dampingRatio, divisions };
}

export type StabilityRequest = ReturnType<typeof withDefaults>;

/** The options, checked and with their defaults. */
export function stabilityRequest(options: StabilityOptions): StabilityRequest {
  checkOptions(options, [...REQUIRED, ...OPTIONAL], REQUIRED);
  const request = withDefaults(options);
  checkValues(request);
  checkCompanions(options);
  return request;
}
