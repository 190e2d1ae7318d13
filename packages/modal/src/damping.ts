import type { Model } from "@eigenframe/model";

/** The kinds of damping and control that a model has. */
export function dampingOf({ members, springs }: Model): string[] {
  const elastic = [...members.map(({ properties }) => properties.material), ...springs];
  return [
    elastic.some(({ lossFactor }) => lossFactor > 0) && "loss factors",
    springs.some(({ damping }) => damping.some((c) => c !== 0)) && "dashpots",
    members.some(({ element, properties }) => element.feedback?.(properties)) && "feedback",
  ].filter((kind) => kind !== false);
}
