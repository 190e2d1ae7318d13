// The builder's matrices come from sums over many polynomials and from many joins, and so round more than a closed form
// does. The operator's own bound cannot see inside a member. The constants come from the same models cut, turned and
// disturbed, and affect the error bound.
import { Profiles } from "@eigenframe/elements/internal";
import type { Assembly, Operator } from "@eigenframe/modal/internal";

/** The roundings in each term, if a channel is built, and if it also couples bending with stretch or twist. */
const ROUNDINGS = { built: 16, coupled: 256 };
/** A taut arc has about n = L·√(N/EI) equal sub-elements, and moves a root by up to this times n². */
const OF_TAUT_ARC = 2 * Number.EPSILON;
/**
 * A member that varies loses its stiffness at one place first. At the share δ below that λ, its sub-elements there are
 * about δ times as long as it is, and a root moves by up to `rounding`/δ of itself.
 */
const NEAR_LIMIT = { rounding: 5e-15, within: 0.01 };
/** A channel with more freedoms at an end than this is coupled. */
const IN_ONE_PLANE = 2;

const known = new WeakMap<Assembly, { roundings: number; ofArcs: number }>();

function sourcesIn(assembly: Assembly) {
  const built = assembly.channels.filter(({ isBuilt }) => isBuilt).map(({ channel }) => channel.pencil);
  const isCoupled = built.some(({ freedoms, curvature }) => curvature || freedoms.length > IN_ONE_PLANE);
  const ofArcs = assembly.structure.model.members.reduce((most, { properties }, index) => {
    const { material, section, length, curvature } = properties;
    if (!curvature) return most;
    const rigidity = material.E * Math.min(section.Iz, section.Iy || Infinity);
    const tension = Profiles.valueAt(assembly.axialForce(index), 0.5);
    return Math.max(most, (OF_TAUT_ARC * tension * length ** 2) / rigidity);
  }, 0);
  return { roundings: isCoupled ? ROUNDINGS.coupled : built.length > 0 ? ROUNDINGS.built : 0, ofArcs };
}

/** How much the rounding near a member's limit may change xᵀD(λ)x. It can be enough to spoil a count. */
export function limitError(operator: Operator, x: Float64Array, lambda: number): number {
  const { limit } = operator.subdivision.assembly;
  const below = limit?.isLocal ? 1 - lambda / limit.lambda : 1;
  if (below >= NEAR_LIMIT.within) return 0;
  return (NEAR_LIMIT.rounding / below) * Math.abs(lambda * operator.measure(x, lambda).mass);
}

/** How much all the builder's rounding may change it. */
export function builderError(operator: Operator, x: Float64Array, lambda: number): number {
  const { assembly } = operator.subdivision;
  const sources = known.get(assembly) ?? sourcesIn(assembly);
  known.set(assembly, sources);
  if (sources.roundings === 0) return 0;
  const { ofTerms, mass } = operator.measure(x, lambda);
  return (
    sources.roundings * ofTerms + sources.ofArcs * Math.abs(lambda * mass) + limitError(operator, x, lambda)
  );
}
