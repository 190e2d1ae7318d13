import type { Numbers } from "./numbers.js";

export type Entry = Record<string, unknown>;

/** The values that are not zero, by their names. */
export const nonZero = (names: string, values: readonly number[]): Entry =>
  Object.fromEntries(names.split(" ").flatMap((name, i) => (values[i] ? [[name, values[i]]] : [])));

/** The model being written, with the line that each part came from. */
export class Draft {
  readonly places = new Map<string, string>();
  private readonly tables = new Map<string, Map<string, unknown>>();
  private readonly lists = new Map<string, Entry[]>();
  private readonly shared = new Map<string, string>();

  constructor(private readonly numbers: Numbers) {}

  set(key: string, name: string, value: unknown, line: number): void {
    this.tables.set(key, (this.tables.get(key) ?? new Map<string, unknown>()).set(name, value));
    this.places.set(`${key}/${name}`, this.numbers.place(line));
  }

  add(path: string, entry: Entry, line: number): void {
    const index = this.list(path).push(entry) - 1;
    this.places.set(`${path}/${index}`, this.numbers.place(line));
  }

  /** Names a material or a section. Equal ones share the name. */
  share(noun: string, value: Entry, line: number): string {
    const [key, content] = [`${noun}s`, JSON.stringify(value)];
    let name = this.shared.get(content);
    if (name === undefined) {
      name = `${noun}${(this.tables.get(key)?.size ?? 0) + 1}`;
      this.shared.set(content, name);
      this.set(key, name, value, line);
    }
    return name;
  }

  list(path: string): Entry[] {
    const list = this.lists.get(path) ?? [];
    this.lists.set(path, list);
    return list;
  }

  /** Those of the keys that hold something. */
  parts(keys: readonly string[]): Entry {
    const parts: Entry = {};
    for (const key of keys) {
      const table = this.tables.get(key);
      if (table) parts[key] = Object.fromEntries(table);
      else if (this.list(key).length > 0) parts[key] = this.list(key);
    }
    return parts;
  }
}
