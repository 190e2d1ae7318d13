// Reads a model in any format. Another program's file is restated in ours, and messages point back into it.
import { ModelError, parseModel, type Model, type ParseOptions, type Problem } from "@eigenframe/model";
import { DEFAULT_FILE } from "@eigenframe/model/internal";
import { detectFormat, type Format } from "./detect.js";
import { importFrame3dd } from "./frame3dd/index.js";
import type { Imported, ImportOptions } from "./imported.js";
import { importNastran } from "./nastran/index.js";
import { writeModel } from "./write.js";

export interface ReadOptions extends ParseOptions {
  readonly include?: ImportOptions["include"];
}

export interface ReadResult {
  readonly format: Format;
  readonly model: Model;
  /** The model in our own format. */
  readonly text: string;
  /** The modes that the file asks for, as options for `modes`: in rad/s, and never both `count` and `below`. */
  readonly request?: { readonly count?: number; readonly from?: number; readonly below?: number };
}

const IMPORTERS = {
  frame3dd: { name: "Frame3DD", read: importFrame3dd },
  nastran: { name: "Nastran", read: importNastran },
};

/** This warning takes the numbers for SI, which a file with no units need not be. */
const ASSUMES_UNITS = "far from that of any real material";

/** The place of a part, or else of the nearest part that holds it. */
function placeOf(path: string, places: Imported["places"]): string | undefined {
  const parent = path.lastIndexOf("/");
  return places.get(path) ?? (parent < 0 ? undefined : placeOf(path.slice(0, parent), places));
}

/** The problems may lie in several files. The error is named for one, and the others are named in the text. */
function errorAt(located: readonly { place: string; text: string }[]): ModelError {
  const split = (place: string) => /^(.*):(\d+)$/s.exec(place)?.slice(1) ?? [place];
  const [first] = split(located[0].place);
  const problems = located.map(({ place, text }): Problem => {
    const [file, line] = split(place);
    if (file !== first) return { text: `${place}: ${text}` };
    return line ? { line: Number(line), text } : { text };
  });
  return new ModelError(first, problems);
}

function requestComment({ count, fromHz, belowHz }: Imported["request"] = {}): string[] {
  const end = count ? ` --count ${count}` : belowHz ? ` --below ${belowHz}Hz` : "";
  const flags = (fromHz ? ` --from ${fromHz}Hz` : "") + end;
  return flags ? [`The file asks for: modes${flags}`] : [];
}

function inRadians({ count, fromHz, belowHz }: NonNullable<Imported["request"]>): ReadResult["request"] {
  const end = count ? { count } : belowHz ? { below: 2 * Math.PI * belowHz } : {};
  return fromHz ? { from: 2 * Math.PI * fromHz, ...end } : end;
}

/** Reads YAML, JSON, Frame3DD or Nastran. Throws a `ModelError` if the file is not valid. */
export function readAnyModel(source: string, options: ReadOptions = {}): ReadResult {
  const { include, ...parseOptions } = options;
  const { file = DEFAULT_FILE } = options;
  const format = detectFormat(source, file);
  if (format === "eigenframe") return { format, model: parseModel(source, parseOptions), text: source };

  const { name, read } = IMPORTERS[format];
  const { document, places, notes, request } = read(source, { file, include });
  const remarks = notes.map((note) => note.replace(/^.*?:\d+: /s, ""));
  const { text, paths } = writeModel(document, [
    `Converted from ${name}.`,
    ...requestComment(request),
    ...remarks,
  ]);
  const origin = (line = 0) => placeOf(paths[line - 1] ?? "", places) ?? file;
  try {
    const model = parseModel(text, parseOptions);
    const warnings = model.warnings
      .filter((warning) => document.units !== undefined || !warning.includes(ASSUMES_UNITS))
      .map((warning) => {
        const [, line, rest] = /^:(\d+)(: .*)$/s.exec(warning.slice(file.length)) ?? [];
        return line ? origin(Number(line)) + rest : warning;
      });
    return {
      format,
      model: { ...model, warnings: [...notes, ...warnings] },
      text,
      request: request && inRadians(request),
    };
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    throw errorAt(error.problems.map((problem) => ({ place: origin(problem.line), text: problem.text })));
  }
}
