import { FilePlus, Pencil, Send, Trash2 } from "lucide-react";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import {
  CreateVersionDocument,
  DiscardDraftDocument,
  IssueVersionDocument,
  UpdateDraftDocument,
  type FullDocumentFragment,
  type VersionFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useTypeRules } from "../files/rules";
import { DamageWarning } from "../files/UnseenWarning";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { isEndedVote, isOpenVote, isVote } from "../votes/state";
import { DraftCheckbox } from "./DocumentDialogs";
import { mayChange } from "./rights";

interface Props {
  document: FullDocumentFragment;
}

const readVersion = (values: FormValues) => ({
  changeSummary: values.optional("changeSummary"),
  expiresOn: values.optional("expiresOn"),
});

function VersionFields({ document, changeSummary, expiresOn }: Props & Partial<VersionFragment>) {
  const { today } = useSession();
  return (
    <>
      <TextArea name="changeSummary" label={t("What changed")} rows={2} defaultValue={changeSummary ?? ""} />
      <TextField
        name="expiresOn"
        type="date"
        label={t("Valid through")}
        min={today}
        defaultValue={expiresOn ?? ""}
        required={document.type === "VISA"}
      />
    </>
  );
}

function RepeatCheckbox({ document }: Props) {
  const current = document.currentVersion;
  if (current?.signingRequest?.method !== "IN_APP" || current.signingStatus === "REVOKED") return null;
  const hasQuestions = isVote(current.signingProgress);
  return (
    <Checkbox
      name="repeat"
      label={hasQuestions ? t("Hold the same vote again") : t("Ask the same people to sign again")}
      hint={
        hasQuestions
          ? t("It has the same questions and excluded units, and starts with no ballots.")
          : t("Signatures stay with the version that was signed.")
      }
      defaultChecked={!isEndedVote(current.signingProgress)}
    />
  );
}

function OpenVoteWarning({ document: { currentVersion } }: Props) {
  if (!currentVersion || !isOpenVote(currentVersion.signingProgress)) return null;
  return <Banner tone="warning">{t("A vote on the current version is open. Issuing another calls it off.")}</Banner>;
}

export function NewVersionButton({ document }: Props) {
  if (!mayChange(document, "EDIT")) return null;
  return (
    <DialogButton icon={FilePlus} label={t("New version")}>
      <NewVersionDialog document={document} />
    </DialogButton>
  );
}

function NewVersionDialog({ document }: Props) {
  const upload = useUpload(useTypeRules(document.type)?.fileLimits);
  const [baseVersion] = useState(document.currentVersion);

  async function create(values: FormValues) {
    const input = {
      ...readVersion(values),
      documentId: document.id,
      expectedVersionId: baseVersion?.id,
      carryForwardEvidence: values.has("carry"),
      repeatSigningRequest: values.has("repeat"),
      issue: !values.has("draft"),
    };
    await upload.sendIfChosen((uploadId) => mutate(CreateVersionDocument, { input: { ...input, uploadId } }));
    // The address may name an older version; the new one is the default.
    navigate(location.pathname, { replace: true });
  }

  return (
    <FormDialog
      title={t("New version")}
      description={t("Without a new file, the current one is kept.")}
      submitLabel={t("Create version")}
      successMessage={t("Version created")}
      onSubmit={create}
    >
      <FileDrop upload={upload} label={t("Choose a file")} />
      <DamageWarning file={upload.files[0]} />
      <VersionFields document={document} expiresOn={baseVersion?.expiresOn} />
      <Checkbox
        name="carry"
        label={t("Carry forward evidence")}
        hint={t("The new version starts with the evidence of the current one.")}
        defaultChecked
      />
      <DraftCheckbox defaultChecked={location.pathname.endsWith("/evidence")} />
      <OpenVoteWarning document={document} />
      <RepeatCheckbox document={document} />
    </FormDialog>
  );
}

export function DraftActions({ document, draft }: Props & { draft: VersionFragment }) {
  if (!mayChange(document, "EDIT")) return null;
  const { id: versionId, number } = draft;
  return (
    <>
      {document.currentVersion && !document.isOnLegalHold && (
        <DialogButton icon={Trash2} label={t("Discard draft")}>
          <FormDialog
            title={t("Discard draft")}
            description={t("The draft and the evidence added to it are lost.")}
            submitLabel={t("Discard")}
            isDestructive
            onSubmit={() => mutate(DiscardDraftDocument, { versionId })}
          />
        </DialogButton>
      )}
      <DialogButton icon={Pencil} label={t("Edit draft")}>
        <EditDraftDialog document={document} draft={draft} />
      </DialogButton>
      <DialogButton variant="primary" icon={Send} label={t("Issue version {number}", { number })}>
        <FormDialog
          title={t("Issue version {number}", { number })}
          description={t("It becomes the current version, and its file and evidence can never change again.")}
          submitLabel={t("Issue")}
          successMessage={t("Issued")}
          onSubmit={(values) => mutate(IssueVersionDocument, { versionId, repeat: values.has("repeat") })}
        >
          <DamageWarning file={draft.file} />
          <OpenVoteWarning document={document} />
          <RepeatCheckbox document={document} />
        </FormDialog>
      </DialogButton>
    </>
  );
}

function EditDraftDialog({ document, draft }: Props & { draft: VersionFragment }) {
  const upload = useUpload(useTypeRules(document.type)?.fileLimits);
  const save = (values: FormValues) =>
    upload.sendIfChosen((uploadId) =>
      mutate(UpdateDraftDocument, { input: { ...readVersion(values), versionId: draft.id, uploadId } }),
    );
  return (
    <FormDialog title={t("Edit draft")} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
      {!document.isOnLegalHold && <FileDrop upload={upload} label={t("Replace {name}", { name: draft.file.name })} />}
      <VersionFields document={document} {...draft} />
    </FormDialog>
  );
}
