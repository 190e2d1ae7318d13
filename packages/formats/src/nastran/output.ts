// Collects the model's parts with their places, and drops what points out of a plane model.
import type { Card } from "./card.js";
import { placeOf } from "./lines.js";
import type { Load } from "./loads.js";
import type { Notes } from "./notes.js";
import type { Mass, Spring } from "./structure.js";
import { FREEDOMS, norm, type Vector } from "./vectors.js";

type Table = "materials" | "sections" | "nodes" | "supports" | "loads";
type List = "members" | "springs" | "masses" | "bodies";

const IN_PLANE = ["ux", "uy", "rz", "fx", "fy", "mz"];

export class Output {
  readonly places = new Map<string, string>();
  readonly tables: Record<Table, Record<string, unknown>> = {
    materials: {},
    sections: {},
    nodes: {},
    supports: {},
    loads: {},
  };
  readonly lists: Record<List, unknown[]> = { members: [], springs: [], masses: [], bodies: [] };

  constructor(
    readonly plane: boolean,
    readonly notes: Notes,
  ) {}

  name(table: Table, name: string, card: Card, value: unknown): string {
    this.tables[table][name] = finite(value, card);
    this.places.set(`${table}/${name}`, placeOf(card.line));
    return name;
  }

  push(list: List, card: Card, value: unknown): void {
    this.places.set(`${list}/${this.lists[list].length}`, placeOf(card.line));
    this.lists[list].push(finite(value, card));
  }

  vector(vector: Vector): number[] {
    return vector.slice(0, this.plane ? 2 : 3);
  }

  has(component: string): boolean {
    return !this.plane || IN_PLANE.includes(component);
  }

  spring({ card, ends, stiffness, damping = [] }: Spring): void {
    const [k, c] = [stiffness, damping].map((values) => this.components(FREEDOMS, values));
    if (!k && !c) return this.notes.leaveOut(card.line, `${card.name} with no stiffness in a free direction`);
    const where = ends.length === 1 ? { node: ends[0].name } : { from: ends[0].name, to: ends[1].name };
    this.push("springs", card, { ...where, ...(k && { stiffness: k }), ...(c && { damping: c }) });
  }

  mass({ card, node, mass, offset, inertia }: Mass): void {
    const isDiagonal = inertia.every((row, i) => row.every((entry, j) => i === j || entry === 0));
    const rotary = this.plane ? inertia[2][2] : isDiagonal ? inertia.map((row, i) => row[i]) : inertia;
    this.push("masses", card, {
      node: node.name,
      mass,
      ...(inertia.some((row) => norm(row) > 0) && { inertia: rotary }),
      ...(norm(offset) > 0 && { offset: this.vector(offset) }),
    });
  }

  load({ node, kind, vector }: Load): unknown {
    if (kind === "gravity") return { gravity: this.vector(vector) };
    return {
      node,
      ...(this.components(
        ["x", "y", "z"].map((axis) => kind + axis),
        vector,
      ) ?? { fx: 0 }),
    };
  }

  private components(
    names: readonly string[],
    values: readonly number[],
  ): Record<string, number> | undefined {
    const entries = values
      .map((value, i) => [names[i], value] as const)
      .filter(([name, value]) => value !== 0 && this.has(name));
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}

function finite(value: unknown, card: Card): unknown {
  if (typeof value === "number" && !Number.isFinite(value))
    throw card.refuse("its values are too large to work with. Check their exponents.");
  if (typeof value === "object" && value) for (const part of Object.values(value)) finite(part, card);
  return value;
}
