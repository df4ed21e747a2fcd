import type { RosterResultFragment } from "../api/generated";
import { formatNumber } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { DescriptionList, Table } from "../ui/lists";

interface Props {
  result: RosterResultFragment;
}

export function RosterOutcome({ result }: Props) {
  const { applied, created, updated, unchanged, problems, warnings, unreadColumns } = result;
  return (
    <>
      {unreadColumns.length > 0 && (
        <Banner
          tone="warning"
          title={plural(unreadColumns.length, "{count} column is not read", "{count} columns are not read")}
        >
          {unreadColumns.join(", ")}
        </Banner>
      )}
      {problems.length > 0 ? (
        <>
          <Banner tone="danger" title={plural(problems.length, "{count} problem", "{count} problems")}>
            {t("Nothing was imported. Correct the file and choose it again.")}
          </Banner>
          <Findings label={t("Problems")} heading={t("Problem")} findings={problems} />
        </>
      ) : (
        <>
          <Banner
            tone={applied ? "success" : "info"}
            title={applied ? t("The roster is imported") : t("Ready to import. Nothing has changed yet.")}
          >
            {t("People: {created} new, {updated} changed, {unchanged} unchanged.", { created, updated, unchanged })}{" "}
            {t("Units: {created} new, {updated} changed.", {
              created: result.unitsCreated,
              updated: result.unitsUpdated,
            })}
          </Banner>
          <Consequences result={result} />
        </>
      )}
      {warnings.length > 0 && (
        <>
          <h3>{t("Worth a look")}</h3>
          <Findings label={t("Worth a look")} heading={t("What to check")} findings={warnings} />
        </>
      )}
    </>
  );
}

function Consequences({ result }: Props) {
  const { server } = useSession();
  const { shareSum, organizationShareSum, invitations, addressNotices, completedRequests } = result;
  return (
    <DescriptionList
      items={[
        [t("Sum of the shares in the file"), shareSum > 0 && formatNumber(shareSum)],
        [t("Sum of all units' shares"), organizationShareSum !== shareSum && formatNumber(organizationShareSum)],
        [
          server.canSendMail ? t("People who are mailed a request to sign") : t("People added to open requests"),
          formatNumber(invitations),
        ],
        [t("Old addresses that are told of the change"), server.canSendMail && addressNotices],
        [t("Requests that reach their quorum"), completedRequests],
      ]}
    />
  );
}

export function Findings({
  label,
  heading,
  findings,
}: {
  label: string;
  heading: string;
  findings: RosterResultFragment["problems"];
}) {
  return (
    <Table label={label} headings={[t("Line"), t("Column"), heading]}>
      {findings.map(({ line, column, message }, index) => (
        <tr key={index}>
          <td>{line}</td>
          <td>{column}</td>
          <td className="wraps">{message}</td>
        </tr>
      ))}
    </Table>
  );
}
