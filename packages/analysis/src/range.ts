import type { ModesOptions } from "@eigenframe/modal";

/** Which modes are wanted. */
export type ModeRange = Pick<ModesOptions, "count" | "below" | "from">;

/** The options with the range that a model's file asks for, unless they give any part of one themselves. */
export function withRequest<Options extends ModeRange>(options: Options, request: ModeRange = {}): Options {
  const given = options.count ?? options.below ?? options.from;
  return given === undefined ? { ...options, ...request } : options;
}
