import { digits, polar, type Column } from "@eigenframe/analysis/internal/base";
import type { ResponsePoint, ResponseResult } from "@eigenframe/dsm";
import { dampingOf } from "@eigenframe/modal/internal";
import type { Model } from "@eigenframe/model";
import { heading, paragraphs, table } from "./layout.js";

/** Rounded first, so that a slightly negative angle does not print as −0.00. */
const degrees = (angle: number) => (Math.round(100 * angle) / 100).toFixed(2);

const outputColumns = ({ name, unit }: ResponseResult["outputs"][number]): Column<ResponsePoint>[] => [
  { title: `${name} (${unit})`, cell: ({ values }) => polar(values[name]).amplitude.toExponential(6) },
  { title: "phase (°)", cell: ({ values }) => degrees(polar(values[name]).phase) },
];

export const responseText = (model: Model, result: ResponseResult): string =>
  paragraphs(
    heading(model, result),
    table(result.points, [
      { title: "f (Hz)", cell: ({ hz }) => digits(hz, 7) },
      ...result.outputs.flatMap(outputColumns),
    ]),
    dampingOf(model).includes("feedback") && "To see whether the feedback is stable, run modes --damped.",
  );
