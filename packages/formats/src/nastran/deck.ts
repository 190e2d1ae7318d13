// The bulk data, sorted by card. Here every card is supported, harmless or refused.
import { ModelError } from "@eigenframe/model";
import { quote } from "@eigenframe/model/internal";
import type { Card } from "./card.js";
import type { Notes } from "./notes.js";

const words = (text: string) => new Set(text.split(" "));

const SUPPORTED = words(
  "GRID GRDSET CORD2R CORD2C CORD2S CBAR BAROR CBEAM BEAMOR CROD CONROD PBAR PBARL PBEAM PBEAML PROD MAT1 CONM2 CELAS1 CELAS2 " +
    "PELAS CBUSH PBUSH RBE2 RBAR SPC SPC1 SPCADD FORCE FORCE1 MOMENT GRAV LOAD EIGRL EIGR PARAM",
);
/** Temperature tables act only under a TEMPERATURE command, which is refused. */
const HARMLESS = words(
  "MAT4 MAT5 MATT1 MATT4 TABLEM1 TABLEM2 TABLEM3 TABLEM4 USET USET1 PLOTEL SEQGP ECHOON ECHOOFF",
);
const REDUCTION = words("ASET ASET1 OMIT OMIT1");
const HARMLESS_PARAMS = words(
  "AUTOSPC GRDPNT K6ROT SNORM POST POSTEXT OUGCORD OGEOM OIBULK OMACHPR PRGPST PRTMAXIM USETPRT USETSEL UNITSYS LAMLIM " +
    "RDRBE RSCON RSOPT LMODES MAXRATIO BAILOUT NOCOMPS NEWSEQ TINY RESVEC " +
    "ACCA ACCB ACCC ACCD ACC1 ACC2 ACC3 VELA VELB VELC VEL1 VEL2 VEL3",
);
const KINDS: readonly [RegExp, string][] = [
  [/^(CQUAD|CTRIA|CSHEAR|PSHELL|PCOMP|PSHEAR)/, " (a shell)"],
  [/^(CHEXA|CPENTA|CTETRA|CPYRAM|PSOLID)/, " (a solid)"],
  [/^(SESET|SEBULK|SECONCT|SELOC|SETREE|SEQSET|CSUPER)/, " (a superelement)"],
  [/^(RBE[13]|MPC)/, " (a general constraint)"],
];

const isHarmless = ({ name, fields: [first] }: Card) =>
  HARMLESS.has(name) ||
  (name === "MDLPRM" && first === "HDF5") ||
  (name === "DTI" && ["MATALL", "UNITS"].includes(first));

export class Deck {
  /** WTMASS, the factor on all mass. */
  massFactor = 1;
  private readonly cards: Card[] = [];

  constructor(
    cards: readonly Card[],
    readonly notes: Notes,
  ) {
    const refused = new Map<string, Card>();
    for (const card of cards) {
      if (SUPPORTED.has(card.name)) this.cards.push(card);
      else if (isHarmless(card)) notes.leaveOut(card.line, card.name);
      else if (REDUCTION.has(card.name))
        notes.add(
          card.line,
          "No Guyan reduction is made, so frequencies may be lower than Nastran's. Left out",
          card.name,
        );
      else if (!refused.has(card.name)) refused.set(card.name, card);
    }
    refuseAll([...refused.values()]);
    this.readParams();
  }

  all(...names: string[]): Card[] {
    return this.cards.filter(({ name }) => names.includes(name));
  }

  /** A card that may stand only once. */
  single(name: string): Card | undefined {
    const [first, second] = this.all(name);
    if (second) throw second.refuse(`a deck has only one ${name}. Remove the others.`);
    return first;
  }

  /** Cards that share a range of numbers. */
  numbered(...names: string[]): Map<number, Card> {
    const cards = new Map<number, Card>();
    for (const card of this.all(...names)) {
      const id = card.integer(0, "The number");
      if (id <= 0) throw card.wrong(0, "The number", "positive");
      const other = cards.get(id);
      if (other)
        throw card.refuse(
          `the ${other.name} on line ${other.line.number} has this number too. Renumber or remove one.`,
        );
      cards.set(id, card);
    }
    return cards;
  }

  finish(): void {
    for (const card of this.cards) card.finish();
  }

  private readParams(): void {
    let factor: number | undefined;
    for (const card of this.all("PARAM")) {
      const name = card.text(0);
      if (name === "WTMASS") {
        const value = card.size(1, "The value");
        if (factor !== undefined && value !== factor)
          throw card.refuse("it is given twice, with different values. Remove one.");
        factor = value;
        continue;
      }
      if (name === "COUPMASS")
        this.notes.add(
          card.line,
          "PARAM COUPMASS is left out: mass is distributed exactly, and the fem method has its own choice of mass.",
        );
      else if (HARMLESS_PARAMS.has(name)) this.notes.leaveOut(card.line, `PARAM ${name}`);
      else
        throw card.refuse("this parameter is not supported. Remove it if the answer does not depend on it.");
      card.skip(1);
    }
    this.massFactor = factor ?? 1;
  }
}

function refuseAll(cards: readonly Card[]): void {
  if (cards.length === 0) return;
  const { file } = cards[0].line;
  const problems = cards
    .filter(({ line }) => line.file === file)
    .slice(0, 20)
    .map(({ name, line }) => {
      const kind = KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? "";
      const shown = /^\w{1,8}$/.test(name) ? name : quote(name);
      return {
        line: line.number,
        text: `The card ${shown}${kind} is not supported. Remove it, or restate it with beams, rods, springs and masses.`,
      };
    });
  throw new ModelError(file, problems);
}

/** What a card refers to by number. */
export function find<Item>(items: ReadonlyMap<number, Item>, id: number, kind: string, card: Card): Item {
  const item = items.get(id);
  if (item === undefined) throw card.refuse(`there is no ${kind} ${id}. Add it, or correct the number.`);
  return item;
}
