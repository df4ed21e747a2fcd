import { Globe, LayoutTemplate, Plus } from "lucide-react";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { requireValue } from "../api/errors";
import { CreateTemplateDocument, TemplatesDocument, type DocumentType } from "../api/generated";
import { mutate, usePagedQuery } from "../api/queries";
import { keyOf } from "../files/content";
import { FileDrop } from "../files/FileDrop";
import { SendAsPdfOffer } from "../files/PdfOffer";
import { useTypeRules } from "../files/rules";
import { Thumbnail } from "../files/Thumbnail";
import { useUpload } from "../files/upload";
import { joinDetails } from "../i18n/format";
import { typeLabels } from "../i18n/labels";
import { t } from "../i18n/translate";
import { Badge } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { SearchBox, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Row } from "../ui/lists";
import { EmptyState, Page } from "../ui/Page";
import { PagedResult } from "../ui/QueryResult";
import { BatchList } from "./BatchList";
import { TypeField } from "./TypeField";

export default function TemplatesPage() {
  const [search, setSearch] = useState("");
  const templates = usePagedQuery(TemplatesDocument, { search: search || null }, (data) => data.templates);
  const empty = (
    <EmptyState
      icon={LayoutTemplate}
      title={search ? t("No template matches") : t("No templates yet")}
      description={t("Set a lease, a consent or a guest's registration up once, and send it again and again.")}
    />
  );
  return (
    <Page
      title={t("Templates")}
      actions={
        <DialogButton variant="primary" icon={Plus} label={t("New template")}>
          <NewTemplateDialog />
        </DialogButton>
      }
    >
      <SearchBox label={t("Search by name")} onSearch={setSearch} />
      <PagedResult query={templates} empty={empty}>
        {(nodes) => (
          <ul className="rows">
            {nodes.map((template) => (
              <Row
                key={template.id}
                leading={<Thumbnail file={template.file} uploadedAt={template.updatedAt} />}
                title={template.name}
                href={`/templates/${template.id}`}
                detail={joinDetails(t(typeLabels[template.documentType]), template.parties.join(", "))}
                badges={
                  template.publicUrl && (
                    <Badge tone="info" icon={Globe}>
                      {t("Public link")}
                    </Badge>
                  )
                }
              />
            ))}
          </ul>
        )}
      </PagedResult>
      <BatchList />
    </Page>
  );
}

/** The file is stored before the editor opens, so that the server can suggest its fields. */
function NewTemplateDialog() {
  const [documentType, setDocumentType] = useState<DocumentType>("GENERAL");
  const upload = useUpload(useTypeRules(documentType)?.fileLimits);
  const [file] = upload.files;
  const fileName = file?.name.replace(/\.\w+$/, "") ?? "";

  async function create(values: FormValues) {
    const input = {
      name: values.text("name") || fileName,
      documentType,
      parties: [t("Signer")],
      consentText: t("I have read this document and agree to sign it electronically."),
    };
    const created = await upload.send((uploadId) => mutate(CreateTemplateDocument, { input: { ...input, uploadId } }));
    navigate(`/templates/${requireValue(created.createTemplate).template.id}/edit`);
  }

  return (
    <FormDialog title={t("New template")} submitLabel={t("Continue")} onSubmit={create}>
      <FileDrop upload={upload} label={t("Choose a file")} />
      {file && <SendAsPdfOffer key={keyOf(file)} file={file} onConverted={(pdf) => upload.setFiles([pdf])} />}
      <TextField name="name" label={t("Name")} placeholder={fileName} />
      <TypeField value={documentType} onChange={setDocumentType} />
    </FormDialog>
  );
}
