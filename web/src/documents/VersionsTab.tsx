import { Link } from "wouter";
import { VersionsDocument, type FullDocumentFragment } from "../api/generated";
import { usePagedQuery } from "../api/queries";
import { FileDownload } from "../files/Download";
import { Thumbnail } from "../files/Thumbnail";
import { joinDetails, formatSize, formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Row } from "../ui/lists";
import { PagedResult } from "../ui/QueryResult";
import { SigningBadge, VersionBadge } from "./badges";

export function VersionsTab({ document: { id } }: { document: FullDocumentFragment }) {
  const { canView } = useSession();
  const versions = usePagedQuery(VersionsDocument, { id }, (data) => data.document?.versions);
  return (
    <PagedResult query={versions} empty={null}>
      {(nodes) => (
        <ul className="rows" aria-label={t("Versions")}>
          {nodes.map(({ file, ...version }) => (
            <Row
              key={version.id}
              leading={<Thumbnail file={file} uploadedAt={version.createdAt} />}
              title={t("Version {number}", { number: version.number })}
              detail={joinDetails(
                file.name,
                formatSize(file.size),
                version.uploadedBy.name,
                formatTime(version.issuedAt ?? version.createdAt),
              )}
              badges={
                <>
                  <VersionBadge status={version.status} />
                  {version.status === "ISSUED" && <SigningBadge version={version} />}
                </>
              }
              actions={
                <>
                  {canView("evidence") && (
                    <Link className="button ghost" href={`/documents/${id}/evidence?version=${version.number}`}>
                      {t("Evidence")}
                    </Link>
                  )}
                  <FileDownload file={file} iconOnly />
                </>
              }
            >
              {version.changeSummary && <p className="prose">{version.changeSummary}</p>}
            </Row>
          ))}
        </ul>
      )}
    </PagedResult>
  );
}
