import type { Inputs, ViewName } from "./protocol.js";

/** A model and how it is being looked at: what is stored, shared and kept in the gallery. */
export interface Work {
  readonly file: string;
  readonly text: string;
  readonly view: ViewName;
  readonly inputs: Readonly<Partial<Record<ViewName, Inputs>>>;
}

export const VIEW_NAMES = ["modes", "damped", "buckling", "response", "stability", "determinant"] as const;

export const propertiesOf = (value: unknown): Record<string, unknown> =>
  typeof value === "object" && value !== null ? { ...value } : {};

const inputsOf = (value: unknown): Inputs =>
  Object.fromEntries(
    Object.entries(propertiesOf(value)).filter(
      (entry): entry is [string, string] => typeof entry[1] === "string",
    ),
  );

/** Links and storage can hold anything, so only what fits is taken. */
export function workFrom(value: unknown): Work | undefined {
  const { file, text, view, inputs } = propertiesOf(value);
  if (typeof text !== "string") return undefined;
  return {
    file: typeof file === "string" ? file : "model.yaml",
    text,
    view: VIEW_NAMES.find((name) => name === view) ?? "modes",
    inputs: Object.fromEntries(VIEW_NAMES.map((name) => [name, inputsOf(propertiesOf(inputs)[name])])),
  };
}
