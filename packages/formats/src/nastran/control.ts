// Executive and case control: the title, the solution and the choice of sets.
import { quote } from "@eigenframe/model/internal";
import { type Line, refusal } from "./lines.js";
import type { Notes } from "./notes.js";

interface Choice {
  readonly id: number;
  readonly line: Line;
}

export interface Control {
  /** False for a file of bulk data alone. */
  readonly given: boolean;
  readonly buckling: boolean;
  readonly title?: string;
  readonly spc?: Choice;
  readonly method?: Choice;
  readonly preload?: Choice;
  readonly loads: readonly Choice[];
}

type Subcase = Partial<Record<"SPC" | "LOAD" | "METH" | "STAT", Choice>>;

/** Commands that only choose output, by their first four letters. */
const OUTPUT = new Set(
  (
    "SUBT LABE ECHO LINE MAXL SET DISP VECT VELO ACCE OLOA SPCF MPCF FORC ELFO STRE ELST STRA ESE EKE EDE GPFO GPST " +
    "GPKE SVEC SDIS MEFF WEIG GROU ELSU OUTP PAGE RESV AUTO"
  ).split(" "),
);
const EXECUTIVE = /^(ID|APP|TIME|DIAG|NASTRAN|ASSIGN|INIT|GEOMCHECK|CHKPNT|ECHO|ECHOON|ECHOOFF)$/;
const wordOf = ({ text }: Line) => /^[A-Z0-9]*/.exec(text.trim().toUpperCase())?.[0] ?? "";

function readSolution(lines: readonly Line[], notes: Notes): string {
  let solution = "";
  let continued = false;
  for (const line of lines) {
    const word = wordOf(line);
    if (word === "SOL") solution = /SOL[\s=]*(\w*)/.exec(line.text.toUpperCase())?.[1] ?? "";
    else if (EXECUTIVE.test(word)) notes.leaveOut(line, word);
    else if (word === "READFILE")
      notes.add(line, "READFILE is not followed, so DMAP alters in it are not run.");
    else if (!continued)
      throw refusal(
        line,
        `The executive statement ${quote(line.text.trim())} is not supported. Remove it if the structure does not depend on it.`,
      );
    continued = line.text.endsWith(",");
  }
  return solution;
}

function choiceOf(line: Line): Choice {
  const match = /^[A-Z]+\s*(?:\((?:STRUCTURE|STRUCT|PRELOAD|BUCKLING)\)\s*)?[=\s]\s*(\d{1,15})$/i.exec(
    line.text.trim().replace(/\s+/g, " "),
  );
  if (!match)
    throw refusal(line, `${quote(line.text.trim())} is not understood. Write it as ${wordOf(line)} = 1.`);
  return { id: Number(match[1]), line };
}

const isPreload = (choice?: Choice) => /PRELOAD/i.test(choice?.line.text ?? "");

/** The one set that all subcases share. */
function shared(choices: readonly (Choice | undefined)[], name: string): Choice | undefined {
  const first = choices.find((choice) => choice);
  if (!first || choices.every((choice) => choice?.id === first.id)) return first;
  throw refusal(
    first.line,
    `The subcases differ in their ${name}, and a model has only one. Keep the subcases that share it.`,
  );
}

/** Commands that only say what holds anyway. */
const DEFAULTS = /^\s*(DSCO\w*\s*=\s*DEFAULT|ANALYSIS\s*=\s*(MODES|STATICS?|BUCK))$/i;

const isChoice = (key: string): key is keyof Subcase => ["SPC", "LOAD", "METH", "STAT"].includes(key);

function choose(subcase: Subcase, key: keyof Subcase, line: Line): void {
  if (wordOf(line) === "LOADSET") throw refusal(line, "LOADSET is not supported. Choose loads with LOAD.");
  const choice = choiceOf(line);
  // A buckling subcase may name its reference load beside its preload.
  if (key !== "STAT" || isPreload(choice) || !isPreload(subcase.STAT)) subcase[key] = choice;
}

const asFreeField = (line: Line): Line => ({ ...line, text: line.text.trim().replace(/[\s,]+/g, ",") });

/** Without the further lines of a SET, and the plotter's commands, which run to the end of case control. */
function commandsOf(lines: readonly Line[]): Line[] {
  const commands: Line[] = [];
  let continued = false;
  for (const line of lines) {
    if (!continued) commands.push(line);
    if (!continued && /^\s*OUTPUT\s*\(/i.test(line.text)) break;
    continued = (continued || wordOf(line) === "SET") && line.text.endsWith(",");
  }
  return commands;
}

function readCases(lines: readonly Line[], notes: Notes) {
  const common: Subcase = {};
  const subcases = new Map<number, Subcase>();
  const params: Line[] = [];
  let current = common;
  let title = "";
  for (const line of commandsOf(lines)) {
    const key = wordOf(line).slice(0, 4);
    if (key === "TITL") title ||= line.text.replace(/^\s*\w+\s*=?/, "").trim();
    else if (wordOf(line).startsWith("SUBCA") || wordOf(line) === "SUBC") {
      const { id } = choiceOf(line);
      if (subcases.has(id)) throw refusal(line, `SUBCASE ${id} is given twice. Renumber one.`);
      subcases.set(id, (current = { ...common }));
    } else if (isChoice(key)) choose(current, key, line);
    else if (key === "PARA") params.push(asFreeField(line));
    else if (OUTPUT.has(key) || DEFAULTS.test(line.text)) notes.leaveOut(line, "output requests");
    else
      throw refusal(
        line,
        `The case control command ${quote(line.text.trim())} is not supported. Remove it if the answer does not depend on it.`,
      );
  }
  if (subcases.size === 0) subcases.set(1, common);
  return { subcases, title, params };
}

function preloadOf(subcases: ReadonlyMap<number, Subcase>, solution: string, buckling: boolean) {
  const cases = [...subcases.values()];
  // NASTRAN-95's modes with differential stiffness.
  if (solution === "13") return cases[0].LOAD;
  const statics = cases
    .filter(({ METH }) => METH)
    .map(({ STAT }) => (STAT && (!buckling || isPreload(STAT)) ? STAT : undefined));
  const chosen = shared(statics.length ? statics : cases.map(({ STAT }) => STAT).filter(Boolean), "STATSUB");
  const load = chosen && subcases.get(chosen.id)?.LOAD;
  if (chosen && !load)
    throw refusal(chosen.line, `STATSUB names subcase ${chosen.id}, which has no LOAD. Correct the number.`);
  return load;
}

/** Reads what stands before BEGIN BULK, and gives the lines of the bulk data. */
export function readControl(lines: readonly Line[], notes: Notes): { control: Control; bulk: Line[] } {
  const begin = lines.findIndex(({ text }) => /^\s*BEGIN\s+BULK$/i.test(text));
  const end = lines.findIndex((line) => wordOf(line) === "CEND");
  if (end > begin) throw refusal(lines[end], "No BEGIN BULK follows CEND. Add it before the first card.");
  const solution = readSolution(lines.slice(0, Math.max(end, 0)), notes);
  const { subcases, title, params } = readCases(lines.slice(end + 1, Math.max(begin, 0)), notes);
  const cases = [...subcases.values()];
  const buckling = ["5", "105", "SEBUCKL"].includes(solution);
  const methods = cases.flatMap(({ METH }) => METH ?? []);
  const other = methods.find(({ id }) => id !== methods[0].id);
  if (other) notes.add(other.line, "Only the first METHOD is taken as the request.");
  const control = {
    given: begin > 0,
    buckling,
    title,
    spc: shared(
      cases.map(({ SPC }) => SPC),
      "SPC",
    ),
    method: methods.at(0),
    preload: preloadOf(subcases, solution, buckling),
    loads: cases.flatMap(({ LOAD }) => LOAD ?? []),
  };
  return { control, bulk: [...lines.slice(begin + 1), ...params] };
}
