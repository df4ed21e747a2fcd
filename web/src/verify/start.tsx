import { createRoot } from "react-dom/client";
import { requireValue } from "../api/errors";
import type { Catalogue } from "../i18n/languages";
import { loadPreferredLanguage } from "../i18n/translate";
import "../styles/verify.css";
import type { Server } from "./server";
import { VerifyPage } from "./VerifyPage";

export function start(server?: Server) {
  const catalogues = import.meta.glob<Catalogue>("../../locales/*.po", { import: "default", query: "?verify" });
  void loadPreferredLanguage(catalogues).finally(() =>
    createRoot(requireValue(document.getElementById("root"))).render(<VerifyPage server={server} />),
  );
}
