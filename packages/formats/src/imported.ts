/** Another program's model, restated in our format. */
export interface Imported {
  /** What a model file holds, as plain data. */
  readonly document: Record<string, unknown>;
  /** Where each part came from, as `file:line`, by a path such as `members/12` or `springs/0`. */
  readonly places: ReadonlyMap<string, string>;
  /** What was left out harmlessly or is read differently, each once, as `file:line: text`. */
  readonly notes: readonly string[];
  /** The modes that the file asks for, with frequencies in Hz. */
  readonly request?: { readonly count?: number; readonly fromHz?: number; readonly belowHz?: number };
}

export interface ImportOptions {
  /** The file's name, for messages and to find the files that it includes. */
  readonly file: string;
  /** Gives the file that `from` includes as `name`, or throws an error that says why not. */
  readonly include?: (name: string, from: string) => { readonly file: string; readonly text: string };
}
