// Sub-elements with few bubbles, for a uniform length that is far shorter than a wave. They are several times quicker to
// build and to evaluate, and have the same matrices. The forces inside them have fewer digits.
import type { Pencil } from "../pencil.js";
import { SubElement } from "./sub-element.js";

/** The numbers of bubbles that are tried for each field, in stretch or twist and in bending. They affect only speed. */
const BUBBLES = { rod: [4, 6, 9], beam: [6, 9] };
/**
 * In a uniform length of under half a wave, the first bubble left out is a hundred times smaller than the last two kept.
 * Energies err by its square, so this keeps them to 1e-13. It affects accuracy.
 */
const TRUNCATION = 3e-5;
/** A λ must stay below this share of the first pole. It affects correctness. */
const BELOW_POLE = 0.5;
/** A λ that passes is first tried this many times higher, which spares the tests of those that follow. */
const AHEAD = 4;

/** One of them, with the highest |λ| at which it has served and the lowest at which it has not. */
interface Tried {
  readonly subElement: SubElement;
  serves: number;
  fails: number;
}

const known = new WeakMap<Pencil, Tried[]>();

function serves(tried: Tried, lambda: number): boolean {
  const { subElement } = tried;
  const softness = Math.max(subElement.theta[subElement.theta.length - 1], -subElement.theta[0]);
  for (const trial of [AHEAD * lambda, lambda]) {
    if (lambda <= tried.serves || trial >= tried.fails) continue;
    if (trial * softness < BELOW_POLE && subElement.truncation(trial) < TRUNCATION) tried.serves = trial;
    else tried.fails = trial;
  }
  return lambda <= tried.serves;
}

/** One that is the whole of a pencil up to a |λ|, if there is any. `kinds` limits the numbers of bubbles that are tried. */
export function lean(pencil: Pencil, lambda: number, kinds = Infinity): SubElement | undefined {
  let all = known.get(pencil);
  if (!all) {
    const { external, curvature, straight } = pencil;
    if (external.length > 0 || curvature || straight || pencil.hasExtra || !pencil.isUniform)
      return undefined;
    known.set(pencil, (all = []));
  }
  const bubbles = pencil.freedoms.length === 1 ? BUBBLES.rod : BUBBLES.beam;
  for (let k = 0; k < Math.min(kinds, bubbles.length); k++) {
    all[k] ??= { subElement: new SubElement(pencil, bubbles[k]), serves: 0, fails: Infinity };
    if (serves(all[k], Math.abs(lambda))) return all[k].subElement;
  }
  return undefined;
}
