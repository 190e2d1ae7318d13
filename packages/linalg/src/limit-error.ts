/** A computation would need more memory or time than any real problem does. The message has the mend. */
export class LimitError extends RangeError {
  override name = "LimitError";
}
