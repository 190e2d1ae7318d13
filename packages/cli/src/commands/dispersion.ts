import { csv } from "@eigenframe/analysis/internal/base";
import { piezo, wavenumbers, type PiezoMember } from "@eigenframe/elements-piezo";
import { RequestError } from "@eigenframe/modal";
import type { Member, Model } from "@eigenframe/model";
import type { DispersionPoint } from "@eigenframe/viewer/charts";
import type { Command } from "commander";
import { listOf, parseFrequency } from "../arguments.js";
import { digits, paragraphs, printable, table } from "../format.js";
import { loadModel, modelCommand, type ModelFlags } from "../input.js";
import { show } from "../output.js";
import { plotter, withPlot } from "../plot/plot.js";
import { csvOption } from "./csv-option.js";

interface Flags extends ModelFlags {
  frequencies: number[];
  member?: string;
  csv?: boolean;
}

type Point = DispersionPoint & { readonly hz: number };

const WAVES = ["bending", "stretch", "decaying"] as const;
const COLUMNS = ["hz", "omega", ...WAVES] as const;

function layeredMember({ members }: Model, wanted?: string): Member {
  const layered = members.filter(({ element }) => element === piezo);
  if (layered.length === 0)
    throw new RequestError(
      'Dispersion curves are those of a member of "type: piezo", and this model has none.',
    );
  const member = layered.find(({ name }) => name === (wanted ?? name));
  if (member) return member;
  const names = layered.map(({ name }) => name).join(", ");
  throw new RequestError(`There is no piezo member "${wanted}". Choose from ${names}.`);
}

const dispersionTable = (points: readonly Point[], length: string) =>
  table<Point>(points, [
    { title: "f (Hz)", cell: ({ hz }) => digits(hz, 7) },
    ...WAVES.map((wave) => ({
      title: `${wave} (rad/${length})`,
      cell: (point: Point) => digits(point[wave]),
    })),
  ]);

async function showDispersion(path: string, flags: Flags): Promise<void> {
  const [{ model }, plot] = [await loadModel(path, flags), await plotter(flags, path)];
  const { name, properties } = layeredMember(model, flags.member);
  const points = flags.frequencies.map((omega) => ({
    omega,
    hz: omega / (2 * Math.PI),
    ...wavenumbers(properties as PiezoMember, omega),
  }));
  const { units } = model;
  const title = [model.title, `member ${name}`].filter(Boolean).join(": ");
  show({ member: name, points, units }, flags.json, () =>
    flags.csv
      ? csv([COLUMNS, ...points.map((point) => COLUMNS.map((column) => point[column]))])
      : paragraphs(printable(title), dispersionTable(points, units.length)),
  );
  await plot(title, (charts, options) => charts.dispersionChart(points, units.length, options));
}

export function addDispersion(program: Command): void {
  const command = modelCommand(
    program,
    "dispersion",
    "the wavenumbers of a piezoelectric member",
    "examples/piezo-patch.yaml --frequencies 0:20kHz:41",
  );
  withPlot(command, "the curves")
    .requiredOption("--frequencies <list>", "1,5,20 or start:stop:count", listOf(parseFrequency))
    .option("--member <name>", "which piezo member (default: the first)")
    .addOption(csvOption())
    .action(showDispersion);
}
