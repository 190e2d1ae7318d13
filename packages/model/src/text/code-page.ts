// Nothing in a file names its code page, but the wrong one gives words that no language has.
import type { Problem } from "../errors.js";
import { quote } from "../words.js";

/**
 * Western words do not have four accented letters or signs in a row. Cyrillic or Chinese read as Western does,
 * and in Japanese kana every other byte becomes ƒ.
 */
const RUN = /[\u0081-\u009f\u00a1-\u00ffƒˆ˜ŒœŠšŽžŸ†‡‰]{4,}|(?:ƒ.){3,}/g;

/** A warning at the first sign that text in another code page was read as Windows-1252. */
export function garbling(text: string): Problem | undefined {
  for (const { 0: run, index } of text.matchAll(RUN)) {
    // A rule or a border repeats a sign or two, and Finnish has "ääöö".
    if (new Set(run).size < 3) continue;
    return {
      line: text.slice(0, index).split(/\r\n?|\n/).length,
      text: `${quote(run)} looks like text in a code page other than Windows-1252. Save the file as UTF-8.`,
    };
  }
  return undefined;
}
