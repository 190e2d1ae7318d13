import { RequestError, type Shape } from "@eigenframe/modal";
import type { Model } from "@eigenframe/model";
import type { Command } from "commander";
import { warn } from "../output.js";
import type { ExportFlags } from "./export.js";

/** Points times modes. It keeps a file to about 250 MB, which one string can hold. */
const MOST_MOTIONS = 2_000_000;
/** By default: a smooth half wave, within a total for all the members. */
const [STATIONS_PER_WAVE, FEWEST_STATIONS, USUAL_POINTS] = [8, 5, 4000];

interface Row {
  readonly index: number;
  readonly shape?: Shape;
}

interface Flags extends ExportFlags {
  json?: boolean;
  shapes?: boolean;
  stations?: number;
}

/** Beside a file, `--stations` is for that file, and does not fill the terminal with shapes. */
export function keepStationsForFile(command: Command): void {
  const { vtk, uff, json } = command.opts<Flags>();
  if ((vtk ?? uff) && !json && command.getOptionValueSource("shapes") === "implied")
    command.setOptionValue("shapes", false);
}

/** The rows with shapes for a file. They are found again, so that what is printed is the same with a file as without. */
export function shapesForFile<Own extends Row>(
  { nodes, members }: Model,
  flags: Flags,
  rows: readonly Own[],
  solve: (options: { shapes: true; stations: number }) => readonly Own[],
): readonly Own[] {
  if (rows.length === 0) {
    warn("There is no mode, so the file holds only the geometry.");
    return rows;
  }
  const smooth = STATIONS_PER_WAVE * (rows[rows.length - 1].index + 1) + 1;
  const affordable = Math.floor(
    Math.min(USUAL_POINTS, MOST_MOTIONS / rows.length - nodes.length) / members.length,
  );
  const { stations = Math.max(Math.min(smooth, affordable || 0), FEWEST_STATIONS) } = flags;
  const points = nodes.length + members.length * stations;
  if (points * rows.length > MOST_MOTIONS)
    throw new RequestError(
      `A file holds at most ${MOST_MOTIONS} points times modes, and this one would have ${points} times ${rows.length}. Ask for fewer modes or --stations.`,
    );
  const found = flags.shapes && flags.stations ? rows : solve({ shapes: true, stations });
  const without = found.filter(({ shape }) => !shape).map(({ index }) => index);
  if (without.length > 0) warn(`The file leaves out what has no shape: mode ${without.join(", ")}.`);
  return found;
}
