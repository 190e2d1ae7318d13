import type { AnalysisResult, ModesOptions, Shape } from "@eigenframe/modal";
import {
  accuracyWarnings,
  bucklingFrame,
  certified,
  checkOptions,
  checkShapePoints,
  findFreeMotions,
  Layout,
  modesRequest,
  Monitor,
  Operator,
  preloadOf,
  select,
  straightBarWarnings,
} from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { Structure } from "@eigenframe/model/internal";
import { countedRoots, probeNear, type CountedProblem } from "@eigenframe/roots/internal";
import { statics } from "../statics/statics.js";
import type { System } from "../system.js";
import type { View } from "../view.js";
import { stableSystem } from "../stable-system.js";
import { assertNoFreeBuckling, compressedMembers, softensArms } from "./compression.js";
import { unitShape } from "./unit-shape.js";

export interface BuckleOptions extends Omit<ModesOptions, "from" | "below"> {
  /** The load case that the factors multiply. */
  readonly load: string;
}

export interface BucklingMode {
  readonly index: number;
  readonly factor: number;
  /** Null where a member gives way in every wavelength at once. */
  readonly multiplicity: number | null;
  /** The estimated relative error of `factor`. */
  readonly error: number;
  /** `twist` and `shear` are the loads at which `member` has no such stiffness left. They end the list. */
  readonly kind: "buckling" | "twist" | "shear" | "stretch";
  readonly member?: string;
  /** Scaled so that its largest displacement is 1. */
  readonly shape?: Shape;
}

export interface BuckleResult extends AnalysisResult {
  readonly modes: readonly BucklingMode[];
  /** Just `count` critical factors lie below `factor`. Null if the load compresses nothing. */
  readonly certificate: { readonly factor: number; readonly count: number } | null;
  readonly load: string;
}

/** Its "mass" is indefinite, which rules out Lanczos. Where only rigid parts are compressed, the roots come to an end. */
function asProblem(system: System, endless: boolean): CountedProblem<View> {
  const { typical } = system;
  const limit = Math.min(system.limit, endless ? Infinity : 1e9 * typical);
  return { typical, limit, total: Infinity, large: false, within: system.within.bind(system) };
}

/** The lowest positive factors on a load case at which a structure buckles, certified by the same count as modes. */
export function buckle(model: Model, options: BuckleOptions): BuckleResult {
  checkOptions(options, ["load", "count", "shapes", "stations", "clusterTolerance"], ["load"]);
  const monitor = new Monitor(options);
  const request = modesRequest({ ...options, count: options.count ?? 3 });
  monitor.total = request.count;
  if (request.shapes) checkShapePoints(request.count, model.members.length, request.stations);
  const structure = new Structure(model);
  const preload = preloadOf(structure, options, statics);
  const load = statics(structure, options.load);
  const warnings =
    preload.name === options.load
      ? [`"${options.load}" also acts as the preload, so the factors are of the load added to that.`]
      : [];
  const result = (modes: BucklingMode[], certificate: BuckleResult["certificate"]) => ({
    modes,
    certificate,
    load: options.load,
    ...monitor.finish(model, preload.name, warnings),
  });
  const frame = bucklingFrame(structure, load, preload.state);
  const operator = new Operator(new Layout(frame));
  const zero = findFreeMotions(operator);
  const system = stableSystem({ operator, zero }, monitor.tick);
  const compressed = compressedMembers(load);
  if (!compressed.includes(true) && !softensArms(load)) return result([], null);
  assertNoFreeBuckling(operator, zero);
  const bends = model.members.some(
    (member, i) =>
      compressed[i] &&
      structure.kindOf(member).energies.some((energy) => energy.geometric?.length && !energy.straight),
  );
  const problem = asProblem(system, bends);

  function* ascending() {
    for (const { view, roots } of countedRoots(problem, { at: 0, count: 0 }, request.count + 1)) {
      monitor.done += roots.length;
      for (const { value, error, vector } of roots) {
        const shape = request.shapes && {
          shape: unitShape(view.operator.layout, vector, value, request.stations),
        };
        yield { factor: value, error, kind: "buckling" as const, ...shape };
      }
    }
  }

  const selection = select(ascending(), ({ factor }) => factor, 0, request);
  const { last = 0, next = problem.limit } = selection;
  const gap = next - last;
  // At the end of the list, count as near the limit as the search went.
  const back = selection.next === undefined ? Math.min(gap / 2, 1e-6 * next) : gap / 2;
  const proof = certified(probeNear(problem, next - back, back / 2, back / 8), selection);
  const modes: BucklingMode[] = selection.rows;
  warnings.push(
    ...accuracyWarnings(modes),
    ...straightBarWarnings(frame, load, modes.at(0)?.factor ?? proof.at),
  );
  if (modes.length < request.count) {
    const { limit } = frame;
    if (limit?.lambda === problem.limit) {
      modes.push({
        index: modes.length + 1,
        factor: limit.lambda,
        multiplicity: null,
        error: 1e-13,
        kind: limit.kind,
        member: limit.member,
      });
      warnings.push(
        `At the factor ${limit.lambda.toPrecision(7)}, member "${limit.member}" has no stiffness left in ${limit.kind}, and gives way in every wavelength at once. No higher factor has a meaning.`,
      );
    } else warnings.push(`There is no other critical factor below ${proof.at.toPrecision(2)}.`);
  }
  return result(modes, { factor: proof.at, count: proof.count });
}
