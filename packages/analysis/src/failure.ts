/** An error as plain data, which can cross threads and be stored. A `fault` is Eigenframe's own. */
export interface Failure {
  readonly kind: "bad-input" | "no-answer" | "fault";
  readonly message: string;
}

// By name, because a program may hold two copies of the package that defines a class.
const KINDS = new Map<string, Failure["kind"]>([
  ["ModelError", "bad-input"],
  ["RequestError", "bad-input"],
  ["LimitError", "bad-input"],
  ["NoAnswerError", "no-answer"],
]);

export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { kind: "fault", message: String(error) };
  return { kind: KINDS.get(error.name) ?? "fault", message: error.message };
}
