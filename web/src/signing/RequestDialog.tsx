import { Send } from "lucide-react";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import {
  RequestSignaturesDocument,
  UpdateSignersDocument,
  type FullDocumentFragment,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { mayChange } from "../documents/rights";
import { partiesOf } from "../fields/fields";
import { IssuePdfOffer } from "../files/PdfOffer";
import { UnseenWarning } from "../files/UnseenWarning";
import { t } from "../i18n/translate";
import { partyOf } from "../pickers/parties";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import type { FormValues } from "../ui/Form";
import { GroupsField, type Group } from "./GroupsField";
import { InvitationFields, RuleFields } from "./RequestFields";
import { signersInput, useRequestForm } from "./requestForm";
import { RequestPreview } from "./RequestPreview";

/** The groups that are not among `others` at the same step and in the same party. */
function difference(groups: Group[], others: Group[]) {
  const isSame = (a: Group, b: Group) => a.id === b.id && a.step === b.step && a.party === b.party;
  return groups.filter((group) => !others.some((other) => isSame(group, other)));
}

interface Props {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}

/** Shown while the document's current version has this id, and nobody has been asked to sign it. */
export function RequestButton({ document, versionId }: { document: FullDocumentFragment; versionId?: string }) {
  const { canEdit } = useSession();
  const version = document.currentVersion;
  if (!version || version.id !== versionId) return null;
  const isOpen = version.signingStatus === "UNSIGNED" && !version.isExpired;
  if (!isOpen || !mayChange(document, "MANAGE") || !canEdit("signatures")) return null;
  // A passport is there to be kept, and a draft to be issued.
  const isMain = document.type === "GENERAL" && !document.draft;
  return (
    <DialogButton
      key={version.id}
      variant={isMain ? "primary" : "secondary"}
      icon={Send}
      label={t("Request signatures")}
    >
      <RequestDialog document={document} version={version} />
    </DialogButton>
  );
}

function RequestDialog({
  document,
  version,
}: Pick<Props, "document"> & { version: Pick<Props["version"], "id" | "file"> }) {
  const { server } = useSession();
  const form = useRequestForm();
  const isGeneral = document.type === "GENERAL";
  async function send(values: FormValues) {
    await form.submit(values, (request) =>
      mutate(RequestSignaturesDocument, { input: { ...request, versionId: version.id } }),
    );
    navigate(`/documents/${document.id}/signatures`, { replace: true });
  }

  return (
    <FormDialog
      title={t("Request signatures")}
      submitLabel={t("Send the request")}
      successMessage={t("Signatures requested")}
      onSubmit={send}
    >
      <IssuePdfOffer documentId={document.id} version={version} />
      <UnseenWarning file={version.file} to="sender" />
      <InvitationFields form={form} file={version.file} isGeneral={isGeneral} />
      <RuleFields form={form} isGeneral={isGeneral} offersProvider={server.hasSigningProvider} />
      {isGeneral && <RequestPreview form={form} />}
    </FormDialog>
  );
}

export function ChangeSignersDialog({ document, version }: Props) {
  const [before] = useState(
    version.signingRequest?.groups?.map((group) => ({ ...partyOf(group), step: group.step, party: group.party })) ?? [],
  );
  const [groups, setGroups] = useState<Group[]>(before);
  const save = () =>
    mutate(UpdateSignersDocument, {
      versionId: version.id,
      add: signersInput(difference(groups, before)),
      remove: signersInput(difference(before, groups)),
    });
  return (
    <FormDialog
      title={t("Change signers")}
      description={t(
        "Signatures and refusals already given keep counting. After the first answer, each change is recorded with your name.",
      )}
      submitLabel={t("Save")}
      successMessage={t("Saved")}
      onSubmit={save}
    >
      <GroupsField
        isGeneral={document.type === "GENERAL"}
        groups={groups}
        parties={partiesOf([...before, ...(version.signingRequest?.fields ?? [])])}
        onChange={setGroups}
      />
    </FormDialog>
  );
}
