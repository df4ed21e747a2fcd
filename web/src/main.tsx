import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { requireValue } from "./api/errors";
import { queryClient } from "./api/queries";
import { loadPreferredLanguage } from "./i18n/translate";
import { App } from "./shell/App";
import { chooseTheme, preferredTheme } from "./shell/theme";
import "./styles/index.css";

chooseTheme(preferredTheme());

// If a translation cannot be loaded, the console starts in English.
void loadPreferredLanguage().finally(() =>
  createRoot(requireValue(document.getElementById("root"))).render(
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>,
  ),
);
