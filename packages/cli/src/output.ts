import { NoAnswerError } from "@eigenframe/roots";
import { printable } from "./format.js";

export function warn(text: string): void {
  console.error(`warning: ${printable(text)}`);
}

function assertFinite(value: unknown): void {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new NoAnswerError(
      "The result is beyond the range of floating point. Check the model's values and units.",
    );
  }
  if (typeof value === "object" && value !== null) Object.values(value).forEach(assertFinite);
}

/** JSON in pieces, one for each item of a top-level list: all the shapes of a large model exceed any one string. */
function* jsonPieces(result: object): Generator<string> {
  let separator = "{\n";
  for (const [key, value] of Object.entries(result).filter(([, given]) => given !== undefined)) {
    yield `${separator}  ${JSON.stringify(key)}: `;
    separator = ",\n";
    if (Array.isArray(value) && value.length > 0) {
      for (const [i, item] of value.entries()) yield `${i ? "," : "["}\n    ${JSON.stringify(item)}`;
      yield "\n  ]";
    } else yield JSON.stringify(value);
  }
  yield "\n}\n";
}

/** Prints a result as JSON, or for a person. */
export function show(result: object, json: boolean | undefined, text: () => string): void {
  assertFinite(result);
  let pending = "";
  for (const piece of json ? jsonPieces(result) : [text(), "\n"]) {
    pending += piece;
    if (pending.length < 1 << 16) continue;
    process.stdout.write(pending);
    pending = "";
  }
  process.stdout.write(pending);
}
