import type { FullDocumentFragment } from "../api/generated";
import { formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";

export function ConsentDetails({ consent }: { consent: NonNullable<FullDocumentFragment["consent"]> }) {
  const { givenAt, wording, matchesWording } = consent;
  return (
    <div className="stack tight">
      <h3>{t("Consent given on {date}", { date: formatTime(givenAt) })}</h3>
      {wording && <p className="prose">“{wording}”</p>}
      {matchesWording === true && (
        <p className="hint">{t("The recorded hash matches this wording of the organization.")}</p>
      )}
      {matchesWording === null && <p className="hint">{t("The wording of that time was not recorded.")}</p>}
      {matchesWording === false && (
        <Banner tone="warning">
          {wording
            ? t("The recorded hash does not match this wording of the organization. Other words may have been shown.")
            : t("The organization had no wording then, so it is not known which words were shown.")}
        </Banner>
      )}
    </div>
  );
}
