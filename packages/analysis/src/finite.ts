import { NoAnswerError } from "@eigenframe/roots";

/** Refuses a result with NaN or an infinity anywhere in it, which JSON would turn into null. */
export function checkFinite(value: unknown): void {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new NoAnswerError(
      "The result is beyond the range of floating point. Check the model's values and units.",
    );
  }
  if (typeof value === "object" && value !== null) Object.values(value).forEach(checkFinite);
}
