import type { Model } from "@eigenframe/model";
import { finite, oneLine } from "./values.js";

/** Fortran's Iw for each value. */
export const integers = (width: number, ...values: number[]): string =>
  values.map((value) => String(value).padStart(width)).join("");

/** Fortran's 1PEw.d. A blank always leads, since many readers split at blanks and not by columns. */
function real(value: number, width: number, decimals: number): string {
  const kept = Math.abs(finite(value)) < 1e-99 ? 0 : value;
  const written = (digits: number) => kept.toExponential(digits).replace(/e(.)(\d)$/, "e$10$2");
  const text = written(decimals);
  return (text.length < width ? text : written(decimals - 1)).toUpperCase().padStart(width);
}

export const singles = (...values: number[]): string => values.map((value) => real(value, 13, 5)).join("");
export const doubles = (...values: number[]): string => values.map((value) => real(value, 20, 12)).join("");

/** 1X,wA1. Columns are counted in bytes, so the text is made ASCII. */
export function name(text: string, width: number): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("·", "*").replaceAll("μ", "u");
  return ` ${(oneLine(plain.replace(/[^\s!-~]/gu, "?"), width) || "NONE").padEnd(width)}`;
}

/** An ID line. It may not be blank, and its caption keeps users' text from being read as the delimiter -1. */
export const idLine = (caption: string, text: string | null | undefined): string =>
  text ? oneLine(`${caption}: ${text}`, 80) : "NONE";

export const unitsLine = ({ units }: Model): string =>
  idLine("Units", `${units.length}, ${units.force}, ${units.mass}, s`);

const DELIMITER = integers(6, -1);

export const dataset = (number: number, records: readonly string[]): string =>
  [DELIMITER, integers(6, number), ...records, DELIMITER, ""].join("\n");
