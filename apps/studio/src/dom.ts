type Child = Node | string;

/** Strings become text nodes, so a user's text is never read as markup. */
export function h<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** An element of index.html. */
export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

export const inputById = (id: string) => byId(id) as HTMLInputElement;

export const onClick = (id: string, act: () => unknown) =>
  byId(id).addEventListener("click", () => void act());

/** Where an arrow, Home or End key leads in a list. */
export function stepBy(key: string, at: number, length: number): number | undefined {
  const [back, on] = [Math.max(at - 1, 0), Math.min(at + 1, length - 1)];
  return { ArrowUp: back, ArrowLeft: back, ArrowDown: on, ArrowRight: on, Home: 0, End: length - 1 }[key];
}

/** A message across the page, for what concerns no line of the model. Empty text takes it away. */
export function notify(text: string): void {
  byId("notice-text").textContent = text;
  byId("notice").hidden = text === "";
}
