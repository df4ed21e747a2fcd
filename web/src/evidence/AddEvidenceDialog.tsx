import { useRef, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { InputError, requireValue } from "../api/errors";
import {
  AddAttachmentDocument,
  CreateVersionDocument,
  IssueVersionDocument,
  type VersionFragment,
} from "../api/generated";
import { refresh } from "../api/queries";
import { request } from "../api/request";
import { FileDrop } from "../files/FileDrop";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { FormDialog } from "../ui/Dialog";
import { describeError } from "../ui/ErrorBanner";
import { TextArea } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { useEvidenceUpload } from "./EvidenceField";

interface Props {
  documentId: string;
  /** A draft or, where there is none, the current version. */
  version: VersionFragment;
}

/** An issued version cannot change, so its evidence goes into the next, which this makes. */
export function AddEvidenceDialog({ documentId, version }: Props) {
  const upload = useEvidenceUpload();
  const [base] = useState(version);
  const isIssued = base.status !== "DRAFT";
  // Issuing ends a signing, which is not something to do in passing.
  const issuesAtOnce = isIssued && base.signingStatus === "UNSIGNED";
  const draftId = useRef(isIssued ? undefined : base.id);

  async function createDraft() {
    const input = { documentId, expectedVersionId: base.id, changeSummary: t("Evidence added"), issue: false };
    const { createVersion } = await request(CreateVersionDocument, { input: { ...input, expiresOn: base.expiresOn } });
    return requireValue(createVersion).version.id;
  }

  async function attach(uploadId: string, caption: string | null) {
    draftId.current ??= await createDraft();
    await request(AddAttachmentDocument, { input: { versionId: draftId.current, uploadId, caption } });
  }

  // Each file leaves the list as it arrives, so after an error the list holds just what is still to do.
  async function add(values: FormValues) {
    const [first] = upload.files;
    const hasOnlyIssuingLeft = issuesAtOnce && draftId.current;
    if (!first && !hasOnlyIssuingLeft) throw new InputError(t("Choose a file first."));
    for (const file of upload.files) {
      await upload
        .send((uploadId) => attach(uploadId, values.optional("caption")), file)
        .catch((error: unknown) => {
          throw error instanceof InputError ? error : new InputError(`${file.name}: ${describeError(error)}`);
        });
      upload.setFiles((files) => files.filter((other) => other !== file));
    }
    if (issuesAtOnce) await request(IssueVersionDocument, { versionId: requireValue(draftId.current), repeat: false });
    // The address may name the older version; the new one is the default.
    if (isIssued) navigate(location.pathname, { replace: true });
  }

  const numbers = { number: base.number, next: base.number + 1 };
  return (
    <FormDialog
      title={t("Add evidence")}
      submitLabel={t("Upload")}
      successMessage={t("Uploaded")}
      onSubmit={(values) => add(values).finally(refresh)}
    >
      {isIssued && (
        <Banner>
          {issuesAtOnce
            ? t(
                "Version {number} is issued and cannot change, so this issues version {next} with the same file.",
                numbers,
              )
            : t("Version {number} and its signatures stay as they are. This makes a draft of version {next}.", numbers)}
        </Banner>
      )}
      <FileDrop upload={upload} label={t("Choose photos or PDFs")} multiple withCamera />
      <TextArea
        name="caption"
        label={t("Caption")}
        hint={issuesAtOnce ? t("For all of these files.") : t("For all of these files. Each can be edited later.")}
        rows={2}
      />
    </FormDialog>
  );
}
