import type { Energy } from "@eigenframe/elements";
import { integralOf } from "@eigenframe/elements/internal";
import type { Member } from "@eigenframe/model";

/** The end forces that do the work of one volt, on the freedoms of the channel that takes them, or nothing on another. */
export function forcesPerVolt(
  { element, properties }: Member,
  { freedoms }: Pick<Energy, "freedoms">,
): number[] {
  const work = Object.entries(element.voltageWork?.(properties) ?? {});
  const own = work.filter(([quantity]) => freedoms.some((freedom) => quantity.startsWith(freedom)));
  return integralOf(Object.fromEntries(own), freedoms);
}
