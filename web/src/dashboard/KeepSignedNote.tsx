import { Archive } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";

/** Tells an administrator of `keepSignedYears` until it is set, or until they dismiss the note in this browser. */
export function KeepSignedNote() {
  const { viewer, organization, canEdit } = useSession();
  const key = `countersign.keepSignedNote.${viewer.id}`;
  const [isDismissed, setDismissed] = useState(() => localStorage.getItem(key) !== null);
  if (isDismissed || organization.keepSignedYears > 0 || !canEdit("admin")) return null;

  function dismiss() {
    localStorage.setItem(key, "dismissed");
    setDismissed(true);
  }
  return (
    <Banner
      tone="neutral"
      icon={Archive}
      title={t("Decide how long signed documents are kept")}
      action={
        <>
          <Button variant="ghost" label={t("Dismiss")} onClick={dismiss} />
          <Link className="button secondary" href="/admin/settings">
            {t("Open the settings")}
          </Link>
        </>
      }
    >
      {t("For now, whoever manages a signed document can erase it. You can set a number of years in which nobody can.")}
    </Banner>
  );
}
