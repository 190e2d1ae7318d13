import { axesOf, brief, csv, type Column } from "@eigenframe/analysis/internal/base";
import type { CheckedMember, CheckResult } from "@eigenframe/dsm";
import type { Model, Vector } from "@eigenframe/model";
import { plural } from "@eigenframe/model/internal";
import { heading, paragraphs, table } from "./layout.js";

const LISTED_MEMBERS = 50;

/** What is only rounding beside `scale` prints as 0. */
const components = (vector: Vector, { dimensions }: Model, scale: number) =>
  vector.slice(0, dimensions).map((value) => brief(Math.abs(value) < 1e-12 * scale ? 0 : value));

function sizeText({ nodes, members, springs, masses, bodies, unknowns }: CheckResult["counts"]): string {
  const parts = [
    plural(nodes, "node"),
    plural(members, "member"),
    plural(springs, "spring"),
    plural(masses, "mass", "masses"),
    plural(bodies, "rigid body", "rigid bodies"),
  ];
  return `${parts.join(", ")}; ${plural(unknowns, "unknown")}`;
}

function factsText(model: Model, result: CheckResult): string {
  const { length, force, mass } = model.units;
  const { extent, centreOfMass } = result;
  const centre = centreOfMass && components(centreOfMass, model, Math.max(...extent));
  const facts = {
    Model: `${model.dimensions === 2 ? "plane" : "space"}, in ${length}, ${force}, ${mass} and s`,
    Size: sizeText(result.counts),
    Extent: `${components(extent, model, 0).join(" × ")} ${length}`,
    Mass: `${brief(result.totalMass)} ${mass}`,
    "Centre of mass": centre ? `(${centre.join(", ")}) ${length}` : "none",
    "Rigid-body modes": result.rigidBodyModes,
    Mechanisms: result.mechanisms,
    Warnings: model.warnings.length + result.warnings.length,
  };
  return Object.entries(facts)
    .map(([name, value]) => `${name.padEnd(18)}${value}`)
    .join("\n");
}

const forceColumns = ({ units }: Model): Column<CheckedMember>[] => [
  { title: `axial force from (${units.force})`, cell: ({ axialForce }) => brief(axialForce.from) },
  { title: "to", cell: ({ axialForce }) => brief(axialForce.to) },
];

const memberTable = (model: Model, members: readonly CheckedMember[]) =>
  table(members, [
    { title: "member", cell: ({ name }) => name, text: true },
    { title: "type", cell: ({ type }) => type, text: true },
    { title: `length (${model.units.length})`, cell: ({ length }) => brief(length) },
    ...axesOf(model.dimensions).map((axis, i) => ({
      title: `local ${axis}`,
      cell: ({ axes }: CheckedMember) => `(${components(axes[i], model, 1).join(", ")})`,
      text: true,
    })),
    ...(members.some(({ axialForce }) => axialForce.from || axialForce.to) ? forceColumns(model) : []),
  ]);

export function checkText(model: Model, result: CheckResult): string {
  const { members } = result;
  const unlisted = members.length - LISTED_MEMBERS;
  return paragraphs(
    heading(model, result),
    factsText(model, result),
    members.length > 0 && memberTable(model, members.slice(0, LISTED_MEMBERS)),
    unlisted > 0 && `… and ${unlisted} more, which --csv and --json list.`,
  );
}

export function membersCsv({ dimensions }: Model, { members }: CheckResult): string {
  const names = axesOf(dimensions);
  const cosines = names.flatMap((local) => names.map((global) => `local ${local} along ${global}`));
  const rows = members.map(({ name, type, length, axes, axialForce }) => {
    const values = axes.slice(0, dimensions).flatMap((axis) => axis.slice(0, dimensions));
    return [name, type, length, ...values, axialForce.from, axialForce.to];
  });
  return csv([["member", "type", "length", ...cosines, "axialForce from", "axialForce to"], ...rows]);
}
