import { byId, h } from "./dom.js";
import type { Draft, Drafts } from "./drafts.js";
import { SHELVES, type Example } from "./examples.js";
import { forget } from "./storage.js";
import type { Work } from "./work.js";

export function showGallery(drafts: Drafts, open: (work: Work) => void): void {
  const dialog = byId("gallery") as HTMLDialogElement;
  const card = ({ title, about, work }: Example) => {
    const onclick = () => {
      dialog.close();
      open(work);
    };
    return h("li", {}, h("button", { className: "card", onclick }, h("b", {}, title), h("span", {}, about)));
  };
  const shelf = (title: string, cards: HTMLElement[]) =>
    cards.length ? [h("h3", {}, title), h("ul", {}, ...cards)] : [];
  byId("shelves").replaceChildren(
    ...Object.entries(SHELVES).flatMap(([title, examples]) => shelf(title, examples.map(card))),
    ...shelf(
      "Your models, kept in this browser",
      drafts.list().map((draft) => draftCard(draft, card)),
    ),
  );
  dialog.showModal();
}

function draftCard({ key, work, saved }: Draft, card: (example: Example) => HTMLElement): HTMLElement {
  const item = card({ title: work.file, about: new Date(saved).toLocaleString(), work });
  const onclick = () => {
    if (!confirm(`Delete your copy of ${work.file}?`)) return;
    forget(key);
    item.remove();
  };
  item.append(h("button", { className: "delete", ariaLabel: `Delete ${work.file}`, onclick }, "×"));
  return item;
}
