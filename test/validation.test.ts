import { format, resolveConfig } from "prettier";
import { describe, expect, test } from "vitest";
import { inRepository } from "./support.js";
import { cellsOf, isNumber, isOff, roundingOf, rowsOf } from "./validation/compare.js";
import { page } from "./validation/page.js";
import { sources } from "./validation/published.js";

describe.each(sources)("$name", ({ tables, notes }) => {
  const rows = tables.flatMap(rowsOf);

  test.each(rows)("$title: $label", async (row) => {
    const cells = await cellsOf(row);
    const allowance = (kind) => row.notes.reduce((sum, key) => sum + (notes[key][kind] ?? 0), 0);
    for (const { printed, ours } of cells.filter(isNumber)) {
      const meant = row.meant[printed] ?? printed;
      expect(Math.abs(meant - allowance("offset") - ours), `${ours} against ${printed}`).toBeLessThanOrEqual(
        roundingOf(meant) + allowance("absolute") + allowance("relative") * meant,
      );
    }
    expect(row.notes.length > 0, "a row has a note just if it is off by more than rounding").toBe(
      cells.some(isOff),
    );
  });

  test("its notes are those that its rows use, in order", () =>
    expect([...new Set(rows.flatMap((row) => row.notes))]).toEqual(Object.keys(notes)));
});

/** The page, with each of our values multiplied by a factor. */
async function pageWith(factor) {
  const filled = [];
  for (const source of sources) {
    const tables = source.tables.map((table) => ({ ...table, rows: rowsOf(table) }));
    for (const row of tables.flatMap(({ rows }) => rows)) {
      row.cells = (await cellsOf(row)).map(({ printed, ours }) => ({ printed, ours: ours * factor }));
    }
    filled.push({ ...source, tables });
  }
  return page(filled);
}

test("docs/validation.md is current", async () => {
  const filepath = inRepository("docs/validation.md");
  const options = { ...(await resolveConfig(filepath)), filepath, proseWrap: "always" };
  await expect(await format(await pageWith(1), options)).toMatchFileSnapshot(filepath);
});

test.each([1 - 2e-12, 1 + 2e-12])("noise of a factor %d does not change the page", async (factor) =>
  expect(await pageWith(factor)).toBe(await pageWith(1)),
);
