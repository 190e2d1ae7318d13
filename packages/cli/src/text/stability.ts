import { brief, digits, type Column } from "@eigenframe/analysis/internal/base";
import type { Model } from "@eigenframe/model";
import { plural } from "@eigenframe/model/internal";
import type { FloquetRegion, StabilityPoint, StabilityResult } from "@eigenframe/stability";
import { heading, paragraphs, table } from "./layout.js";

const intervalTable = ({ unstable }: StabilityPoint) =>
  table(unstable, [
    { title: "mode", cell: ({ mode }) => String(mode) },
    { title: "order", cell: ({ order }) => (order === 0 ? "buckled" : String(order)) },
    { title: "unstable from (Hz)", cell: ({ from }) => digits(from.hz, 9) },
    { title: "to (Hz)", cell: ({ to }) => digits(to.hz, 9) },
    { title: "from (rad/s)", cell: ({ from }) => digits(from.omega, 9) },
    { title: "to (rad/s)", cell: ({ to }) => digits(to.omega, 9) },
  ]);

const THRESHOLD: Column<FloquetRegion> = {
  title: "threshold amplitude",
  cell: ({ threshold }) =>
    threshold === undefined ? "" : threshold === null ? "far above" : digits(threshold, 3),
};

const floquetTable = (regions: readonly FloquetRegion[]) =>
  table(regions, [
    {
      title: "resonance",
      cell: ({ modes: [i, j], order }) =>
        (i === j ? `2ω${i}` : `(ω${i} + ω${j})`) + (order > 1 ? `/${order}` : ""),
      text: true,
    },
    {
      title: "unstable from (Hz)",
      cell: ({ unstable }) => (unstable ? digits(unstable.from.hz, 5) : "stable"),
    },
    { title: "to (Hz)", cell: ({ unstable }) => (unstable ? digits(unstable.to.hz, 5) : "") },
    { title: "fastest at (Hz)", cell: ({ peak }) => digits(peak.hz, 4) },
    { title: "growth (1/s)", cell: ({ growthRate }) => digits(growthRate, 3) },
    { title: "modes", cell: ({ basis }) => String(basis) },
    ...(regions.some(({ threshold }) => threshold !== undefined) ? [THRESHOLD] : []),
  ]);

export function stabilityText(model: Model, result: StabilityResult): string {
  const { range, minWidth, points } = result;
  const scope = `Excitation from ${brief(range.from.hz)} to ${brief(range.to.hz)} Hz, by the method ${result.method}.`;
  return paragraphs(
    heading(model, result),
    minWidth === null ? scope : `${scope} Tongues narrower than ${minWidth} of their frequency are left out.`,
    ...points.flatMap((point) => [
      `Amplitude ${brief(point.amplitude)}, with ${plural(point.harmonics, "harmonic")}\n` +
        (point.unstable.length > 0 ? intervalTable(point) : "No unstable interval of period T or 2T."),
      point.floquet &&
        `Floquet check\n${point.floquet.length > 0 ? floquetTable(point.floquet) : "No resonance."}`,
    ]),
    !points.some(({ floquet }) => floquet) && "For growth rates and combination resonances, add --floquet.",
  );
}
