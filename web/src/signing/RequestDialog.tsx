import { useState } from "react";
import { InputError } from "../api/errors";
import {
  RequestSignaturesDocument,
  UpdateSignersDocument,
  type CountBy,
  type FullDocumentFragment,
  type SigningMethod,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { fieldInputs, firstFreeName, type Draft } from "../fields/drafts";
import { partiesOf } from "../fields/fields";
import { FieldsButton } from "../fields/FieldsButton";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { partyInput, partyOf } from "../pickers/parties";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { FormDialog } from "../ui/Dialog";
import { Checkbox, SelectField, TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { GroupsField, type Group } from "./GroupsField";

const signersInput = (groups: Group[]) =>
  groups.map((group) => ({ ...partyInput(group), step: group.step, party: group.party }));

/** The groups that are not among `others` at the same step and in the same party. */
function difference(groups: Group[], others: Group[]) {
  const isSame = (a: Group, b: Group) => a.id === b.id && a.step === b.step && a.party === b.party;
  return groups.filter((group) => !others.some((other) => isSame(group, other)));
}

/** Each party with those who are in it. */
function partyOptions(groups: Group[], fields: Draft[]) {
  return partiesOf([...groups, ...fields]).map((party) => {
    const names = groups.filter((group) => group.party === party).map(({ name }) => name);
    return { value: party, label: names.length > 0 ? `${party} (${names.join(", ")})` : party };
  });
}

function checkFields(fields: Draft[], groups: Group[], method: SigningMethod) {
  if (fields.length > 0 && method === "EXTERNAL_PROVIDER") {
    throw new InputError(t("The external provider asks for no fields. Delete them, or choose another place to sign."));
  }
  const party = partiesOf(fields).find((wanted) => !partiesOf(groups).includes(wanted));
  if (party) {
    throw new InputError(t("Some fields are for “{party}”. Choose that party beside one of the signers.", { party }));
  }
}

const quorumLabels: Record<string, Message> = {
  "1/1": "Everyone",
  ">1/2": "More than half",
  "2/3": "Two thirds",
  "3/4": "Three quarters",
  other: "Another percentage",
};
const countLabels: Record<CountBy, Message> = { USER: "One vote for each person", UNIT: "By unit, weighted by share" };
const methodLabels: Record<SigningMethod, Message> = {
  IN_APP: "Here, in Countersign",
  MANUAL_PAPER: "On paper",
  EXTERNAL_PROVIDER: "With the external provider",
};

function readQuorum(values: FormValues) {
  const choice = values.text("quorum");
  if (choice === "other") return { numerator: Number(values.text("percent")), denominator: 100 };
  const [numerator = 1, denominator = 1] = choice.match(/\d+/g)?.map(Number) ?? [];
  return { numerator, denominator, mustExceed: choice.startsWith(">") };
}

interface Props {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}

export function RequestDialog({ document, version }: Props) {
  const { server, today } = useSession();
  const [groups, setGroups] = useState<Group[]>([]);
  const [quorum, setQuorum] = useState("1/1");
  const [drafts, setDrafts] = useState<Draft[]>();
  const [refusal, setRefusal] = useState<unknown>();
  const fields = drafts ?? [];
  const hasParties = partiesOf(fields).length > 0;
  const methods = optionsOf(methodLabels).filter(
    ({ value }) => value !== "EXTERNAL_PROVIDER" || server.hasSigningProvider,
  );

  async function send(values: FormValues) {
    if (groups.length === 0) throw new InputError(t("Choose who is to sign."));
    const method = values.text<SigningMethod>("method");
    checkFields(fields, groups, method);
    // A party without fields would only keep one person from being in two entries.
    const signers = groups.map((group) => {
      const hasFields = fields.some(({ party }) => party === group.party);
      return hasFields ? group : { ...group, party: null };
    });
    const input = {
      versionId: version.id,
      signers: signersInput(signers),
      fields: fieldInputs(fields),
      consentText: values.text("consentText"),
      deadline: values.optional("deadline"),
      quorum: readQuorum(values),
      countBy: values.text<CountBy>("countBy"),
      method,
      requireVerifiedIdentity: values.has("requireVerifiedIdentity"),
    };
    try {
      await mutate(RequestSignaturesDocument, { input });
    } catch (error) {
      setRefusal(error);
      throw error;
    }
  }

  return (
    <FormDialog
      title={t("Request signatures")}
      submitLabel={t("Send the request")}
      successMessage={t("Signatures requested")}
      onSubmit={send}
    >
      <GroupsField
        document={document}
        groups={groups}
        parties={hasParties ? partiesOf([...groups, ...fields]) : []}
        nextParty={firstFreeName((number) => t("Party {number}", { number }), partiesOf(groups))}
        onChange={setGroups}
      />
      <FieldsButton
        file={version.file}
        drafts={drafts}
        parties={partyOptions(groups, fields)}
        refusal={refusal}
        onChange={setDrafts}
      />
      <TextArea
        name="consentText"
        label={t("Consent text")}
        hint={t("Each signer ticks these words.")}
        defaultValue={t("I have read this document and agree to sign it electronically.")}
        rows={2}
        required
      />
      <div className="columns">
        <SelectField
          name="quorum"
          label={t("Quorum")}
          options={optionsOf(quorumLabels)}
          value={quorum}
          onChange={(event) => setQuorum(event.target.value)}
        />
        {quorum === "other" && (
          <TextField
            name="percent"
            type="number"
            label={t("At least, in percent")}
            min={1}
            max={100}
            defaultValue={60}
            required
          />
        )}
        <SelectField name="countBy" label={t("Counting")} options={optionsOf(countLabels)} />
        <TextField name="deadline" type="date" label={t("Last day to sign")} min={today} />
        <SelectField name="method" label={t("Where to sign")} options={methods} />
      </div>
      <Checkbox
        name="requireVerifiedIdentity"
        label={t("Require a verified identity")}
        hint={t("Refuses those who came in with an issued token or a shared address.")}
      />
      {!server.canSendMail && (
        <Banner>{t("This server sends no e-mail. Signers will find the request when they sign in.")}</Banner>
      )}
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
        document={document}
        groups={groups}
        parties={partiesOf([...before, ...(version.signingRequest?.fields ?? [])])}
        onChange={setGroups}
      />
    </FormDialog>
  );
}
