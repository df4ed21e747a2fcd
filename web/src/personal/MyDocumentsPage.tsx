import { IdCard, Plus } from "lucide-react";
import { AuthenticationDocument, OwnDocumentsDocument } from "../api/generated";
import { useApiQuery, usePagedQuery } from "../api/queries";
import { ExpiryBadge } from "../documents/badges";
import { DeleteDocumentButton } from "../documents/DeleteDocumentButton";
import { FileDownload } from "../files/Download";
import { Thumbnail } from "../files/Thumbnail";
import { joinDetails, formatDate } from "../i18n/format";
import { typeLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Badge, Banner } from "../ui/Banner";
import { DialogButton } from "../ui/Dialog";
import { Row } from "../ui/lists";
import { PagedResult, QueryResult } from "../ui/QueryResult";
import { EmptyState, Page } from "../ui/Page";
import { ExpiryWarnings } from "./ExpiryWarnings";
import { PersonalDocumentDialog } from "./PersonalDocumentDialog";

export function MyDocumentsPage() {
  return (
    <QueryResult query={useApiQuery(AuthenticationDocument, {})}>
      {({ authentication }) => (authentication === "SHARED_EMAIL_LINK" ? <SharedAddressNotice /> : <MyDocuments />)}
    </QueryResult>
  );
}

function SharedAddressNotice() {
  return (
    <Page title={t("My papers")}>
      <Banner tone="warning" title={t("Your papers are hidden, because another account has your e-mail address")}>
        <p>{t("A link to that address does not prove who you are. Nothing has been lost.")}</p>
        <p>
          {t(
            "Ask an administrator to take the address off the other account, or to give you a sign-in link of your own. Then sign in again.",
          )}
        </p>
      </Banner>
    </Page>
  );
}

function MyDocuments() {
  const { viewer, canEdit } = useSession();
  const documents = usePagedQuery(OwnDocumentsDocument, { subjectId: viewer.id }, (data) => data.documents);
  return (
    <Page
      title={t("My papers")}
      description={t("Stored encrypted, and seen only by you, those who manage your stay, and whom you choose.")}
      actions={
        canEdit("personal_documents") && (
          <DialogButton variant="primary" icon={Plus} label={t("Add a document")}>
            <PersonalDocumentDialog />
          </DialogButton>
        )
      }
    >
      <ExpiryWarnings />
      <PagedResult
        query={documents}
        empty={
          <EmptyState
            icon={IdCard}
            title={t("No papers yet")}
            description={t("Add your passport or visa. A photo is enough.")}
          />
        }
      >
        {(nodes) => (
          <ul className="rows">
            {nodes.map(({ currentVersion: version, ...document }) => (
              <Row
                key={document.id}
                leading={<Thumbnail file={version?.file} uploadedAt={version?.createdAt} />}
                title={document.title}
                href={`/documents/${document.id}`}
                detail={joinDetails(
                  t(typeLabels[document.type]),
                  document.unit?.name,
                  document.erasesOn && t("Will be erased on {date}", { date: formatDate(document.erasesOn) }),
                )}
                badges={
                  <>
                    {document.registeredAt && <Badge tone="success">{t("Registered")}</Badge>}
                    {document.supersededBy ? (
                      <Badge>{t("Superseded")}</Badge>
                    ) : (
                      <ExpiryBadge expiresOn={version?.expiresOn} />
                    )}
                    {document.isOnLegalHold && <Badge tone="warning">{t("Legal hold")}</Badge>}
                  </>
                }
                actions={
                  <>
                    {version && <FileDownload file={version.file} iconOnly />}
                    <DeleteDocumentButton document={document} iconOnly />
                  </>
                }
              />
            ))}
          </ul>
        )}
      </PagedResult>
    </Page>
  );
}
