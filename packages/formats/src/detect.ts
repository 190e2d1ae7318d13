import { looksLikeFrame3dd } from "./frame3dd/index.js";
import { looksLikeNastran } from "./nastran/index.js";

export type Format = "eigenframe" | "frame3dd" | "nastran";

const OWN_KEYS = /^[ \t{]*["']?(version["']?[ \t]*:[ \t]*\d+[ \t]*(,|#|$)|nodes["']?[ \t]*:[ \t]*([{#]|$))/im;

/** The extension decides, unless the content plainly says otherwise or there is no known extension. */
export function detectFormat(text: string, file: string): Format {
  if (/\.(ya?ml|json)$/i.test(file) || OWN_KEYS.test(text)) return "eigenframe";
  if (/\.3dd$/i.test(file)) return "frame3dd";
  if (looksLikeNastran(text)) return "nastran";
  if (/\.csv$/i.test(file) || looksLikeFrame3dd(text)) return "frame3dd";
  return /\.(bdf|dat|nas|blk|inp|bulk)$/i.test(file) ? "nastran" : "eigenframe";
}
