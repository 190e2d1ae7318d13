// A deck's lines, without comments and with its INCLUDE files in place.
import { ModelError } from "@eigenframe/model";
import type { ImportOptions } from "../imported.js";

const MAX_DEPTH = 10;
const MAX_INCLUDES = 1000;
const MAX_CHARACTERS = 50e6;

export interface Line {
  readonly file: string;
  readonly number: number;
  readonly text: string;
}

export const placeOf = ({ file, number }: Line) => `${file}:${number}`;
export const refusal = ({ file, number }: Line, text: string) =>
  new ModelError(file, [{ line: number, text }]);

/** The user's text, fit for a message. */
export const quote = (text: string) => JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);

/** Each character keeps its column. */
const plain = (text: string) =>
  text
    .replace(/^\ufeff/, "")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
    .replace(/[\u2212\u2013]/g, "-");

export function readLines(text: string, { file, include }: ImportOptions): Line[] {
  const lines: Line[] = [];
  let [characters, includes, ended] = [0, 0, false];

  function open(line: Line, name: string, chain: readonly string[]): void {
    const what = `INCLUDE ${quote(name)}`;
    if (!include) throw refusal(line, `${what} cannot be opened from here. Paste its cards into the deck.`);
    if (chain.length > MAX_DEPTH)
      throw refusal(line, `${what} is nested over ${MAX_DEPTH} deep. Merge some files.`);
    if (++includes > MAX_INCLUDES)
      throw refusal(line, `There are over ${MAX_INCLUDES} INCLUDEs. Merge some files.`);
    let found;
    try {
      found = include(name, line.file);
    } catch (error) {
      const cause = error instanceof Error ? error.message : "Check its name.";
      throw refusal(line, `${what} cannot be read. ${cause}`);
    }
    if (chain.includes(found.file))
      throw refusal(line, `${what} makes a cycle: the file includes itself. Remove this line.`);
    read(found.text, found.file, [...chain, found.file]);
  }

  function read(source: string, file: string, chain: readonly string[]): void {
    characters += source.length;
    if (characters > MAX_CHARACTERS)
      throw new ModelError(file, [
        { text: "The deck has over 50 million characters. Keep only the beam model." },
      ]);
    const rows = plain(source).split(/\r\n?|\n/);
    for (let i = 0; i < rows.length && !ended; i++) {
      const line = { file, number: i + 1, text: rows[i].split("$", 1)[0].trimEnd() };
      if (/^\s*ENDDATA/i.test(line.text)) ended = true;
      else if (/^\s*INCLUDE\b/i.test(line.text)) {
        let rest = rows[i].trim().slice("INCLUDE".length).trim();
        // A quoted name may run over several lines.
        for (let more = 0; more < 20 && /^'[^']*$/.test(rest) && i + 1 < rows.length; more++)
          rest += rows[++i].trim();
        const match = /^(?:'([^']+)'|"([^"]+)"|([^\s'"$]+))\s*(?:\$.*)?$/.exec(rest);
        if (!match)
          throw refusal(line, "This INCLUDE has no clear file name. Write it as INCLUDE 'name.bdf'.");
        open(line, match[1] ?? match[2] ?? match[3], chain);
      } else if (line.text) lines.push(line);
    }
  }

  read(text, file, [file]);
  return lines;
}
