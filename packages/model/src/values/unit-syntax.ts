import { Fault } from "../errors.js";
import { numberOf, Tokens, unexpected } from "./tokens.js";
import { compound, findUnit, ONE, type Unit, unknownUnit } from "./unit-table.js";

type WordTest = (word: string) => boolean;

const namesUnit: WordTest = (word) => findUnit(word) !== undefined;

/** A text that is a unit and nothing else. The empty one is that of a pure number. */
export function parseUnit(text: string): Unit {
  if (text === "") return ONE;
  const tokens = new Tokens(text);
  const unit = readUnit(tokens, () => true);
  tokens.finish();
  return unit;
}

/** Reads a unit such as kN*m/rad, N s/m or kip-ft, as far as `continues` accepts the words after a sign. */
export function readUnit(tokens: Tokens, continues: WordTest): Unit {
  let unit = readFactor(tokens);
  let divided = false;
  for (;;) {
    const { kind, text, spaced } = tokens.peek();
    const glued = kind === "word" || ((text === "-" || text === ".") && !spaced && !tokens.peek(1).spaced);
    if (!glued && text !== "*" && text !== "/") return unit;
    if (kind !== "word") {
      if (!unitFollows(tokens, 1, continues)) return unit;
      tokens.next();
    }
    unit = compound(unit, readFactor(tokens), text === "/" ? -1 : 1);
    if (glued && divided)
      throw new Fault("it is not clear what the unit divides by. Use brackets, as in N/(m*s).");
    divided ||= text === "/";
  }
}

/** Whether a unit's word, or a bracket with only such words, starts `ahead` tokens on. */
export function unitFollows(tokens: Tokens, ahead: number, accepts = namesUnit): boolean {
  const isUnit = (at: number) => tokens.peek(at).kind === "word" && accepts(tokens.peek(at).text);
  if (tokens.peek(ahead).text !== "(") return isUnit(ahead);
  if (!isUnit(ahead + 1)) return false;
  for (let at = ahead + 2, depth = 1; depth > 0; at++) {
    const { kind, text } = tokens.peek(at);
    if (kind === "end" || (kind === "word" && !isUnit(at))) return false;
    depth += Number(text === "(") - Number(text === ")");
  }
  return true;
}

function readFactor(tokens: Tokens): Unit {
  const unit = tokens.take("(") ? tokens.bracketed(() => readUnit(tokens, () => true)) : readSymbol(tokens);
  return tokens.take("^") ? compound(ONE, unit, readExponent(tokens)) : unit;
}

function readSymbol(tokens: Tokens): Unit {
  const token = tokens.next();
  if (token.kind !== "word") throw unexpected(token);
  const unit = findUnit(token.text);
  if (!unit) throw new Fault(unknownUnit(token.text));
  return unit;
}

function readExponent(tokens: Tokens): number {
  if (tokens.take("(")) return tokens.bracketed(() => readExponent(tokens));
  const sign = tokens.take("-") ? -1 : 1;
  const token = tokens.next();
  if (token.kind !== "number") throw unexpected(token);
  return sign * numberOf(token.text);
}
