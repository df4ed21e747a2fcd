import { Sheet } from "lucide-react";
import { SigningUnitsDocument, UnitsExportDocument } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { request } from "../api/request";
import { DownloadButton } from "../files/Download";
import { formatNumber, formatPercent } from "../i18n/format";
import { t } from "../i18n/translate";
import { Table } from "../ui/lists";
import { Section } from "../ui/Page";
import { PagedResult } from "../ui/QueryResult";
import { StateBadge } from "./signerStates";

/** The units of a request that counts by them, for whoever has to chase the missing ones. */
export function UnitList({ versionId: id, isVote }: { versionId: string; isVote: boolean }) {
  const units = usePagedQuery(SigningUnitsDocument, { id }, (data) => data.version?.signingRequest?.units);
  const exportLink = async () => (await request(UnitsExportDocument, { id })).version?.signingRequest?.unitsExport;
  return (
    <Section
      title={t("Units")}
      description={t("The largest share that is missing comes first.")}
      actions={<DownloadButton icon={Sheet} label={t("Export the units")} link={exportLink} />}
    >
      <PagedResult query={units} empty={null}>
        {(nodes) => (
          <div className="unit-list">
            <Table label={t("Units and their shares")} headings={[t("Unit"), t("Voting share"), t("Answer")]}>
              {nodes.map(({ unitId, name, share, percent, state, signerNames }) => (
                <tr key={unitId}>
                  <th scope="row">
                    {name}
                    <span className="hint">{signerNames.join(", ")}</span>
                  </th>
                  <td>
                    {formatPercent(percent)}
                    <span className="hint">{formatNumber(share)}</span>
                  </td>
                  <td>
                    <StateBadge state={state} isVote={isVote} />
                  </td>
                </tr>
              ))}
            </Table>
          </div>
        )}
      </PagedResult>
    </Section>
  );
}
