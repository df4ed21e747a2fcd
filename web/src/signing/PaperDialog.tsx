import { useState } from "react";
import { InputError } from "../api/errors";
import { RecordPaperSignatureDocument, type FullDocumentFragment, type SigningVersionFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

export function PaperDialog({
  document,
  version,
}: {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}) {
  const { viewer, today, canEdit } = useSession();
  const mayNameOthers = canEdit("publishing");
  const likelySigner = mayNameOthers ? document.subject : viewer;
  const [signer, setSigner] = useState<Party | undefined>(
    likelySigner ? { kind: "user", id: likelySigner.id, name: likelySigner.name } : undefined,
  );
  const upload = useUpload();

  async function record(values: FormValues) {
    if (!signer) throw new InputError(t("Choose a person first."));
    const input = { versionId: version.id, signerId: signer.id, signedOn: values.text("signedOn") };
    await upload.sendIfChosen((uploadId) => mutate(RecordPaperSignatureDocument, { input: { ...input, uploadId } }));
  }

  return (
    <FormDialog
      title={t("Record a signature on paper")}
      description={t("It is entered in your name and cannot be undone.")}
      submitLabel={t("Record")}
      successMessage={t("Signature recorded")}
      onSubmit={record}
    >
      {mayNameOthers && <SinglePicker label={t("Who signed")} kinds={["user"]} value={signer} onChange={setSigner} />}
      <TextField name="signedOn" type="date" label={t("Date on the paper")} max={today} defaultValue={today} required />
      <FileDrop upload={upload} label={t("Scan of the paper (optional)")} accept="application/pdf,image/*" withCamera />
    </FormDialog>
  );
}
