import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { requireValue } from "../api/errors";
import { queryClient } from "../api/queries";
import { setTokenSource } from "../api/token";
import type { Catalogue } from "../i18n/languages";
import { loadPreferredLanguage } from "../i18n/translate";
import "../styles/link.css";
import { keepFocus } from "../ui/keepFocus";
import { isFramed } from "./frame";
import { LinkApp } from "./LinkApp";
import { linkTokens, startVisit } from "./visit";

setTokenSource(linkTokens);
keepFocus();
startVisit();
// A second link in the same window changes only the fragment, and the Back button may revive an earlier visit's page.
window.addEventListener("hashchange", startVisit);
window.addEventListener("pageshow", startVisit);

document.documentElement.classList.add(isFramed ? "framed" : "standalone");

const catalogues = import.meta.glob<Catalogue>("../../locales/*.po", { import: "default", query: "?link" });
void loadPreferredLanguage(catalogues).finally(() =>
  createRoot(requireValue(document.getElementById("root"))).render(
    <QueryClientProvider client={queryClient}>
      <LinkApp />
    </QueryClientProvider>,
  ),
);
