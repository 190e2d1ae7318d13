import type { StabilityPoint, Tongue, TongueLabel } from "./result.js";

/** The intervals of each mode and order, followed over the amplitudes. */
export function tonguesOf(points: readonly StabilityPoint[]): Tongue[] {
  const tongues = new Map<string, TongueLabel & { intervals: Tongue["intervals"][number][] }>();
  for (const { amplitude, unstable } of points) {
    for (const { mode, order, from, to } of unstable) {
      const key = `${mode} ${order}`;
      const tongue = tongues.get(key) ?? { mode, order, intervals: [] };
      tongue.intervals.push({ amplitude, from, to });
      tongues.set(key, tongue);
    }
  }
  return [...tongues.values()].sort((a, b) => a.mode - b.mode || a.order - b.order);
}
