// The structure as a model file.
import type { Imported } from "../imported.js";
import type { Control } from "./control.js";
import { heldFreedoms } from "./geometry.js";
import { placeOf } from "./lines.js";
import type { Load } from "./loads.js";
import { Output } from "./output.js";
import { writeMember } from "./restate.js";
import type { Structure } from "./structure.js";
import { ALIGNED, FREEDOMS } from "./vectors.js";

/** A deck that holds every grid in the x–y plane means its members to stay there between the grids too. */
function isPlane(
  { geometry, points, members }: Structure,
  loads: readonly Load[],
  everywhere: readonly string[],
): boolean {
  const all = [...geometry.grids.values(), ...points];
  return (
    ["uz", "rx", "ry"].every((freedom) => everywhere.includes(freedom)) &&
    all.every(({ position }) => position[2] === all[0].position[2]) &&
    members.every(
      ({ kind, axes: [, y, z] }) => kind === "rod" || Math.min(Math.abs(y[2]), Math.abs(z[2])) < ALIGNED,
    ) &&
    loads.every(({ kind, vector: [x, y, z] }) => (kind === "m" ? x === 0 && y === 0 : z === 0))
  );
}

export function writeDocument(
  structure: Structure,
  loads: ReadonlyMap<number, Load[]>,
  { title, preload }: Control,
): Pick<Imported, "document" | "places"> {
  const { notes } = structure.deck;
  const grids = [...structure.geometry.grids.values()];
  const held = grids.map(heldFreedoms);
  const everywhere = FREEDOMS.filter((freedom) => held.every((list) => list.includes(freedom)));
  const out = new Output(isPlane(structure, [...loads.values()].flat(), everywhere), notes);
  const { line } = grids[0].card;
  notes.add(
    line,
    "A deck has no units: its numbers are kept, and results are labelled as if in m, N and kg.",
  );
  if (out.plane) notes.add(line, "Every grid is held in the x-y plane, so this is read as a plane model.");
  if (structure.members.some(({ kind }) => kind !== "rod")) {
    for (const freedom of everywhere.filter((name) => out.has(name)))
      notes.add(
        line,
        "Members still move between the grids, and have modes there, in what every grid holds",
        freedom,
      );
  }
  for (const { name, card, position } of [...grids, ...structure.points])
    out.name("nodes", name, card, out.vector(position));
  grids.forEach(({ name, card }, i) => {
    const freedoms = held[i].filter((freedom) => out.has(freedom));
    if (freedoms.length > 0) out.name("supports", name, card, held[i].length === 6 ? "fixed" : freedoms);
  });
  for (const member of structure.members) writeMember(member, out);
  for (const spring of structure.springs) out.spring(spring);
  for (const mass of structure.masses) out.mass(mass);
  for (const { card, nodes } of structure.bodies)
    out.push("bodies", card, { nodes: nodes.map(({ name }) => name) });
  for (const [id, list] of loads) {
    if (list.length > 0)
      out.name(
        "loads",
        String(id),
        list[0].card,
        list.map((load) => out.load(load)),
      );
    list.forEach(({ card }, i) => out.places.set(`loads/${id}/${i}`, placeOf(card.line)));
  }
  if (preload) out.places.set("preload", placeOf(preload.line));
  const { materials, sections, nodes, supports } = out.tables;
  const { members, ...rest } = out.lists;
  const parts = Object.entries({
    materials,
    sections,
    nodes,
    members,
    supports,
    ...rest,
    loads: out.tables.loads,
  });
  const document = {
    version: 1,
    ...(title && { title }),
    ...Object.fromEntries(parts.filter(([, part]) => Object.keys(part).length > 0)),
    ...(preload && { preload: String(preload.id) }),
  };
  return { document, places: out.places };
}
