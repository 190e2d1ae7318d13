import type { Theme } from "@eigenframe/viewer";
import { byId, onClick } from "./dom.js";
import { readStored, store } from "./storage.js";

const KEY = "eigenframe.theme";
const system = matchMedia("(prefers-color-scheme: dark)");

export function currentTheme(): Theme {
  const chosen = readStored(KEY);
  if (chosen === "light" || chosen === "dark") return chosen;
  return system.matches ? "dark" : "light";
}

/** Follows the system until the user chooses. */
export function watchTheme(onChange: () => void): void {
  const apply = () => {
    document.documentElement.dataset.theme = currentTheme();
    byId("theme").textContent = currentTheme() === "dark" ? "Light" : "Dark";
    onChange();
  };
  onClick("theme", () => {
    store(KEY, currentTheme() === "dark" ? "light" : "dark");
    apply();
  });
  system.addEventListener("change", apply);
  apply();
}
