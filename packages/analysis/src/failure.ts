import { LimitError } from "@eigenframe/linalg";
import { RequestError } from "@eigenframe/modal";
import { ModelError } from "@eigenframe/model";
import { NoAnswerError } from "@eigenframe/roots";

/** An error as plain data, which can cross threads and be stored. A `fault` is Eigenframe's own. */
export interface Failure {
  readonly kind: "bad-input" | "no-answer" | "fault";
  readonly message: string;
}

export function failureOf(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof ModelError || error instanceof RequestError || error instanceof LimitError)
    return { kind: "bad-input", message };
  return { kind: error instanceof NoAnswerError ? "no-answer" : "fault", message };
}
