import { createStore } from "../store";

export type Theme = "system" | "light" | "dark";

const key = "countersign.theme";

export const theme = createStore<Theme>("system");

export function chooseTheme(next: Theme) {
  localStorage.setItem(key, next);
  document.documentElement.dataset.theme = next;
  theme.set(next);
}

export function preferredTheme(): Theme {
  const saved = localStorage.getItem(key);
  return saved === "light" || saved === "dark" ? saved : "system";
}
