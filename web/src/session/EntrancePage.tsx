import type { ReactNode } from "react";
import { t } from "../i18n/translate";
import { Preferences } from "../shell/Preferences";
import { useTitle } from "../ui/title";

/** The frame of a page that needs no signed-in user. */
export function EntrancePage({
  title,
  description,
  children,
}: {
  title: string;
  description?: string;
  children: ReactNode;
}) {
  useTitle(title);
  return (
    <main className="sign-in">
      <div className="brand">
        <img src="/logo.svg" alt="" />
        Countersign
      </div>
      <div className="card stack">
        <div>
          <h1>{title}</h1>
          {description && <p className="muted">{description}</p>}
        </div>
        {children}
      </div>
      <a href="/verify">{t("Check a signed document")}</a>
      <Preferences />
    </main>
  );
}
