import { Send } from "lucide-react";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { InputError, requireValue } from "../api/errors";
import { CreateDocumentDocument } from "../api/generated";
import { mutate } from "../api/queries";
import { DetailFields, readDetails } from "../documents/DocumentDialogs";
import { EvidenceField, uploadEvidence, useEvidenceUpload } from "../evidence/EvidenceField";
import { keyOf } from "../files/content";
import { FileDrop, useFileDrop } from "../files/FileDrop";
import { FileViewer } from "../files/FileViewer";
import { SendAsPdfOffer } from "../files/PdfOffer";
import { useTypeRules } from "../files/rules";
import { UnseenWarning } from "../files/UnseenWarning";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import { TextField } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { Page } from "../ui/Page";
import { InvitationFields, RuleFields } from "./RequestFields";
import { useRequestForm } from "./requestForm";
import { RequestPreview } from "./RequestPreview";

/** From a file to its invitations. No document exists until then, so leaving leaves none behind. */
export default function SendPage() {
  const upload = useUpload(useTypeRules("GENERAL")?.fileLimits);
  const evidence = useEvidenceUpload();
  const form = useRequestForm();
  const [typedTitle, setTypedTitle] = useState<string>();
  const [file] = upload.files;
  const title = typedTitle ?? file?.name.replace(/\.\w+$/, "") ?? "";

  // Fields belong to the pages on which they were placed.
  function setFiles(files: File[]) {
    upload.setFiles(files.slice(0, 1));
    form.setDrafts(undefined);
  }

  async function send(values: FormValues) {
    if (!file) throw new InputError(t("Choose a file first."));
    const { createDocument } = await form.submit(values, async (request) => {
      const input = { ...readDetails(values), title, request, evidence: await uploadEvidence(evidence) };
      return upload.send((uploadId) => mutate(CreateDocumentDocument, { input: { ...input, uploadId } }));
    });
    navigate(`/documents/${requireValue(createDocument).document.id}/signatures`, { replace: true });
  }

  return (
    <div className="drop-page" {...useFileDrop(setFiles)}>
      <Page title={t("Send for signature")} description={t("Each signer gets a link, and needs no account.")}>
        <div className="halves send">
          <div className="card">
            <Form onSubmit={send} successMessage={t("Signatures requested")}>
              <FileDrop upload={{ ...upload, setFiles }} label={t("Choose a file")} />
              {file && <SendAsPdfOffer key={keyOf(file)} file={file} onConverted={(pdf) => setFiles([pdf])} />}
              {file && <UnseenWarning file={file} to="sender" />}
              {file && (
                <TextField
                  name="title"
                  label={t("Title")}
                  value={title}
                  onChange={(event) => setTypedTitle(event.target.value)}
                  required
                />
              )}
              <InvitationFields form={form} file={file} upload={upload} isGeneral />
              <EvidenceField upload={evidence} />
              <details onInvalid={(event) => event.currentTarget.setAttribute("open", "")}>
                <summary>{t("Deadline, copies and more")}</summary>
                <div className="stack">
                  <RuleFields form={form} isGeneral offersProvider={false} />
                  <DetailFields />
                </div>
              </details>
              <RequestPreview form={form} />
              <SubmitButton icon={Send} label={t("Send")} />
            </Form>
          </div>
          {file && <FileViewer key={`${file.name}/${file.lastModified}`} file={file} />}
        </div>
      </Page>
    </div>
  );
}
