import { brief, toHertz, withRequest, type ModeRange } from "@eigenframe/analysis/internal/base";
import { RequestError } from "@eigenframe/modal";
import type { Inputs } from "../protocol.js";

const TURN = 2 * Math.PI;

/** For a default, which should look chosen. */
export const round = (value: number) => Number(value.toPrecision(2));

function numberOf(text: string): number {
  if (Number.isFinite(Number(text))) return Number(text);
  throw new RequestError(`"${text}" is not a number. Write it as 12.5 or 1e3.`);
}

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
    return numberOf(this.text(name, () => String(fallback())));
  }

  /** Times `factor`, if it is given. */
  optional(name: string, factor = 1): number | undefined {
    const text = this.given(name);
    return text === undefined ? undefined : factor * numberOf(text);
  }

  /** Typed in Hz. The default and the result are in rad/s. */
  frequency(name: string, fallback: () => number): number {
    return TURN * this.number(name, () => round(toHertz(fallback())));
  }

  /** The modes that are typed, or else those that the model's file asks for, or else the first `usual`. */
  modeRange(request: ModeRange | undefined, usual: number): ModeRange {
    const typed = {
      count: this.optional("count"),
      from: this.optional("from", TURN),
      below: this.optional("below", TURN),
    };
    const { from = 0, below, count = below === undefined ? usual : undefined } = withRequest(typed, request);
    Object.assign(this.defaults, {
      count: String(count ?? ""),
      from: brief(toHertz(from)),
      below: below === undefined ? "" : brief(toHertz(below)),
    });
    return { count, from, below };
  }
}
