import { RequestError } from "@eigenframe/modal";

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new RequestError(
    "A value is beyond the range of floating point. Check the model's values and units.",
  );
}

/** Users' text on one line of at most so many bytes of UTF-8, cut between characters. */
export function oneLine(text: string, bytes: number): string {
  const line = text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
  const { read } = new TextEncoder().encodeInto(line, new Uint8Array(bytes));
  return line.slice(0, read).trimEnd();
}

/** Runs of at most `size` items. */
export const runsOf = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
