// Inside YAML's brackets a comma ends a value, so a decimal comma cuts a number in two.
import { TextFault, type Tree } from "./tree.js";

/** Whether a value starts at the 5 of "0,5". */
const followsDecimalComma = (text: string, { offset }: Tree) =>
  text[offset - 1] === "," && /^\d,\d$/.test(text.slice(offset - 2, offset + 1));

/** `{E: 2,1e11}` can mean only one thing, since a key with no value means nothing. */
export function joinDecimalCommas(text: string, entries: readonly Tree[]): Tree[] {
  const joined: Tree[] = [];
  for (const entry of entries) {
    const last = joined.at(-1);
    if (entry.content === null && typeof last?.content === "string" && followsDecimalComma(text, entry)) {
      joined[joined.length - 1] = { ...last, content: `${last.content},${entry.key}` };
    } else joined.push(entry);
  }
  return joined;
}

/** `[0,5,1]` is three numbers, but `[0,5, 1]` and `[0,5; 1]` may be two. */
export function refuseDecimalCommas(text: string, items: readonly Tree[]): void {
  const cut = items.findIndex((item) => followsDecimalComma(text, item));
  if (cut < 1) return;
  const hasOtherSeparator = ({ offset, content }: Tree, index: number) =>
    (index > 0 && text[offset - 1] !== ",") || (typeof content === "string" && content.includes(";"));
  if (!items.some(hasOtherSeparator)) return;
  const { offset } = items[cut];
  const whole = /\d*$/.exec(text.slice(Math.max(0, offset - 20), offset - 1))?.[0];
  const fraction = /^\d*/.exec(text.slice(offset, offset + 20))?.[0];
  throw new TextFault(
    `The comma in "${whole},${fraction}" may be a decimal comma or may part two numbers. ` +
      `Write "${whole}.${fraction}" or "${whole}, ${fraction}".`,
    offset,
  );
}
