import { InputError } from "../api/errors";
import { AddAttachmentDocument, RulesDocument } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import { FormDialog } from "../ui/Dialog";
import { describeError } from "../ui/ErrorBanner";
import { TextArea } from "../ui/fields";
import type { FormValues } from "../ui/Form";

export function AddEvidenceDialog({ versionId }: { versionId: string }) {
  const upload = useUpload(useApiQuery(RulesDocument, {}).data?.organization.evidenceLimits);

  // Each file leaves the list as it arrives, so after an error the list holds just what is still to do.
  async function add(values: FormValues) {
    if (upload.files.length === 0) throw new InputError(t("Choose a file first."));
    const caption = values.optional("caption");
    for (const file of upload.files) {
      await upload
        .send((uploadId) => mutate(AddAttachmentDocument, { input: { versionId, uploadId, caption } }), file)
        .catch((error: unknown) => {
          throw error instanceof InputError ? error : new InputError(`${file.name}: ${describeError(error)}`);
        });
      upload.setFiles((files) => files.filter((other) => other !== file));
    }
  }

  return (
    <FormDialog title={t("Add evidence")} submitLabel={t("Upload")} successMessage={t("Uploaded")} onSubmit={add}>
      <FileDrop upload={upload} label={t("Choose photos or PDFs")} multiple withCamera />
      <TextArea
        name="caption"
        label={t("Caption")}
        hint={t("For all of these files. Each can be edited later.")}
        rows={2}
      />
    </FormDialog>
  );
}
