import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { requireValue } from "./api/errors";
import { queryClient } from "./api/queries";
import { setTokenSource } from "./api/token";
import type { Catalogue } from "./i18n/languages";
import { loadPreferredLanguage } from "./i18n/translate";
import { sessionTokens, watchGeneration } from "./session/credentials";
import { revoke } from "./session/signOut";
import { App } from "./shell/App";
import { chooseTheme, preferredTheme } from "./shell/theme";
import "./styles/index.css";
import { keepFocus } from "./ui/keepFocus";

setTokenSource(sessionTokens);
watchGeneration(revoke);
chooseTheme(preferredTheme());

// If a translation cannot be loaded, the console starts in English.
const catalogues = import.meta.glob<Catalogue>("../locales/*.po", { import: "default" });
keepFocus();

void loadPreferredLanguage(catalogues).finally(() =>
  createRoot(requireValue(document.getElementById("root"))).render(
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>,
  ),
);
