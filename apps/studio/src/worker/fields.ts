import { RequestError } from "@eigenframe/modal";
import type { Inputs } from "../protocol.js";

/** Reads a view's fields, and keeps the defaults that it used so that the page can show them. */
export class Fields {
  readonly defaults: Record<string, string> = {};

  constructor(private readonly inputs: Inputs) {}

  given(name: string): string | undefined {
    return this.inputs[name]?.trim() || undefined;
  }

  /** Defaults can cost an analysis, so they are worked out only when needed. */
  text(name: string, fallback: () => string): string {
    return this.given(name) ?? (this.defaults[name] = fallback());
  }

  /** A choice that the model no longer offers falls back too. */
  choice(name: string, choices: readonly string[], fallback: () => string): string {
    return choices.find((choice) => choice === this.inputs[name]) ?? (this.defaults[name] = fallback());
  }

  number(name: string, fallback: () => number): number {
    const text = this.text(name, () => String(fallback()));
    if (!Number.isFinite(Number(text)))
      throw new RequestError(`"${text}" is not a number. Write it as 12.5 or 1e3.`);
    return Number(text);
  }

  /** Typed in Hz. The default and the result are in rad/s. */
  frequency(name: string, fallback: () => number): number {
    return 2 * Math.PI * this.number(name, () => round(fallback() / (2 * Math.PI)));
  }
}

export const round = (value: number) => Number(value.toPrecision(2));
