import type { ElementType } from "@eigenframe/elements";
import * as z from "zod/mini";
import { quote } from "../errors.js";
import type { Report } from "../report.js";
import { fold, suggest } from "../suggest.js";
import type { Source } from "../text/source.js";
import { isTable } from "../text/tree.js";
import { explain } from "./explain.js";
import { modelSchema, type TypedModel } from "./format.js";
import { isGroup } from "./inspect.js";
import { respell } from "./respell.js";

const LISTS = ["members", "springs", "masses", "bodies"];

/** The source's data, once it has the form of a model. */
export function validate(source: Source, elements: readonly ElementType[], report: Report): TypedModel {
  checkVersion(source.data, report);
  report.stopIfFailed();
  for (const repeat of source.repeats) report.add(repeat);
  const schema = modelSchema(elements);
  let data: unknown = withoutEmptyHeadings(source.data as object);
  if (!z.safeParse(schema, data).success) {
    data = respell(schema, data);
    explain({ schema, value: data, path: [] }, report);
  }
  report.stopIfFailed();
  return data as TypedModel;
}

/** This comes first: in another version, everything else may mean something else. */
function checkVersion(data: unknown, report: Report): void {
  if (!isGroup(data)) {
    const cause = data === null ? "The file is empty" : "This is not a model";
    return report.fail([], `${cause}. A model has keys such as "version: 1", "nodes" and "members".`);
  }
  const keys = Object.keys(data);
  const key = keys.find((typed) => fold(typed) === "version");
  if (key === undefined) {
    // A misspelt one is left to the schema.
    if (!suggest("version", keys)) report.fail([], 'The model gives no version. Add "version: 1".');
    return;
  }
  const version = data[key];
  if ((typeof version !== "string" && typeof version !== "number") || Number(version) === 1) return;
  const mend = Number(version) > 1 ? "Update Eigenframe to read it." : 'Write "version: 1".';
  report.fail([key], `The model has version ${quote(version)}, but only version 1 is known. ${mend}`);
}

/** `springs:` with every line below it commented out means no springs. */
function withoutEmptyHeadings(data: object): object {
  const isHeading = (key: string) => isTable(key) || LISTS.includes(fold(key));
  return Object.fromEntries(Object.entries(data).filter(([key, value]) => value !== null || !isHeading(key)));
}
