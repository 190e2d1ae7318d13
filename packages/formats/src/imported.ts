/** A line of another program's file, from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** What was left out harmlessly, or is read differently. */
export interface Note extends Place {
  readonly text: string;
}

/** The modes that a file asks for. */
export interface FileRequest {
  readonly count?: number;
  readonly fromHz?: number;
  readonly belowHz?: number;
}

/** Another program's model, restated in our format. */
export interface Imported {
  /** What a model file holds, as plain data. */
  readonly document: Record<string, unknown>;
  /** Where each part came from, by a path such as `members/12` or `springs/0`. */
  readonly places: ReadonlyMap<string, Place>;
  readonly notes: readonly Note[];
  readonly request?: FileRequest;
}

export interface ImportOptions {
  /** The file's name, for messages and to find the files that it includes. */
  readonly file: string;
  readonly include?: (name: string, from: string) => { readonly file: string; readonly text: string };
}
