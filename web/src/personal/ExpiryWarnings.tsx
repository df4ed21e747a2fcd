import { Link } from "wouter";
import { OwnExpiringDocument, type DocumentType } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { expiringSoonDays } from "../documents/badges";
import { useTypeRules } from "../files/rules";
import { addDays, daysBetween, formatDate, formatDaysFromNow } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";

/** A banner for each of the viewer's own documents that has expired or soon will. */
export function ExpiryWarnings() {
  const { viewer, today } = useSession();
  const { data } = useApiQuery(OwnExpiringDocument, { subjectId: viewer.id, by: addDays(today, expiringSoonDays) });
  return data?.documents.nodes.map(({ supersededBy, currentVersion, ...document }) => {
    if (supersededBy || !currentVersion?.expiresOn) return null;
    return <Warning key={document.id} {...document} expiresOn={currentVersion.expiresOn} />;
  });
}

function Warning({ id, title, type, expiresOn }: { id: string; title: string; type: DocumentType; expiresOn: string }) {
  const days = daysBetween(useSession().today, expiresOn);
  const note = useTypeRules(type)?.reminderNote;
  const values = { title, when: formatDaysFromNow(days) };
  return (
    <Banner
      tone="warning"
      title={days < 0 ? t("{title} expired {when}", values) : t("{title} expires {when}", values)}
      action={
        <Link className="button secondary" href={`/documents/${id}`}>
          {t("Open")}
        </Link>
      }
    >
      <span className="prose">
        {t("Valid through {date}.", { date: formatDate(expiresOn) })} {note}
      </span>
    </Banner>
  );
}
