import { type Collection, DEEPEST_NESTING, isTable, tooDeep, type Tree } from "./tree.js";

type JsonObject = Record<string, unknown>;

/** The text's data, if it is a JSON object. */
export function parseJson(text: string): JsonObject | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  try {
    return JSON.parse(text) as JsonObject;
  } catch {
    return undefined;
  }
}

/**
 * The data with its tables as Maps, or nothing if JSON.parse may have lost something:
 * it drops repeated keys, sorts numeric ones, and reads the name 1.10 as 1.1.
 */
export function losslessData(text: string, parsed: JsonObject): JsonObject | undefined {
  const colons = text.match(/"\s*:/g)?.length ?? 0;
  if (colons !== countKeys(parsed, 0) || /"(?:name|title)"\s*:\s*[-\d]/i.test(text)) return undefined;
  for (const [key, value] of Object.entries(parsed)) {
    if (!isTable(key) || typeof value !== "object" || value === null || Array.isArray(value)) continue;
    const table = new Map<string, unknown>();
    for (const name in value) {
      if (/^[-\d\s]|\s$/.test(name)) return undefined;
      table.set(name, (value as JsonObject)[name]);
    }
    parsed[key] = table;
  }
  return parsed;
}

/** NaN if the nesting is too deep. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (depth > DEEPEST_NESTING) return NaN;
  let count = 0;
  if (Array.isArray(value)) for (let i = 0; i < value.length; i++) count += countKeys(value[i], depth + 1);
  else for (const key in value) count += 1 + countKeys((value as JsonObject)[key], depth + 1);
  return count;
}

/** The tree of a text that is known to be valid JSON. */
export const jsonTree = (text: string): Tree => new JsonScanner(text).child(false, 0);

const LITERAL = /[^\s,\]}]+/y;

class JsonScanner {
  private at = 0;

  constructor(private readonly text: string) {}

  child(keyed: boolean, depth: number): Tree {
    this.skipSeparators();
    const offset = this.at;
    const key = keyed ? this.string() : "";
    return { offset, key, content: this.content(depth) };
  }

  private content(depth: number): Tree["content"] {
    const first = this.skipSeparators();
    if (first === '"') return this.string();
    if (first === "{" || first === "[") return this.collection(first === "{", depth);
    const start = (LITERAL.lastIndex = this.at);
    LITERAL.test(this.text);
    this.at = LITERAL.lastIndex;
    if (first === "n") return null;
    return first === "t" || first === "f" ? first === "t" : this.text.slice(start, this.at);
  }

  private collection(keyed: boolean, depth: number): Collection {
    if (depth > DEEPEST_NESTING) throw tooDeep(this.at);
    const children: Tree[] = [];
    const closer = keyed ? "}" : "]";
    this.at++;
    while (this.skipSeparators() !== closer) children.push(this.child(keyed, depth + 1));
    this.at++;
    return { kind: keyed ? "mapping" : "list", children };
  }

  private string(): string {
    const { text, at: start } = this;
    let end = start + 1;
    let escaped = false;
    for (; text[end] !== '"'; end++) {
      if (text[end] !== "\\") continue;
      escaped = true;
      end++;
    }
    this.at = end + 1;
    return (escaped ? (JSON.parse(text.slice(start, end + 1)) as string) : text.slice(start + 1, end)).trim();
  }

  /** Gives the first character after them. */
  private skipSeparators(): string {
    let next = this.text[this.at];
    while (next <= " " || next === "," || next === ":") next = this.text[++this.at];
    return next;
  }
}
