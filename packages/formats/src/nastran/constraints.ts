// SPC, SPC1 and SPCADD.
import type { Card } from "./card.js";
import type { Control } from "./control.js";
import { type Deck, find } from "./deck.js";
import type { Geometry, Grid } from "./geometry.js";
import { refusal } from "./lines.js";
import type { Notes } from "./notes.js";

function hold(card: Card, field: number, grids: readonly Grid[]): void {
  const components = card.components(field, "C");
  if (components.length === 0) throw card.wrong(field, "C", "digits from 1 to 6");
  for (const { held } of grids) for (const component of components) held.add(component);
}

function apply(card: Card, geometry: Geometry): void {
  if (card.name === "SPC") {
    for (const at of card.text(4) ? [1, 4] : [1]) {
      hold(card, at + 1, [geometry.grid(card, at, "G")]);
      card.zero(at + 2, "An enforced displacement (D)");
    }
  } else if (card.text(3) === "THRU") {
    const [first, last] = [card.integer(2, "G1"), card.integer(4, "G2")];
    const grids = [...geometry.grids].filter(([id]) => id >= first && id <= last).map(([, grid]) => grid);
    if (grids.length === 0)
      throw card.refuse(`there is no GRID from ${first} to ${last}. Correct the range.`);
    hold(card, 1, grids);
  } else
    hold(
      card,
      1,
      card.filled(2).map((i) => geometry.grid(card, i, "G")),
    );
}

const idOf = (card: Card) => card.integer(0, "SID");

/** With no case control, the cards must all be of one set. */
function onlySet([first, ...rest]: readonly Card[], notes: Notes): number {
  const id = idOf(first);
  const other = rest.find((card) => idOf(card) !== id);
  if (other)
    throw other.refuse(
      `no case control chooses among the sets. Start the file with the lines "SPC = ${id}" and "BEGIN BULK".`,
    );
  notes.add(first.line, `There is no case control, so the constraint set ${id} is used.`);
  return id;
}

/** Marks the chosen set's components as held. */
export function applyConstraints(deck: Deck, geometry: Geometry, { given, spc }: Control): void {
  const cards = deck.all("SPC", "SPC1");
  const sets = new Map(cards.map((card) => [idOf(card), card]));
  const unions = deck.all("SPCADD");
  const chosen =
    given || cards.length === 0 ? spc?.id : onlySet(unions.length > 0 ? unions : cards, deck.notes);
  const used = unions.filter((card) => idOf(card) === chosen);
  if (spc?.id && used.length === 0 && !sets.has(spc.id))
    throw refusal(spc.line, `There is no SPC, SPC1 or SPCADD ${spc.id}. Add it, or correct the number.`);
  const parts = used.flatMap((card) =>
    card.filled(1).map((i) => idOf(find(sets, card.integer(i, "S"), "SPC or SPC1", card))),
  );
  const active = new Set(used.length > 0 ? parts : [chosen]);
  for (const card of [...cards, ...unions]) {
    if (used.includes(card)) continue;
    if (card.name !== "SPCADD" && active.has(idOf(card))) apply(card, geometry);
    else {
      deck.notes.add(
        card.line,
        "Left out, as case control does not choose them",
        `constraint set ${idOf(card)}`,
      );
      card.skip(0);
    }
  }
}
