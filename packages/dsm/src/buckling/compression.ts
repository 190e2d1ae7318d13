import { breaksOf, valueAt } from "@eigenframe/elements/internal";
import { symmetricEigen } from "@eigenframe/linalg";
import { Operator, type FreeMotions, type LoadState } from "@eigenframe/modal/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { crossProducts } from "@eigenframe/roots/internal";

const POSITIONS = Array.from({ length: 33 }, (_, i) => i / 32);

/** By member, whether it is in compression anywhere. */
export function compressedMembers({ axialForces }: LoadState): boolean[] {
  return axialForces.map((force) => {
    const values =
      typeof force === "number"
        ? [force]
        : [...POSITIONS, ...breaksOf([force]).flatMap((at) => [at - 1e-12, at + 1e-12])].map((position) =>
            valueAt(force, position),
          );
    return Math.min(...values) < -1e-11 * Math.max(...values, 0);
  });
}

/** Whether the load takes stiffness from any rigid arm. */
export const softensArms = ({ arms }: LoadState) =>
  [...arms.values()]
    .map((stiffness) => symmetricEigen(stiffness, 3).values)
    .some((values) => values[0] < -1e-11 * values[2]);

/** A mechanism buckles under any load at all, unless the load stiffens it. */
export function assertNoFreeBuckling(operator: Operator, { free, massless }: FreeMotions): void {
  const stiffenings = free.map((motion) => {
    const [force, softening] = [motion.slice(), motion.slice()];
    operator.apply(force, softening, motion, 0);
    return softening.map((value) => -value);
  });
  if (free.length === massless.length) return;
  const { values } = symmetricEigen(crossProducts(free, stiffenings), free.length);
  if (values[massless.length] > 0 && values[0] > -1e-10 * values[free.length - 1]) return;
  throw new NoAnswerError(
    "The structure is a mechanism that buckles under any share of this load. Add supports or members.",
  );
}
