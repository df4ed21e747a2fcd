import { useState } from "react";
import { InputError } from "../api/errors";
import {
  DeclinedSignersDocument,
  RecordPaperSignatureDocument,
  type FullDocumentFragment,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { BallotFields } from "../votes/BallotFields";
import { useBallots } from "../votes/ballots";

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
  const request = version.signingRequest;
  const ballots = useBallots(request?.questions ?? []);
  const declined = useApiQuery(DeclinedSignersDocument, { id: version.id }).data?.version?.signingRequest?.signers
    .nodes;
  const hasDeclined = declined?.some(({ user }) => user.id === signer?.id);
  const needsIdentity = request?.requireVerifiedIdentity;
  const needsScan = hasDeclined || needsIdentity;

  async function record(values: FormValues) {
    if (!signer) throw new InputError(t("Choose a person first."));
    if (needsScan && upload.files.length === 0) throw new InputError(t("Add the scan first."));
    const votes = ballots.requireVotes(signer);
    const input = { versionId: version.id, signerId: signer.id, signedOn: values.text("signedOn"), votes };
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
      {mayNameOthers && (
        <SinglePicker label={t("Who signed")} kinds={["user"]} includeOutsiders value={signer} onChange={setSigner} />
      )}
      {hasDeclined && (
        <Banner tone="warning">
          {t("This person declined. Paper counts only with its scan, and if it is dated no earlier than the refusal.")}
        </Banner>
      )}
      {needsIdentity && !hasDeclined && (
        <Banner>{t("This request needs a verified identity, so paper needs its scan.")}</Banner>
      )}
      {request && signer && <BallotFields ballots={ballots} voters={[signer]} countBy={request.countBy} />}
      <TextField name="signedOn" type="date" label={t("Date on the paper")} max={today} defaultValue={today} required />
      <FileDrop
        upload={upload}
        label={needsScan ? t("Scan of the paper") : t("Scan of the paper (optional)")}
        accept="application/pdf,image/*"
        withCamera
      />
    </FormDialog>
  );
}
