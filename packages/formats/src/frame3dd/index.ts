import type { Imported, ImportOptions } from "../imported.js";
import { readCases } from "./cases.js";
import { Draft } from "./draft.js";
import { readDynamics } from "./dynamics.js";
import { readFrame } from "./frame.js";
import { Numbers } from "./numbers.js";
import { writeStructure } from "./structure.js";

export { looksLikeFrame3dd } from "./numbers.js";

const PARTS = ["materials", "sections", "nodes", "members", "supports", "masses", "bodies", "loads"];

/** Reads a Frame3DD input file, plain or CSV. Throws a `ModelError` if it is not valid. */
export function importFrame3dd(text: string, { file }: ImportOptions): Imported {
  const numbers = new Numbers(text, file);
  const draft = new Draft(numbers);
  numbers.note("Frame3DD files have no units. Where results say m, N and kg, read the file's own.", 1);

  const frame = readFrame(numbers);
  const rounded = [...frame.nodes.items.values()].find(({ radius }) => radius > 0);
  if (rounded) {
    const cause =
      "A node's radius is read as a rigid zone, whereas Frame3DD only shortens the elastic length";
    numbers.note(`${cause}. The results will differ.`, rounded.line);
  }
  writeStructure(frame, numbers.flag("the shear deformation flag"), draft);
  const geometric = numbers.flag("the geometric stiffness flag");
  numbers.numbers("exaggeration zoom dx", "the plots");
  const cases = readCases(frame, numbers, draft);
  const count = readDynamics(frame, cases, numbers, draft);

  const last = cases.at(-1);
  const preload = geometric && last && draft.list(`loads/${last.name}`).length > 0 ? last.name : undefined;
  return {
    document: {
      version: 1,
      ...(numbers.title && { title: numbers.title }),
      ...draft.parts(PARTS),
      ...(preload && { preload }),
    },
    places: draft.places,
    notes: numbers.notes,
    ...(count > 0 && { request: { count } }),
  };
}
