/** Users' text with nothing in it that a terminal would act on. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

/** So many significant digits, trailing zeros kept. */
export const digits = (value: number, count = 10): string => (value === 0 ? "0" : value.toPrecision(count));

/** At most so many significant digits. */
export const brief = (value: number, count = 6): string => String(Number(value.toPrecision(count)));

export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : many}`;

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => string;
  /** Text is aligned left, and numbers right. */
  readonly text?: boolean;
}

export function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string {
  const padded = columns.map(({ title, cell, text }) => {
    const cells = [title, ...rows.map(cell)].map(printable);
    const width = cells.reduce((most, { length }) => Math.max(most, length), 0);
    return cells.map((value) => (text ? value.padEnd(width) : value.padStart(width)));
  });
  return padded[0]
    .map((_, line) =>
      padded
        .map((cells) => cells[line])
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** Paragraphs, less the empty ones. */
export const paragraphs = (...texts: (string | false | undefined)[]): string =>
  texts.filter(Boolean).join("\n\n");

export const preloadText = (preload: string | null): string =>
  preload === null ? "" : `Preload: ${printable(preload)}`;

/** What a result is of. */
export const heading = ({ title }: { title: string }, { preload }: { preload: string | null }): string =>
  [printable(title), preloadText(preload)].filter(Boolean).join("\n");
