import type { SignerChangeFragment } from "../api/generated";
import { formatTime, joinDetails } from "../i18n/format";
import { t } from "../i18n/translate";

/** As many as `SigningRequest.changes` gives by default. */
const pageSize = 100;

export function SignerChanges({ changes }: { changes: SignerChangeFragment[] | null | undefined }) {
  if (!changes?.length) return null;
  return (
    <details>
      <summary>{t("Changes to who counts, since the first answer")}</summary>
      <ol className="stack tight">
        {changes.map(({ user, unit, kind, changedAt, changedBy }, index) => {
          const name = user?.name ?? unit?.name ?? t("Someone");
          return (
            <li key={index}>
              <p>{kind === "ADDED" ? t("{name} was added", { name }) : t("{name} was removed", { name })}</p>
              <p className="hint">
                {joinDetails(formatTime(changedAt), changedBy ? t("By {name}", changedBy) : t("By the server"))}
              </p>
            </li>
          );
        })}
      </ol>
      {changes.length === pageSize && <p className="hint">{t("The certificate lists any later changes.")}</p>}
    </details>
  );
}
