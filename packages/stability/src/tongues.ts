import type { StabilityPoint, Tongue } from "./result.js";

/** The intervals of each mode and order, followed over the amplitudes. */
export function tonguesOf(points: readonly StabilityPoint[]): Tongue[] {
  const tongues = new Map<string, Tongue>();
  for (const { amplitude, unstable } of points) {
    for (const { mode, order, from, to } of unstable) {
      const key = `${mode} ${order}`;
      const earlier = tongues.get(key)?.intervals ?? [];
      tongues.set(key, { mode, order, intervals: [...earlier, { amplitude, from, to }] });
    }
  }
  return [...tongues.values()].sort((a, b) => a.mode - b.mode || a.order - b.order);
}
