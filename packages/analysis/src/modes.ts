import * as dsm from "@eigenframe/dsm";
import { RequestError, type Mode, type ModesResult } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import * as tmm from "@eigenframe/tmm";

export const METHODS = ["dsm", "tmm", "iterate", "fem"] as const;
type Method = (typeof METHODS)[number];

export interface MethodOptions extends Omit<tmm.TransferOptions, "statics">, dsm.MeshOptions {
  /** `dsm` by default. */
  readonly method?: Method;
  /** Adds Lin and Ro's frequency parameter to each row. */
  readonly lambda?: boolean;
}

export interface MethodMode extends Mode {
  /** λ⁴ = mω²L⁴/EI, where L is the length of all the members. */
  readonly lambda?: number;
  /** By `fem`: the exact frequency of the mode of this index, and omega/exactOmega − 1. */
  readonly exactOmega?: number;
  readonly meshError?: number;
}

export interface MethodResult extends ModesResult, Partial<Pick<dsm.IteratedResult, "history">> {
  readonly method: Method;
  readonly modes: readonly MethodMode[];
}

/** A mesh's modes, each beside the exact mode of the same index. */
function meshBesideExact(model: Model, options: MethodOptions): ModesResult {
  const mesh = dsm.meshModes(model, options);
  const { preload, signal, onProgress } = options;
  const exact = dsm.modes(model, { count: mesh.modes.at(-1)?.index ?? 1, preload, signal, onProgress }).modes;
  const rows = mesh.modes.map((mode): MethodMode => {
    const exactOmega = exact.at(mode.index - 1)?.omega;
    return exactOmega === undefined
      ? mode
      : { ...mode, exactOmega, meshError: exactOmega && mode.omega / exactOmega - 1 };
  });
  return { ...mesh, modes: rows };
}

const SOLVERS: Record<
  Method,
  { solve: (model: Model, options: MethodOptions) => ModesResult; own: (keyof MethodOptions)[] }
> = {
  dsm: { solve: dsm.modes, own: [] },
  tmm: {
    solve: (model, options) => tmm.modes(model, { ...options, statics: dsm.statics }),
    own: ["search", "step", "epsilon", "alpha", "beta"],
  },
  iterate: { solve: dsm.iteratedModes, own: [] },
  fem: { solve: meshBesideExact, own: ["divisions", "mass"] },
};

/** λ/√ω */
function parameterScale({ members }: Model): number {
  const ratios = members.map(({ properties: { material, section, addedMass, taper } }) =>
    taper ? NaN : (material.density * section.A + addedMass) / (material.E * section.Iz),
  );
  if (ratios.length === 0 || !ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 1e-12)) {
    throw new RequestError(
      'λ needs members that all have the same mass per length and the same EI. Leave out "lambda".',
    );
  }
  return members.reduce((sum, { properties }) => sum + properties.length, 0) * ratios[0] ** 0.25;
}

/** The natural modes of a model by any method. */
export function modes(model: Model, options: MethodOptions = {}): MethodResult {
  const { method = "dsm" } = options;
  if (!METHODS.includes(method)) throw new RequestError(`"method" must be one of ${METHODS.join(", ")}.`);
  for (const other of METHODS.filter((name) => name !== method)) {
    const stray = SOLVERS[other].own.find((key) => options[key] !== undefined);
    if (stray)
      throw new RequestError(
        `"${stray}" belongs to the method ${other}. Choose that method, or leave it out.`,
      );
  }
  const scale = options.lambda ? parameterScale(model) : undefined;
  const result = { method, ...SOLVERS[method].solve(model, options) };
  return scale === undefined
    ? result
    : { ...result, modes: result.modes.map((mode) => ({ ...mode, lambda: scale * Math.sqrt(mode.omega) })) };
}
