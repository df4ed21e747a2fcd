import { Send } from "lucide-react";
import { Link } from "wouter";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";

export function useMaySend() {
  const { canEdit } = useSession();
  return canEdit("publishing") && canEdit("documents") && canEdit("signatures");
}

export function SendButton() {
  if (!useMaySend()) return null;
  return (
    <Link className="button primary" href="/send">
      <Send />
      {t("Send for signature")}
    </Link>
  );
}
