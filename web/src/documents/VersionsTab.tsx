import { Link } from "wouter";
import { VersionsDocument, type FullDocumentFragment } from "../api/generated";
import { usePages } from "../api/queries";
import { FileDownload } from "../files/Download";
import { Thumbnail } from "../files/Thumbnail";
import { facts, formatSize, formatTime } from "../i18n/format";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Row } from "../ui/lists";
import { Paged } from "../ui/Loaded";
import { SigningBadge, VersionBadge } from "./badges";

export function VersionsTab({ document: { id } }: { document: FullDocumentFragment }) {
  const { views } = useSession();
  const versions = usePages(VersionsDocument, { id }, (data) => data.document?.versions);
  return (
    <Paged query={versions} empty={null}>
      {(nodes) => (
        <ul className="rows" aria-label={t("Versions")}>
          {nodes.map(({ file, ...version }) => (
            <Row
              key={version.id}
              leading={<Thumbnail file={file} since={version.createdAt} />}
              title={t("Version {number}", { number: version.number })}
              detail={facts(
                file.name,
                formatSize(file.size),
                version.uploadedBy.name,
                formatTime(version.issuedAt ?? version.createdAt),
              )}
              badges={
                <>
                  <VersionBadge status={version.status} />
                  {version.status === "ISSUED" && <SigningBadge status={version.signingStatus} />}
                </>
              }
              actions={
                <>
                  {views("evidence") && (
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
    </Paged>
  );
}
