// Looks inside the zod schema, so that spellings and messages follow from it alone.
import type { core } from "zod/mini";
import { keywordFor } from "../suggest.js";
import { listed } from "../words.js";
import { DEFAULT_ELEMENT, isNameSchema, isValueSchema } from "./format.js";

export type Schema = core.$ZodType;

export const definitionOf = (schema: Schema) => (schema as core.$ZodTypes)._zod.def;

export const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Map);

function required(schema: Schema): Schema {
  const definition = definitionOf(schema);
  return definition.type === "optional" ? definition.innerType : schema;
}

/** The forms that a schema allows, with unions opened. */
export function formsOf(schema: Schema): Schema[] {
  const inner = required(schema);
  const definition = definitionOf(inner);
  return definition.type === "union" && !isScalar(inner) ? definition.options.flatMap(formsOf) : [inner];
}

const isScalar = (schema: Schema) => isNameSchema(schema) || isValueSchema(schema);

export function keysOf(schema: Schema): Readonly<Record<string, Schema>> {
  const definition = definitionOf(schema);
  return definition.type === "object" ? definition.shape : {};
}

export const wordsOf = (schema: Schema): string[] =>
  formsOf(schema).flatMap((form) => {
    const definition = definitionOf(form);
    return definition.type === "enum" ? Object.values(definition.entries).map(String) : [];
  });

export const isMemberSchema = (schema: Schema) => "discriminator" in definitionOf(schema);

/** The form that a list or mapping was meant to have, if any allows its kind. */
export function intendedForm(schema: Schema, value: unknown): Schema | undefined {
  const kind = Array.isArray(value) ? "array" : value instanceof Map ? "map" : "object";
  const forms = formsOf(schema).filter((form) => definitionOf(form).type === kind);
  if (!isGroup(value)) return typeof value === "object" && value !== null ? forms.at(0) : undefined;
  if (isMemberSchema(schema)) {
    const type =
      value[Object.keys(value).find((key) => keywordFor(key, ["type"])) ?? "type"] ?? DEFAULT_ELEMENT;
    const names = forms.flatMap((form) => wordsOf(keysOf(form).type));
    return typeof type === "string" ? forms[names.indexOf(keywordFor(type, names) ?? "")] : undefined;
  }
  const shared = (form: Schema) =>
    Object.keys(value).filter((key) => keywordFor(key, Object.keys(keysOf(form))));
  return forms.sort((a, b) => shared(b).length - shared(a).length).at(0);
}

/** The schema of a form's child. */
export function childOf(form: Schema, step: PropertyKey): Schema {
  const definition = definitionOf(form);
  if (definition.type === "array") return definition.element;
  return definition.type === "map" ? definition.valueType : keysOf(form)[String(step)];
}

/** Words that follow "Give". */
export function describeSchema(schema: Schema): string {
  return listed([...new Set(formsOf(schema).flatMap(describeForm))]);
}

function describeForm(form: Schema): string[] {
  if (isScalar(form)) return [isNameSchema(form) ? "a name" : "a number"];
  switch (definitionOf(form).type) {
    case "enum":
      return wordsOf(form).map((word) => `"${word}"`);
    case "array":
      return ["a list"];
    case "map":
      return ['a "name: value" for each'];
    case "object":
      return [`keys such as {${Object.keys(keysOf(form)).slice(0, 4).join(", ")}}`];
    default:
      return ["text"];
  }
}
