import { looksLikeFrame3dd } from "./frame3dd/index.js";

export type Format = "eigenframe" | "frame3dd" | "nastran";

const OWN_KEYS = /^[ \t{]*["']?(version["']?[ \t]*:[ \t]*\d+[ \t]*(,|#|$)|nodes["']?[ \t]*:[ \t]*([{#]|$))/im;

/** The extension decides, unless the content plainly says otherwise or there is no known extension. */
export function detectFormat(text: string, file: string): Format {
  if (/\.(ya?ml|json)$/i.test(file) || OWN_KEYS.test(text)) return "eigenframe";
  if (/\.3dd$/i.test(file) || looksLikeFrame3dd(text)) return "frame3dd";
  if (/\.(bdf|dat|nas|blk|inp|bulk)$/i.test(file)) return "nastran";
  return /\.csv$/i.test(file) ? "frame3dd" : "eigenframe";
}
