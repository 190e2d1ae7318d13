// Lines to cards: small, large and free field, and continuations.
import { quote } from "@eigenframe/model/internal";
import { Card } from "./card.js";
import { type Line, refusal } from "./lines.js";

interface Row {
  readonly head: string;
  readonly data: string[];
  readonly tail: string;
}

const widthOf = (head: string) => (head.startsWith("*") || head.endsWith("*") ? 4 : 8);

function freeRow(line: Line, text: string): Row {
  const [head, ...data] = text.split(",").map((field) => field.trim());
  if (/\s/.test(head))
    throw refusal(
      line,
      "This line has both columns and a comma. For a decimal comma write a point; or else put commas between all fields.",
    );
  const width = widthOf(head);
  while (data.length > width && data.at(-1) === "") data.pop();
  const tail = data.length === width + 1 && !/^(-|\+?\d*\.|\d)/.test(data[width]) ? data.pop() : "";
  // A longer line runs on into the next row, unless a blank or a mark could be meant as its continuation field.
  if (data.length > width && !/^[-.\d]/.test(data[width]))
    throw refusal(
      line,
      `This line has over ${width} data fields. Go on in a new line that starts with a comma.`,
    );
  while (data.length === 0 || data.length % width) data.push("");
  return { head, data, tail: tail ?? "" };
}

function fixedRow(line: Line, typed: string): Row {
  let text = "";
  for (const [i, part] of typed.split("\t").entries())
    text = (i ? text.padEnd(text.length + 8 - (text.length % 8)) : "") + part;
  const head = text.slice(0, 8).trim().replace(/ +\*$/, "*");
  if (/^[A-Z]\S*\s/.test(head))
    throw refusal(
      line,
      `${quote(head)} is not a card's name. Give each field 8 columns, or put commas between the fields.`,
    );
  const size = 64 / widthOf(head);
  const data = Array.from({ length: widthOf(head) }, (_, i) =>
    text.slice(8 + i * size, 8 + (i + 1) * size).trim(),
  );
  const tail = text.slice(72, 80).trim();
  if (/^-?\d*\.\d*$/.test(tail))
    throw refusal(line, `${quote(tail)} is past column 72, where data ends. Move it to a continuation line.`);
  return { head, data, tail };
}

const markOf = (field: string) => field.replace(/^[+*]/, "").trim();

export function readCards(lines: readonly Line[]): Card[] {
  const cards: Card[] = [];
  let expected = "";
  for (const line of lines) {
    const text = line.text.toUpperCase();
    if (/^\s*BEGIN\b/.test(text))
      throw refusal(
        line,
        `${quote(text.trim())} starts a superelement or another part, which is not supported. Give one BEGIN BULK.`,
      );
    const { head, data, tail } = text.slice(0, 72).includes(",") ? freeRow(line, text) : fixedRow(line, text);
    const continues = /^([+*]|$)/.test(head);
    if (!continues) cards.push(new Card(head.replace(/\*$/, ""), line));
    const card = cards.at(-1);
    if (!card || (continues && markOf(head) && expected && markOf(head) !== expected))
      throw refusal(line, "This continuation does not follow its card. Move it to just below that card.");
    const gap = widthOf(head) === 8 && card.fields.length % 8 ? ["", "", "", ""] : [];
    for (const field of [...gap, ...data]) {
      card.fields.push(field);
      card.lines.push(line);
    }
    expected = markOf(tail);
  }
  return cards;
}
