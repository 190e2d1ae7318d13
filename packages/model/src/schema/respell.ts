import { keywordFor } from "../suggest.js";
import { childOf, intendedForm, isGroup, keysOf, type Schema, wordsOf } from "./inspect.js";

/** The data with its keys and keywords spelt as the schema spells them. Names stay as typed. */
export function respell(schema: Schema, value: unknown): unknown {
  if (typeof value === "string") return keywordFor(value, wordsOf(schema)) ?? value;
  const form = intendedForm(schema, value);
  if (!form) return value;
  if (isGroup(value)) return respellGroup(form, value);
  const child = childOf(form, 0);
  if (Array.isArray(value)) return value.map((item) => respell(child, item));
  return new Map([...(value as Map<string, unknown>)].map(([name, item]) => [name, respell(child, item)]));
}

/** A second spelling of a key is left as it is, for the schema to refuse. */
function respellGroup(form: Schema, group: Record<string, unknown>): Record<string, unknown> {
  const keys = Object.keys(keysOf(form));
  const entries = new Map<string, unknown>();
  for (const [typed, item] of Object.entries(group)) {
    const key = keywordFor(typed, keys);
    if (key === undefined || (key !== typed && (entries.has(key) || Object.hasOwn(group, key)))) {
      entries.set(typed, item);
    } else entries.set(key, respell(childOf(form, key), item));
  }
  return Object.fromEntries(entries);
}
