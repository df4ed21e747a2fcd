import { useState } from "react";
import { InputError } from "../api/errors";
import {
  RecordPaperSheetDocument,
  UnsignedSignersDocument,
  type FullDocumentFragment,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import { Picker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { FormDialog } from "../ui/Dialog";
import { Checkbox, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { BallotFields } from "../votes/BallotFields";
import { useBallots, type Voter } from "../votes/ballots";

/** The first hundred in each state of those who have not signed, in the order of their steps. */
function useUnsigned(versionId: string) {
  const lists = useApiQuery(UnsignedSignersDocument, { id: versionId }).data?.version?.signingRequest;
  const signers = lists ? [...lists.pending.nodes, ...lists.declined.nodes, ...lists.waiting.nodes] : [];
  return signers.map(({ user, state }) => ({ ...user, hasDeclined: state === "DECLINED" }));
}

interface Props {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}

/** Enters everyone who has signed one sheet, with one date and one scan. */
export function PaperDialog({ document, version }: Props) {
  const { viewer, today, canEdit } = useSession();
  const mayNameOthers = canEdit("publishing");
  const likelySigner = mayNameOthers ? document.subject : viewer;
  const [ticked, setTicked] = useState<Voter[]>(likelySigner ? [likelySigner] : []);
  const upload = useUpload();
  const request = version.signingRequest;
  const ballots = useBallots(request?.questions ?? []);
  const unsigned = useUnsigned(version.id);

  const isTicked = ({ id }: Voter) => ticked.some((other) => other.id === id);
  const listed = [...unsigned, ...ticked.filter(({ id }) => !unsigned.some((other) => other.id === id))];
  const signers = listed.filter(isTicked);
  const decliners = unsigned.filter((person) => person.hasDeclined && isTicked(person));
  const needsIdentity = request?.requireVerifiedIdentity;
  const needsScan = decliners.length > 0 || needsIdentity;

  function tick(person: Voter, isOnSheet: boolean) {
    const others = ticked.filter(({ id }) => id !== person.id);
    setTicked(isOnSheet ? [...others, person] : others);
  }

  async function record(values: FormValues) {
    if (signers.length === 0) throw new InputError(t("Choose a person first."));
    if (needsScan && upload.files.length === 0) throw new InputError(t("Add the scan first."));
    const entries = signers.map((signer) => ({ signerId: signer.id, votes: ballots.requireVotes(signer) }));
    const input = { versionId: version.id, signedOn: values.text("signedOn"), entries };
    await upload.sendIfChosen((uploadId) => mutate(RecordPaperSheetDocument, { input: { ...input, uploadId } }));
  }

  return (
    <FormDialog
      title={t("Record signatures on paper")}
      description={t("They are entered in your name and cannot be undone.")}
      submitLabel={t("Record")}
      successMessage={t("Recorded")}
      onSubmit={record}
    >
      {mayNameOthers && (
        <Picker label={t("Who signed")} kinds={["user"]} includeOutsiders onPick={(person) => tick(person, true)} />
      )}
      {mayNameOthers && listed.length > 0 && (
        <fieldset className="sheet">
          <legend>{t("On this sheet: {count}", { count: signers.length })}</legend>
          <div>
            {listed.map((person) => (
              <Checkbox
                key={person.id}
                label={person.name}
                checked={isTicked(person)}
                onChange={(event) => tick(person, event.target.checked)}
              />
            ))}
          </div>
        </fieldset>
      )}
      {decliners.map(({ id, name }) => (
        <Banner key={id} tone="warning" title={name}>
          {t("This person declined. Paper counts only with its scan, and if it is dated no earlier than the refusal.")}
        </Banner>
      ))}
      {needsIdentity && decliners.length === 0 && (
        <Banner>{t("This request needs a verified identity, so paper needs its scan.")}</Banner>
      )}
      {request && signers.length > 0 && <BallotFields ballots={ballots} voters={signers} countBy={request.countBy} />}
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
