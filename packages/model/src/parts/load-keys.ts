import { Fault } from "../errors.js";
import type { Typed } from "../schema/format.js";
import { listed } from "../words.js";

export type TypedLoad = Typed<"load">;

/** A load has its target, at least one of that target's components, and nothing but these and `extras`. */
export function checkKeys(
  typed: TypedLoad,
  target: string,
  components: readonly string[],
  extras: readonly string[] = [],
): void {
  const others = Object.keys(typed).filter((key) => key !== target && !extras.includes(key));
  const stray = others.find((key) => !components.includes(key));
  if (stray) {
    const own = listed([target, ...extras, ...components], "and");
    throw new Fault(`${stray} does not belong in a load with ${own}. Give it a load of its own.`, [stray]);
  }
  if (others.length === 0 && components.length > 0) {
    throw new Fault(`The load has no size. Add ${listed(components)}.`);
  }
}
