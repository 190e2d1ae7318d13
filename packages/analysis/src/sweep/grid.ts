import { RequestError } from "@eigenframe/modal";

/** A parameter of the model and its values. With no unit they are in the model's units. */
export interface Axis {
  readonly name: string;
  readonly values: readonly number[];
  readonly unit?: string;
}

const MOST_POINTS = 100_000;

function checkAxis(axis: Axis): void {
  if (typeof axis?.name !== "string")
    throw new RequestError('Each of the "axes" needs a "name": that of a parameter of the model.');
  const { name, values } = axis;
  const stray = Object.keys(axis).find((key) => !["name", "values", "unit"].includes(key));
  if (stray)
    throw new RequestError(`The axis "${name}" has no key "${stray}". Its keys are: name, values, unit.`);
  if (!Array.isArray(values) || values.length === 0 || !values.every(Number.isFinite))
    throw new RequestError(`"${name}" has no usable values. Give it a list of one or more finite numbers.`);
}

function checkAxes(axes: readonly Axis[]): void {
  if (!Array.isArray(axes) || axes.length === 0)
    throw new RequestError("A sweep needs a list of parameters to vary. Give at least one.");
  axes.forEach(checkAxis);
  const names = axes.map(({ name }: Axis) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined) throw new RequestError(`"${repeated}" is swept twice. Keep one.`);
}

/** Checks a grid and counts its points. They are numbered from 1, and the last axis varies fastest. */
export function gridSize(axes: readonly Axis[]): number {
  checkAxes(axes);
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
