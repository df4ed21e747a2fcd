import { useState } from "react";
import {
  RequestSignaturesDocument,
  UpdateSignersDocument,
  type FullDocumentFragment,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { partiesOf } from "../fields/fields";
import { IssuePdfOffer } from "../files/PdfOffer";
import { UnseenWarning } from "../files/UnseenWarning";
import { t } from "../i18n/translate";
import { partyOf } from "../pickers/parties";
import { useSession } from "../session/session";
import { FormDialog } from "../ui/Dialog";
import type { FormValues } from "../ui/Form";
import { GroupsField, type Group } from "./GroupsField";
import { InvitationFields, RuleFields } from "./RequestFields";
import { signersInput, useRequestForm } from "./requestForm";

/** The groups that are not among `others` at the same step and in the same party. */
function difference(groups: Group[], others: Group[]) {
  const isSame = (a: Group, b: Group) => a.id === b.id && a.step === b.step && a.party === b.party;
  return groups.filter((group) => !others.some((other) => isSame(group, other)));
}

interface Props {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}

export function RequestDialog({ document, version }: Props) {
  const { server } = useSession();
  const form = useRequestForm();
  const isGeneral = document.type === "GENERAL";
  const send = (values: FormValues) =>
    form.submit(values, (request) =>
      mutate(RequestSignaturesDocument, { input: { ...request, versionId: version.id } }),
    );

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
      <RuleFields
        vote={form.vote}
        groups={form.groups}
        isGeneral={isGeneral}
        offersProvider={server.hasSigningProvider}
      />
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
