import { WifiOff } from "lucide-react";
import { connection } from "../api/live";
import { t } from "../i18n/translate";
import { useStore } from "../store";
import { Banner } from "../ui/Banner";

export function OfflineNotice() {
  if (useStore(connection) !== "disconnected") return null;
  return (
    <div className="offline-notice">
      <Banner tone="warning" icon={WifiOff} title={t("Disconnected")}>
        {t("What you see may be out of date. It will catch up when the connection is back.")}
      </Banner>
    </div>
  );
}
