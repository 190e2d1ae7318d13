/** The problem is valid but has no answer, or its answer could not be certified. */
export class NoAnswerError extends Error {
  override name = "NoAnswerError";
}
