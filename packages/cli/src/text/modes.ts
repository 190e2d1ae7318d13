import type { MethodMode as Mode, MethodResult as ModesResult } from "@eigenframe/analysis";
import type { Model } from "@eigenframe/model";
import { brief, digits, heading, paragraphs, plural, table, type Column } from "../format.js";
import { shapeText } from "./shape.js";

function note({ kind, multiplicity }: Mode): string {
  if (kind !== "elastic") return kind === "mechanism" ? "mechanism" : "rigid-body mode";
  return multiplicity > 1 ? `multiplicity ${multiplicity}` : "";
}

export const ERROR_COLUMN: Column<{ error: number }> = {
  title: "error",
  cell: ({ error }) => (error > 0 ? error.toExponential(0) : "0"),
};

const MESH_COLUMNS: Column<Mode>[] = [
  {
    title: "exact f (Hz)",
    cell: ({ exactOmega }) => (exactOmega === undefined ? "" : digits(exactOmega / (2 * Math.PI))),
  },
  { title: "mesh error", cell: ({ meshError }) => (meshError ? meshError.toExponential(2) : "") },
];

const historyText = (history: NonNullable<ModesResult["history"]>) =>
  table(history, [
    { title: "mode", cell: ({ index }) => String(index) },
    { title: "trial ω (rad/s)", cell: ({ trial }) => digits(trial, 9) },
    { title: "gives", cell: ({ omega }) => (omega === null ? "none in range" : digits(omega, 9)) },
  ]);

function columns(model: Model, { modes, totalMass, method }: ModesResult): Column<Mode>[] {
  const share = (axis: "x" | "y" | "z"): Column<Mode> => ({
    title: `mass ${axis}`,
    cell: ({ effectiveMass }) => `${((100 * effectiveMass[axis]) / totalMass).toFixed(1)}%`,
  });
  return [
    { title: "mode", cell: ({ index }) => String(index) },
    { title: "f (Hz)", cell: ({ hz }) => digits(hz) },
    { title: "ω (rad/s)", cell: ({ omega }) => digits(omega) },
    ...(modes[0].lambda === undefined
      ? []
      : [{ title: "λ", cell: ({ lambda = 0 }: Mode) => digits(lambda) }]),
    ...(method === "fem" ? MESH_COLUMNS : [ERROR_COLUMN]),
    ...(["x", "y", "z"] as const).slice(0, totalMass > 0 ? model.dimensions : 0).map(share),
    ...(modes.some(note) ? [{ title: "", cell: note, text: true }] : []),
  ];
}

/** The certificate's frequency in as few digits as keep it above the last row. */
function certificateText({ modes, certificate, method }: ModesResult): string {
  if (!certificate) return "Not certified: modes may be missing.";
  const hz = certificate.omega / (2 * Math.PI);
  const gap = hz - (modes.at(-1)?.hz ?? 0);
  const shown = brief(hz, Math.min(Math.max(4, Math.ceil(Math.log10(hz / gap)) + 2), 15));
  return `Certified${method === "fem" ? " for this mesh" : ""}: exactly ${plural(certificate.count, "mode lies", "modes lie")} below ${shown} Hz, so none is missing.`;
}

export function modesText(model: Model, result: ModesResult, withHistory = false): string {
  const { modes, totalMass } = result;
  const masses = `Effective masses are shares of the total, ${brief(totalMass)} ${model.units.mass}.`;
  return paragraphs(
    heading(model, result),
    modes.length > 0 ? table(modes, columns(model, result)) : "No mode lies in this range.",
    [certificateText(result), ...(modes.length > 0 && totalMass > 0 ? [masses] : [])].join("\n"),
    withHistory && result.history && historyText(result.history),
    ...modes.map(
      ({ index, hz, shape }) =>
        shape && paragraphs(`Mode ${index} at ${digits(hz)} Hz, of unit modal mass`, shapeText(model, shape)),
    ),
  );
}
