import { notify } from "./dom.js";
import { isExample } from "./examples.js";
import { readStored, storedKeys, store } from "./storage.js";
import { propertiesOf, workFrom, type Work } from "./work.js";

const PREFIX = "eigenframe.draft.";
const CURRENT = "eigenframe.current";

export interface Draft {
  readonly key: string;
  readonly work: Work;
  readonly saved: number;
}

function draftAt(key: string): Draft | undefined {
  const stored = propertiesOf(readStored(key));
  const work = workFrom(stored.work);
  return work && { key, work, saved: Number(stored.saved) };
}

/** Every model that is not an untouched example has its own key, so opening another overwrites nothing. */
export class Drafts {
  private key?: string;
  private text?: string;
  /** Whether some edit is only in memory. */
  unsaved = false;

  /** Newest first. */
  list(): Draft[] {
    const keys = storedKeys().filter((key) => key.startsWith(PREFIX));
    return keys.flatMap((key) => draftAt(key) ?? []).sort((a, b) => b.saved - a.saved);
  }

  /** What this tab had open, or else what any tab had last. */
  last(): Work | undefined {
    const stored = readStored(CURRENT, "sessionStorage") ?? readStored(CURRENT);
    return typeof stored === "string" ? draftAt(stored)?.work : workFrom(stored);
  }

  open(work: Work): void {
    this.key = this.list().find((draft) => draft.work.text === work.text)?.key;
    this.text = work.text;
    this.save(work);
  }

  save(work: Work): void {
    // If another tab has changed this draft meanwhile, both versions are kept.
    if (this.key && draftAt(this.key)?.work.text !== this.text) this.key = undefined;
    if (!isExample(work.text)) this.key ??= PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
    this.text = work.text;
    const kept = !this.key || store(this.key, { work, saved: Date.now() });
    if (!kept && !this.unsaved)
      notify("This browser has no room to keep your edits. Download the model before you leave.");
    this.unsaved = !kept;
    store(CURRENT, this.key ?? work);
    store(CURRENT, this.key ?? work, "sessionStorage");
  }
}
