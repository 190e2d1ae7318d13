import type { Note } from "../imported.js";
import { type Line, placeOf } from "./lines.js";

/** What is left out or read differently. Each remark is made once, at its first line. */
export class Notes {
  private readonly remarks = new Map<string, { line: Line; names: Set<string> }>();

  /** Names that share a remark are listed after it. */
  add(line: Line, text: string, name?: string): void {
    const remark = this.remarks.get(text) ?? { line, names: new Set() };
    this.remarks.set(text, remark);
    if (name) remark.names.add(name);
  }

  leaveOut(line: Line, name: string): void {
    this.add(line, "Left out, with no effect on the structure", name);
  }

  list(): Note[] {
    return Array.from(this.remarks, ([text, { line, names }]) => ({
      ...placeOf(line),
      text: names.size > 0 ? `${text}: ${[...names].join(", ")}.` : text,
    }));
  }
}
