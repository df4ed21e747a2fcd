import { ProviderProblemsDocument, type ProviderProblemKind } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { formatTime, joinDetails } from "../i18n/format";
import { t, type Message } from "../i18n/translate";
import { Banner } from "../ui/Banner";

const descriptions: Record<ProviderProblemKind, Message> = {
  ADDRESS_CHANGED:
    "The place of {name} was given to {found}. No answer from there counts. Change it back there, or issue a new version.",
  ROLE_CHANGED: "{name} was given the role {found}, so their answer does not count. Make them a signer again there.",
  NAME_CHANGED: "{name} is called “{found}” there. A signature from their address still counts.",
  NO_SIGNING_TIME:
    "{name} is marked as signed, with no time of signing. It does not count. Record their signature on paper.",
  LINK_EXPIRED: "The link of {name} has expired. Resend it there.",
  RECIPIENT_REMOVED: "{name} was removed there. Record their signature on paper, or issue a new version.",
  RECIPIENT_ADDED: "{found} was added there, and was not asked by you.",
  ENVELOPE_ENDED: "The signing has ended there, with signatures missing. Record them on paper, or issue a new version.",
};

/** What differs at the external provider from what was sent. It is for those who manage the document. */
export function ProviderProblems({ versionId }: { versionId: string }) {
  const version = useApiQuery(ProviderProblemsDocument, { id: versionId }).data?.version;
  const problems = version?.signingRequest?.providerProblems;
  if (!problems?.length) return null;
  const isOpen = problems.some(({ resolvedAt }) => !resolvedAt);
  return (
    <Banner tone={isOpen ? "warning" : "neutral"} title={t("Problems at the signing provider")}>
      <ul className="stack tight">
        {problems.map(({ kind, user, found, seenAt, resolvedAt }, index) => (
          <li key={index}>
            <p>{t(descriptions[kind], { name: user?.name ?? t("Someone"), found: found ?? "?" })}</p>
            <p>
              {joinDetails(formatTime(seenAt), resolvedAt && t("Resolved on {time}", { time: formatTime(resolvedAt) }))}
            </p>
          </li>
        ))}
      </ul>
    </Banner>
  );
}
