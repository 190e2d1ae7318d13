import type { Shape } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import { warn } from "../output.js";
import type { Plotter } from "./plot.js";

const MOST_TILES = 24;
/** Enough for a smooth half wave, and for all the members of one tile. */
const [STATIONS_PER_WAVE, MOST_STATIONS] = [12, 4000];

interface Row {
  readonly index: number;
  readonly shape?: Shape;
}

interface Sheet<Own extends Row> {
  readonly title: string;
  readonly rows: readonly Own[];
  readonly label: (row: Own) => string;
  /** Finds the first rows again, so that the printed result is the same with a picture as without. */
  readonly solve: (options: { count: number; shapes: true; stations: number }) => readonly Own[];
}

function stationsFor({ members }: Model, highest: number): number {
  const affordable = Math.max(Math.floor(MOST_STATIONS / members.length), 5);
  return Math.min(STATIONS_PER_WAVE * (highest + 2) + 1, affordable);
}

export function plotSheet<Own extends Row>(plot: Plotter, model: Model, sheet: Sheet<Own>): Promise<void> {
  return plot(sheet.title, async ({ modeSheet }, options) => {
    const { sceneOf } = await import("@eigenframe/viewer");
    const count = Math.min(sheet.rows.length, MOST_TILES);
    if (count < sheet.rows.length)
      warn(`The picture shows the first ${count} of ${sheet.rows.length} modes.`);
    const stations = stationsFor(model, sheet.rows[count - 1]?.index ?? 0);
    const rows = count > 0 ? sheet.solve({ count, shapes: true, stations }).slice(0, count) : [];
    const tiles = rows.flatMap((row) => (row.shape ? [{ label: sheet.label(row), shape: row.shape }] : []));
    return modeSheet(sceneOf(model), tiles, { ...options, width: tiles.length > 4 ? 960 : undefined });
  });
}
