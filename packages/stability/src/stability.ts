import { checkOptions, dampingOf, Monitor } from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { Chart } from "./chart.js";
import { FloquetCheck } from "./floquet-check.js";
import { STABILITY_OPTIONS, stabilityRequest } from "./request.js";
import { frequency, type StabilityOptions, type StabilityPoint, type StabilityResult } from "./result.js";

/** The intervals of each mode and order, followed over the amplitudes. */
export function tonguesOf(points: readonly StabilityPoint[]): StabilityResult["tongues"] {
  const tongues = new Map<
    string,
    { mode: number; order: number; intervals: StabilityResult["tongues"][number]["intervals"][number][] }
  >();
  for (const { amplitude, unstable } of points) {
    for (const { mode, order, from, to } of unstable) {
      const tongue = tongues.get(`${mode} ${order}`) ?? { mode, order, intervals: [] };
      tongues.set(`${mode} ${order}`, tongue);
      tongue.intervals.push({ amplitude, from, to });
    }
  }
  return [...tongues.values()].sort((a, b) => a.mode - b.mode || a.order - b.order);
}

/** The excitation frequencies at which a pulsating load makes a structure unstable, at each amplitude. */
export function stability(model: Model, options: StabilityOptions): StabilityResult {
  checkOptions(options, STABILITY_OPTIONS);
  const monitor = new Monitor(options);
  const request = stabilityRequest(options);
  const { tick } = monitor;
  monitor.total = request.amplitudes.length;
  const chart = new Chart(model, request, tick);
  const points = request.amplitudes.map((amplitude) => {
    const point = chart.point(amplitude);
    const floquet = request.floquet && { floquet: new FloquetCheck(chart, request, point, tick).regions() };
    monitor.done++;
    return { ...point, ...floquet };
  });
  const warnings = [...chart.warnings];
  if (!request.floquet)
    warnings.push('Combination resonances, near ωᵢ + ωⱼ, were not looked for. "floquet" finds them.');
  const damping = dampingOf(model).join(" and ");
  if (damping)
    warnings.push(`This leaves out the model's ${damping}. "floquet" takes a modal damping ratio.`);
  return {
    method: request.method,
    range: { from: frequency(request.from), to: frequency(request.below) },
    minWidth: request.harmonics === undefined ? request.minWidth : null,
    points,
    tongues: tonguesOf(points),
    ...monitor.finish(model, chart.preload, warnings),
  };
}
