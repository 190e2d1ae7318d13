import type { ScanPoint, ScanResult } from "@eigenframe/analysis";
import { digits, type Column } from "@eigenframe/analysis/internal/base";
import type { Model } from "@eigenframe/model";
import { heading, paragraphs, table } from "./layout.js";

const derivativeColumn = (order: number): Column<ScanPoint> => ({
  title: ["Δ", "Δ′", "Δ″"][order] ?? `Δ(${order})`,
  cell: ({ transfer }) => digits(transfer[order], 5),
});

export function scanText(model: Model, result: ScanResult): string {
  const { points, transferOrder } = result;
  return paragraphs(
    heading(model, result),
    table(points, [
      { title: "f (Hz)", cell: ({ hz }) => digits(hz, 7) },
      { title: "ω (rad/s)", cell: ({ omega }) => digits(omega, 7) },
      ...points[0].transfer.map((_, order) => derivativeColumn(order)),
      { title: "det D", cell: ({ stiffness }) => digits(stiffness, 5) },
      { title: "count", cell: ({ count }) => String(count) },
    ]),
    `Determinants are shown as sgn f·log₁₀(1 + |f|). The overall transfer matrix is ${transferOrder}×${transferOrder}.`,
  );
}
