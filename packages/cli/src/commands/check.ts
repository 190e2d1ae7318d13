import type { CheckResult } from "@eigenframe/dsm";
import type { Model, Vector } from "@eigenframe/model";
import type { Command } from "commander";
import { brief, paragraphs, plural, printable, table } from "../format.js";
import { loadModel, modelCommand, type ModelFlags } from "../input.js";
import { show } from "../output.js";
import { membersCsv } from "../text/csv.js";
import { csvOption } from "./csv-option.js";

const LISTED_MEMBERS = 50;

function summaryText({ title, dimensions, units, warnings }: Model, summary: CheckResult): string {
  const { counts, extent, totalMass, centreOfMass, members } = summary;
  const components = (vector: Vector, scale: number) =>
    vector.slice(0, dimensions).map((value) => brief(Math.abs(value) < 1e-12 * scale ? 0 : value));
  const size = [
    plural(counts.nodes, "node"),
    plural(counts.members, "member"),
    plural(counts.springs, "spring"),
  ];
  size.push(plural(counts.masses, "mass", "masses"), plural(counts.bodies, "rigid body", "rigid bodies"));
  const facts = [
    [
      "Model",
      `${dimensions === 2 ? "plane" : "space"}, in ${units.length}, ${units.force}, ${units.mass} and s`,
    ],
    ["Size", `${size.join(", ")}; ${plural(counts.unknowns, "unknown")}`],
    ["Extent", `${components(extent, 0).join(" × ")} ${units.length}`],
    ["Mass", `${brief(totalMass)} ${units.mass}`],
    [
      "Centre of mass",
      centreOfMass ? `(${components(centreOfMass, Math.max(...extent)).join(", ")}) ${units.length}` : "none",
    ],
    ["Rigid-body modes", String(summary.rigidBodyModes)],
    ["Mechanisms", String(summary.mechanisms)],
    ["Warnings", String(warnings.length)],
  ];
  type Row = CheckResult["members"][number];
  const axes = table<Row>(members.slice(0, LISTED_MEMBERS), [
    { title: "member", cell: ({ name }) => name, text: true },
    { title: "type", cell: ({ type }) => type, text: true },
    { title: `length (${units.length})`, cell: ({ length }) => brief(length) },
    ...["x", "y", "z"].slice(0, dimensions).map((name, i) => ({
      title: `local ${name}`,
      cell: (row: Row) => `(${components(row.axes[i], 1).join(", ")})`,
      text: true,
    })),
  ]);
  return paragraphs(
    printable(title),
    facts.map(([name, value]) => `${name.padEnd(18)}${value}`).join("\n"),
    members.length > 0 && axes,
    members.length > LISTED_MEMBERS &&
      `… and ${members.length - LISTED_MEMBERS} more, which --csv and --json list.`,
  );
}

export function addCheck(program: Command): void {
  modelCommand(program, "check", "summarise a model and warn of likely slips", "examples/portal.yaml")
    .addOption(csvOption())
    .action(async (path: string, flags: ModelFlags & { csv?: boolean }) => {
      const { model } = await loadModel(path, flags);
      const { check } = await import("@eigenframe/dsm");
      const summary = check(model);
      const { title, dimensions, warnings } = model;
      show({ title, dimensions, ...summary, warnings }, flags.json, () =>
        flags.csv ? membersCsv(model, summary) : summaryText(model, summary),
      );
    });
}
