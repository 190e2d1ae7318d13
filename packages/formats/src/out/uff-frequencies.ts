import { singles } from "./uff-records.js";

type Points = readonly { readonly hz: number }[];

/** The step between the frequencies, if they rise evenly. */
export function stepOf(points: Points): number | undefined {
  if (points.length < 2) return undefined;
  const step = (points[points.length - 1].hz - points[0].hz) / (points.length - 1);
  const even = points.every(({ hz }, i) => Math.abs(hz - points[0].hz - i * step) <= 1e-9 * step);
  return step > 0 && even ? step : undefined;
}

/** Whether two different frequencies are the same in the six digits that the format gives them. */
export const uffMergesFrequencies = ({ points }: { readonly points: Points }): boolean =>
  stepOf(points) === undefined &&
  new Set(points.map(({ hz }) => singles(hz))).size < new Set(points.map(({ hz }) => hz)).size;
