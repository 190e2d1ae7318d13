// Where the builder joins very many or very short sub-elements, their terms N/L round far more than the member's matrix
// shows. The operator's own bound on rounding cannot see inside the member. The constants affect the error bound.
import { Profiles } from "@eigenframe/elements/internal";
import type { Assembly, Operator } from "@eigenframe/modal/internal";

/**
 * A member that varies loses its stiffness at one place first. At the share δ below that λ, its sub-elements there are
 * about δ times as long as it is, and a root moves by up to `rounding`/δ of itself. Up to 2e-15/δ has been measured.
 */
const NEAR_LIMIT = { rounding: 5e-15, within: 0.01 };
/** A taut arc has about n = L·√(N/EI) equal sub-elements, and moves a root by up to this times n². */
const OF_TAUT_ARC = 2 * Number.EPSILON;

const known = new WeakMap<Assembly, number>();

function ofTautArcs(assembly: Assembly): number {
  let most = known.get(assembly);
  if (most !== undefined) return most;
  most = assembly.structure.model.members.reduce((worst, { properties }, index) => {
    const { material, section, length, curvature } = properties;
    if (!curvature) return worst;
    const rigidity = material.E * Math.min(section.Iz, section.Iy || Infinity);
    return Math.max(
      worst,
      (OF_TAUT_ARC * Profiles.valueAt(assembly.axialForce(index), 0.5) * length ** 2) / rigidity,
    );
  }, 0);
  known.set(assembly, most);
  return most;
}

/** How much that rounding may change xᵀD(λ)x. */
export function builderError(operator: Operator, x: Float64Array, lambda: number): number {
  const { assembly } = operator.subdivision;
  const below = assembly.limit?.isLocal ? 1 - lambda / assembly.limit.lambda : 1;
  const share = ofTautArcs(assembly) + (below < NEAR_LIMIT.within ? NEAR_LIMIT.rounding / below : 0);
  return share && share * Math.abs(lambda * operator.measure(x, lambda).mass);
}
