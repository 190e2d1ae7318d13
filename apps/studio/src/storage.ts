// Browsers may forbid storage or run out of it. The studio then works on from memory.
type Area = "localStorage" | "sessionStorage";

const unstored = new Map<string, unknown>();

function attempt<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

export const readStored = (key: string, area: Area = "localStorage"): unknown =>
  unstored.get(key) ?? attempt((): unknown => JSON.parse(window[area].getItem(key) ?? "null"));

/** Whether the value will outlive the page. */
export function store(key: string, value: unknown, area: Area = "localStorage"): boolean {
  try {
    window[area].setItem(key, JSON.stringify(value));
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, value);
    return false;
  }
}

export function forget(key: string): void {
  unstored.delete(key);
  attempt(() => localStorage.removeItem(key));
}

export const storedKeys = () => [
  ...new Set([...(attempt(() => Object.keys(localStorage)) ?? []), ...unstored.keys()]),
];
