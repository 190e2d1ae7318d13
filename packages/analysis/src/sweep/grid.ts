import { RequestError } from "@eigenframe/modal";

/** A parameter of the model and its values. With no unit they are in the model's units. */
export interface Axis {
  readonly name: string;
  readonly values: readonly number[];
  readonly unit?: string;
}

const MOST_POINTS = 100_000;

/** The number of points. They are numbered from 1, and the last axis varies fastest. */
export function gridSize(axes: readonly Axis[]): number {
  if (axes.length === 0) throw new RequestError("A sweep needs a parameter to vary. Give at least one.");
  axes.forEach(({ name, values }, i) => {
    if (axes.findIndex((other) => other.name === name) < i)
      throw new RequestError(`"${name}" is swept twice. Keep one.`);
    if (values.length === 0 || !values.every(Number.isFinite))
      throw new RequestError(`"${name}" has no usable values. Give it one or more finite numbers.`);
  });
  const size = axes.reduce((product, { values }) => product * values.length, 1);
  if (size <= MOST_POINTS) return size;
  throw new RequestError(
    `The grid has ${size} points, and at most ${MOST_POINTS} are swept at once. Use fewer values.`,
  );
}

/** A point's position along each axis, from 0. */
export function placeOf(axes: readonly Axis[], point: number): number[] {
  let rest = point - 1;
  const backwards = axes.toReversed().map(({ values }) => {
    const place = rest % values.length;
    rest = (rest - place) / values.length;
    return place;
  });
  return backwards.reverse();
}

export function parametersAt(axes: readonly Axis[], point: number): Record<string, number> {
  return Object.fromEntries(placeOf(axes, point).map((place, i) => [axes[i].name, axes[i].values[place]]));
}
